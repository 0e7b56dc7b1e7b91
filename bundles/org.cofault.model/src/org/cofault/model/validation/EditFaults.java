package org.cofault.model.validation;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.SystemModel;

/**
 * The errors that no edit in a diagram or its Properties view may bring: those that keep the model from being saved,
 * and those that no further drawing mends. Others pass, as they are the normal state of a half-drawn model.
 */
public final class EditFaults {
    private static final Set<String> FORBIDDEN = Set.of(
            Codes.MISSING_VALUE,
            Codes.CONFLICTING_VALUES,
            Codes.NESTING_TOO_DEEP,
            Codes.INVALID_NUMBER,
            Codes.CYCLE,
            Codes.UNKNOWN_NAME,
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
            Codes.DEVIATE_ARGUMENT,
            Codes.WRONG_BRANCH);

    private final SystemModel model;
    private final List<Finding> before;

    /** Notes the errors that the model has before the edit. */
    public EditFaults(SystemModel model) {
        this.model = model;
        before = faults();
    }

    /** Those that it has gained since. They are counted, because their messages change with a name. */
    public List<Finding> gained() {
        List<Finding> after = faults();
        return after.stream()
                .filter(fault -> {
                    Predicate<Finding> alike = other -> other.code().equals(fault.code());
                    return after.stream().filter(alike).count()
                                    > before.stream().filter(alike).count()
                            && before.stream().filter(alike).noneMatch(other -> other.element() == fault.element());
                })
                .toList();
    }

    private List<Finding> faults() {
        return ModelValidator.validate(model).stream()
                .filter(finding -> finding.severity().blocks() && FORBIDDEN.contains(finding.code()))
                .toList();
    }
}
