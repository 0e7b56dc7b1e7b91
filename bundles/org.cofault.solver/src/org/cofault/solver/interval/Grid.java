package org.cofault.solver.interval;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cofault.solver.time.Lifetime;

/** Intervals from time 0, by their edges, and the tables of the nodes on them. */
public record Grid(double[] edges, Rule rule) {
    /** What is assumed of the events within one interval. */
    public enum Rule {
        /** A claim comes in the middle, and every order of failures is as likely. */
        MIDDLE(0.5),
        /** The rule of Li et al. (2013). */
        STRICT(0.5),
        EARLY_IN_ORDER(0),
        EARLY_OUT_OF_ORDER(0),
        LATE_IN_ORDER(1),
        LATE_OUT_OF_ORDER(1);

        /** Between them, these show how much depends on what happens within an interval. */
        public static final List<Rule> EXTREMES =
                List.of(EARLY_IN_ORDER, EARLY_OUT_OF_ORDER, LATE_IN_ORDER, LATE_OUT_OF_ORDER);

        private final double claim;

        Rule(double claim) {
            this.claim = claim;
        }

        private double inOrder(long sharing) {
            return switch (this) {
                case MIDDLE -> 1.0 / sharing;
                case EARLY_IN_ORDER, LATE_IN_ORDER -> 1;
                case STRICT, EARLY_OUT_OF_ORDER, LATE_OUT_OF_ORDER -> 0;
            };
        }
    }

    public static Grid equal(int intervals, double end, Rule rule) {
        return new Grid(
                IntStream.rangeClosed(0, intervals)
                        .mapToDouble(i -> i == 0 ? 0 : end * i / intervals)
                        .toArray(),
                rule);
    }

    long never() {
        return edges.length;
    }

    /**
     * The interval in which a lifetime ends. With a parent, that is the interval in which the element is
     * claimed; until then it fails at the given share of its rate. A coarse node tells only 0, failed, from never.
     */
    Timed.Kernel lifetime(Lifetime law, double share, boolean coarse) {
        return (parents, outcomes) -> {
            int intervals = edges.length - 1;
            int claim = parents.length == 0 ? 0 : (int) parents[0];
            double moment = claim == 0 || claim == never()
                    ? 0
                    : (1 - rule.claim) * edges[claim - 1] + rule.claim * edges[claim];
            double age = claim == never() ? 0 : law.equivalentAge(moment, share);
            IntToDoubleFunction hazard = i ->
                    i < claim ? share == 0 ? 0 : share * law.hazard(edges[i]) : law.hazard(age + (edges[i] - moment));
            double survives = Math.exp(-hazard.applyAsDouble(intervals));
            boolean pardoned = rule == Rule.STRICT && claim > 0 && claim < never();
            if (pardoned) {
                survives += between(hazard, claim - 1, claim);
            }
            outcomes.add(never(), survives);
            if (coarse) {
                int split = pardoned ? claim : intervals;
                outcomes.add(0, between(hazard, -1, pardoned ? split - 1 : split) + between(hazard, split, intervals));
                return;
            }
            for (int i = share == 0 ? claim : 0; i <= intervals; i++) {
                outcomes.add(i, pardoned && i == claim ? 0 : between(hazard, i - 1, i));
            }
        };
    }

    /**
     * One step along the inputs of a priority AND. Until the last step the value also counts how many inputs so far
     * share the latest interval, because k failures in one interval are in order with probability 1 / k!.
     */
    Timed.Kernel priorityAnd(boolean last) {
        long base = never() + 1;
        return (parents, outcomes) -> {
            long before = parents[0] % base;
            long ties = before == parents[1] && before > 0 ? parents[0] / base + 1 : 0;
            double inOrder = parents[1] == never() ? 0 : inOrder(before, parents[1], ties + 1);
            outcomes.add(parents[1] + (last ? 0 : ties * base), inOrder);
            outcomes.add(never(), 1 - inOrder);
        };
    }

    /** The first parent, if it is no later than the second. */
    Timed.Kernel priorityOr() {
        return (parents, outcomes) -> {
            double inOrder = inOrder(parents[0], parents[1], 2);
            outcomes.add(parents[0], inOrder);
            outcomes.add(never(), 1 - inOrder);
        };
    }

    private double inOrder(long first, long second, long sharing) {
        if (first != second) {
            return first < second ? 1 : 0;
        }
        if (first == 0) {
            return 1;
        }
        return rule.inOrder(sharing);
    }

    /** The chance to fail after the end of one interval and by the end of another; -1 is before the start. */
    private static double between(IntToDoubleFunction hazard, int from, int to) {
        double before = from < 0 ? 0 : hazard.applyAsDouble(from);
        double survives = Math.exp(-before);
        return survives == 0 ? 0 : survives * Math.max(0, -Math.expm1(before - hazard.applyAsDouble(to)));
    }
}
