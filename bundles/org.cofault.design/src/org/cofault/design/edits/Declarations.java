package org.cofault.design.edits;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.design.shapes.Mention;
import org.cofault.design.shapes.Phrases;
import org.cofault.design.shapes.Scope;
import org.cofault.dsl.MssText;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** Adds declarations where a tidy file has them, under names that are free. */
final class Declarations {
    private static final List<Class<?>> ORDER = List.of(
            Import.class,
            Parameter.class,
            ComponentType.class,
            Subsystem.class,
            Component.class,
            Part.class,
            CcfGroup.class,
            Dependency.class,
            Restriction.class,
            Crew.class,
            EventTree.class,
            Top.class,
            Analysis.class);

    private Declarations() {}

    static SystemModel model(EObject element) {
        return Systems.enclosing(element, SystemModel.class);
    }

    /** Declares an element of the keyword's kind, with a name made from the stem. */
    static Declaration add(EObject context, String keyword, String stem, String definition) {
        return add(
                context,
                Snippets.declaration(
                        context, keyword + " " + MssText.quote(freshName(context, stem)) + " " + definition));
    }

    static <T extends Declaration> T add(EObject context, T declaration) {
        List<Declaration> all = Scope.declarations(context);
        int index = all.size();
        while (index > 0 && rank(all.get(index - 1)) > rank(declaration)) {
            index--;
        }
        all.add(index, declaration);
        return declaration;
    }

    /** Declares a block or a gate, whichever suits the expression, and moves the expression into it. */
    static Composite name(EObject context, Expression expression) {
        boolean block = !OperationKind.of(expression).isGate();
        Composite composite = block ? MssFactory.eINSTANCE.createBlock() : MssFactory.eINSTANCE.createGate();
        composite.setName(freshName(context, block ? "B" : "G"));
        add(context, composite).setExpression(expression);
        return composite;
    }

    static void setTop(EObject context, Mention top) {
        top.putInto(Scope.declared(context, Top.class).stream()
                .findFirst()
                .orElseGet(() -> add(context, MssFactory.eINSTANCE.createTop())));
    }

    /** The refusal for what a diagram lists, but cannot show whole. */
    static String onlyAsText(EObject declaration) {
        return "This " + Phrases.keyword(declaration) + " can be changed or deleted only in the text editor.";
    }

    /** Those of the context's subsystem, its file and all that this imports, since a new name must hide none. */
    static List<NamedElement> named(EObject context) {
        return Stream.<EObject>concat(
                        Stream.ofNullable(Systems.enclosing(context, Subsystem.class)),
                        Systems.files(model(context)).stream())
                .flatMap(scope -> Scope.declared(scope, NamedElement.class).stream())
                .toList();
    }

    static String freshName(EObject context, String stem) {
        return freshName(stem, named(context).stream().map(NamedElement::getName));
    }

    static String freshName(String stem, Stream<String> names) {
        Set<String> taken = names.collect(Collectors.toSet());
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> stem + i)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private static int rank(Declaration declaration) {
        return (int)
                ORDER.stream().takeWhile(kind -> !kind.isInstance(declaration)).count();
    }
}
