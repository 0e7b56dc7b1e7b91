package org.cofault.design.edits;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofault.dsl.MssText;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.IndexVariable;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Step;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Transition;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Spelling;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.Wording;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;

/** What names mean at a place, by the language's own rules of scope. */
public final class NameResolver {
    private static final IResourceServiceProvider LANGUAGE =
            ((XtextResource) MssText.parse("", "system s").model().eResource()).getResourceServiceProvider();
    private static final IScopeProvider SCOPES = LANGUAGE.get(IScopeProvider.class);
    private static final IValueConverterService CONVERTERS = LANGUAGE.get(IValueConverterService.class);

    private NameResolver() {}

    /** Why the model would read differently once written: a name that leads elsewhere than its reference does. */
    public static Optional<String> misreading(SystemModel model) {
        for (EObject user : contents(model)) {
            for (EReference reference : references(user)) {
                for (NamedElement target : targets(user, reference)) {
                    if (!target.eIsProxy() && find(user, reference, target.getName()) != target) {
                        return Optional.of(misreading(user, target));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Links what was parsed on its own as if its text stood at the place. */
    static void linkParsed(EObject parsed, EObject place) {
        link(
                parsed,
                place,
                (user, reference) -> NodeModelUtils.findNodesForFeature(user, reference).stream()
                        .map(node -> (String) CONVERTERS.toValue(NodeModelUtils.getTokenText(node), "Name", node))
                        .toList(),
                (user, reference) -> Stream.empty(),
                NameResolver::unknown);
    }

    /** Links a copy to the namesakes of what it refers to outside itself. */
    static void linkCopy(EObject copy, EObject place) {
        link(
                copy,
                place,
                (user, reference) -> targets(user, reference).stream()
                        .map(NamedElement::getName)
                        .toList(),
                (user, reference) ->
                        targets(user, reference).stream().filter(target -> EcoreUtil.isAncestor(copy, target)),
                miss -> "The copy needs '" + Objects.toString(miss.name, "?") + "', which is not known here.");
    }

    private record Miss(String name, EReference reference, EObject place) {}

    /**
     * From the outside in, since what a step or an argument may name depends on the links before it.
     *
     * @param own gives the targets that stay
     */
    private static void link(
            EObject root,
            EObject place,
            BiFunction<EObject, EReference, List<String>> names,
            BiFunction<EObject, EReference, Stream<NamedElement>> own,
            Function<Miss, String> refusal) {
        for (EObject user : contents(root)) {
            for (EReference reference : references(user)) {
                boolean local = user instanceof Step || user instanceof Argument || user instanceof Transition;
                EObject context = local ? user : place;
                List<NamedElement> found = new ArrayList<>();
                for (String name : new LinkedHashSet<>(names.apply(user, reference))) {
                    found.add(own.apply(user, reference)
                            .filter(target -> target.getName().equals(name))
                            .findFirst()
                            .or(() -> Optional.ofNullable(find(context, reference, name)))
                            .orElseThrow(() -> new EditRefusal(refusal.apply(new Miss(name, reference, context)))));
                }
                if (!found.isEmpty()) {
                    user.eSet(reference, reference.isMany() ? found : found.get(0));
                }
            }
        }
    }

    private static NamedElement find(EObject place, EReference reference, String name) {
        IEObjectDescription found =
                name == null ? null : SCOPES.getScope(place, reference).getSingleElement(QualifiedName.create(name));
        return found == null ? null : (NamedElement) found.getEObjectOrProxy();
    }

    private static String unknown(Miss miss) {
        List<String> known = new ArrayList<>();
        SCOPES.getScope(miss.place, miss.reference)
                .getAllElements()
                .forEach(each -> known.add(each.getName().toString()));
        return "There is no " + Wording.kind(miss.reference.getEReferenceType()) + " named '" + miss.name + "'."
                + Spelling.nearest(miss.name, known)
                        .map(other -> " Did you mean '" + other + "'?")
                        .orElse("");
    }

    private static String misreading(EObject user, NamedElement target) {
        if (target instanceof IndexVariable) {
            return "'" + target.getName() + "' is the index of an array, and has no meaning outside it.";
        }
        if (target instanceof Unit) {
            return "'" + target.getName() + "' is a unit that the model uses. Choose another name.";
        }
        NamedDeclaration owner = Systems.enclosing(user, NamedDeclaration.class);
        return "The name '" + target.getName() + "' would mean something else"
                + (owner == null ? "" : " in '" + owner.getName() + "'") + ". Choose another.";
    }

    private static List<EObject> contents(EObject root) {
        List<EObject> all = new ArrayList<>(List.of(root));
        root.eAllContents().forEachRemaining(all::add);
        return all;
    }

    private static List<EReference> references(EObject user) {
        return user.eClass().getEAllReferences().stream()
                .filter(reference -> !reference.isContainment() && reference != MssPackage.Literals.IMPORT__LIBRARY)
                .toList();
    }

    private static List<NamedElement> targets(EObject user, EReference reference) {
        Object value = user.eGet(reference);
        return (value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
                .map(NamedElement.class::cast)
                .toList();
    }
}
