package org.cofault.analysis.internal.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.ParametricKind;
import org.cofault.model.query.Systems;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.numbers.GroupNumbers;
import org.cofault.transform.numbers.GroupShares;
import org.cofault.transform.numbers.Valuation;

/** Warns where sharing a member's probability out among events does not add up to that probability again. */
public final class SplitWarnings {
    private static final double TOLERATED = 0.01;

    private SplitWarnings() {}

    public static List<Finding> of(SystemInstance model, List<Double> times) {
        List<Finding> warnings = new ArrayList<>();
        for (CcfGroup group : Systems.declared(model, CcfGroup.class)) {
            if (group.getCause() instanceof Parametric) {
                boolean timed = Behaviours.changesWithTime(GroupShares.memberBehaviour(group));
                GroupNumbers numbers = new GroupNumbers(group, Valuation.NOMINAL);
                (timed ? times : List.of(0.0))
                        .stream()
                                .filter(time -> drift(numbers, time) > TOLERATED)
                                .max(Comparator.comparingDouble(time -> drift(numbers, time)))
                                .ifPresent(time -> warnings.add(warning(group, numbers, time, timed)));
            }
        }
        return warnings;
    }

    private static double drift(GroupNumbers numbers, double time) {
        return Math.abs(numbers.resultingTotal(time) / numbers.statedTotal(time) - 1);
    }

    private static Finding warning(CcfGroup group, GroupNumbers numbers, double time, boolean timed) {
        boolean phi = ((Parametric) group.getCause()).getKind() == ParametricKind.PHI;
        String message = String.format(
                Locale.ROOT,
                "%s member of '%s' fails with probability %.3g, but its own law gives %.3g. %s",
                timed ? moment(time) + " a" : "A",
                group.getName(),
                numbers.resultingTotal(time),
                numbers.statedTotal(time),
                phi ? "Phi factors do not preserve that total; alpha factors do." : "'split hazard' preserves it.");
        return new Finding(Severity.WARNING, Codes.TOTAL_MOVED, message, group);
    }

    private static String moment(double time) {
        return Double.isInfinite(time) ? "In the long run" : "At time " + Systems.text(BigDecimal.valueOf(time));
    }
}
