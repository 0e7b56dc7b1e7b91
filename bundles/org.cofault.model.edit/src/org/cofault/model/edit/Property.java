package org.cofault.model.edit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.ModelValidator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * One line of the Properties view.
 *
 * @param owner the element that holds the value, which may lie inside the selected one
 * @param choices what may be picked; empty if the value is typed
 * @param write sets the value in the owner or in a copy of it, and throws {@link IllegalArgumentException} with a
 *     message for the user if the text is no such value
 */
record Property(
        EObject owner, String label, Supplier<String> read, List<String> choices, BiConsumer<EObject, String> write) {
    /** Errors that no further drawing mends, or that keep the model from being saved. */
    private static final Set<String> FORBIDDEN = Set.of(
            Codes.MISSING_VALUE,
            Codes.CONFLICTING_VALUES,
            Codes.INVALID_NUMBER,
            Codes.CYCLE,
            Codes.INVALID_NAME,
            Codes.DUPLICATE_NAME,
            Codes.RESERVED_NAME,
            Codes.PROBABILITY_RANGE,
            Codes.LEVEL_RANGE,
            Codes.VALUE_RANGE,
            Codes.PARAMETER_BOUNDS,
            Codes.TIME_RANGE,
            Codes.DEMAND_RANGE,
            Codes.SELF_TRANSITION,
            Codes.DUPLICATE_MEMBER,
            Codes.UNKNOWN_NAME,
            Codes.FORMULA_VALUE,
            Codes.WRONG_DIMENSION,
            Codes.HIDDEN_UNIT,
            Codes.NOT_PRECISE,
            Codes.NOT_WHOLE,
            Codes.ENDLESS_DECIMAL,
            Codes.INDEX_RANGE,
            Codes.WRONG_PATH,
            Codes.EMPTY_LIST,
            Codes.WRONG_ARGUMENT,
            Codes.MISPLACED,
            Codes.TOO_MANY_INSTANCES,
            Codes.DEVIATE_ARGUMENT);

    Property within(String prefix) {
        return new Property(owner, prefix + ": " + label.toLowerCase(Locale.ROOT), read, choices, write);
    }

    /** Tries the text on a copy of the model, and tells what is wrong with it. */
    Optional<String> objection(String text) {
        SystemModel model = Systems.enclosing(owner, SystemModel.class);
        if (model == null) {
            return Optional.of("The element is no longer in the model.");
        }
        EcoreUtil.Copier twins = new EcoreUtil.Copier();
        SystemModel copy = (SystemModel) twins.copy(model);
        twins.copyReferences();
        List<Finding> before = errors(copy);
        try {
            write.accept(twins.get(owner), text);
        } catch (IllegalArgumentException e) {
            return Optional.of(e.getMessage());
        }
        return errors(copy).stream()
                .filter(error -> before.stream()
                        .noneMatch(old -> old.code().equals(error.code()) && old.element() == error.element()))
                .map(Finding::message)
                .findFirst();
    }

    private static List<Finding> errors(SystemModel model) {
        return ModelValidator.validate(model).stream()
                .filter(finding -> finding.severity().blocks() && FORBIDDEN.contains(finding.code()))
                .toList();
    }
}
