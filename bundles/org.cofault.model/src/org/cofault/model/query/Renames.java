package org.cofault.model.query;

import java.util.List;
import java.util.stream.Stream;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EObject;

/** Requirements and aims hold the name of a parameter as text, so a new name must be carried over to them. */
public final class Renames {
    private Renames() {}

    /** Those of the element's file that are about it. */
    public static List<Criterion> criteriaOn(EObject element) {
        return criteria(element)
                .filter(criterion -> Criteria.parameter(Systems.enclosing(element, SystemModel.class), criterion)
                                .orElse(null)
                        == element)
                .toList();
    }

    /** Throws an {@link IllegalArgumentException} with a message for the user if the name would hide a measure. */
    public static void apply(NamedElement element, String name) {
        if (criteria(element)
                .anyMatch(criterion -> Criteria.measurand(criterion).isPresent()
                        && criterion.getQuantity().equals(name))) {
            throw new IllegalArgumentException(
                    "'" + name + "' is a measure that a requirement or the aim is about. Choose another name.");
        }
        criteriaOn(element).forEach(criterion -> criterion.setQuantity(name));
        element.setName(name);
    }

    private static Stream<Criterion> criteria(EObject element) {
        return element instanceof Parameter && element.eContainer() instanceof SystemModel model
                ? model.getDeclarations().stream()
                        .filter(Criterion.class::isInstance)
                        .map(Criterion.class::cast)
                : Stream.empty();
    }
}
