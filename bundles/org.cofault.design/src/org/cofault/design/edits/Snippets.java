package org.cofault.design.edits;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cofault.design.shapes.Phrases;
import org.cofault.dsl.MssText;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.Block;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads a piece of text with the real grammar, as if it stood in a given model. */
final class Snippets {
    private static final Pattern QUOTED = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|`(?:\\\\.|[^`\\\\])*+`");

    private Snippets() {}

    /** A new declaration, not yet in the model, whose references lead into it. */
    static Declaration declaration(EObject context, String text) {
        Map<String, NamedDeclaration> named = new LinkedHashMap<>();
        for (NamedDeclaration each : Systems.declared(Declarations.model(context), NamedDeclaration.class)) {
            if (each instanceof Part || each instanceof ComponentType || each instanceof Parameter) {
                named.putIfAbsent(each.getName(), each);
            }
        }
        String standIns = named.values().stream().map(Snippets::standIn).collect(Collectors.joining("\n"));
        SystemModel parsed = parse("system s\n" + standIns + "\n", text);
        Declaration declaration = only(parsed.getDeclarations()
                .subList(named.size(), parsed.getDeclarations().size()));
        Declaration copy = EcoreUtil.copy(declaration);
        for (Map.Entry<EObject, Collection<Setting>> use :
                EcoreUtil.ExternalCrossReferencer.find(copy).entrySet()) {
            NamedDeclaration real = named.get(((NamedElement) use.getKey()).getName());
            use.getValue().forEach(setting -> EcoreUtil.replace(setting, use.getKey(), real));
        }
        if (!EcoreUtil.CrossReferencer.find(List.of(copy)).keySet().stream().allMatch(target -> target != copy)) {
            throw new EditRefusal("A part cannot refer to itself by its new name.");
        }
        return copy;
    }

    static Expression expression(EObject context, String text) {
        return ((Block) declaration(context, "block " + Declarations.freshName(context, "b") + " = " + text))
                .getExpression();
    }

    /** A whole model from trusted text and the user's. */
    static SystemModel parse(String start, String text) {
        String bare = QUOTED.matcher(text).replaceAll("");
        if (bare.contains("//") || bare.contains("/*")) {
            throw new EditRefusal("A comment would be lost here. Write it in the text editor.");
        }
        ModelDocument document = MssText.parse("", start + text);
        for (Problem problem : document.problems()) {
            if (document.model() == null
                    || Set.of(Codes.UNKNOWN_NAME, Codes.DECIMAL_COMMA).contains(problem.code())
                            && problem.severity().blocks()) {
                throw new EditRefusal(problem.message());
            }
        }
        return document.model();
    }

    static <T> T only(List<T> found) {
        if (found.size() != 1) {
            throw new EditRefusal("The text must describe this one element and nothing else.");
        }
        return found.get(0);
    }

    private static String standIn(NamedDeclaration declaration) {
        String name = Phrases.name(declaration);
        if (declaration instanceof Part) {
            return "component " + name + " fixed(failure = 0)";
        }
        return declaration instanceof ComponentType
                ? "type " + name + " fixed(failure = 0)"
                : "parameter " + name + " = 0";
    }
}
