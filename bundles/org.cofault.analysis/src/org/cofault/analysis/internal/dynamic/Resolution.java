package org.cofault.analysis.internal.dynamic;

import org.cofault.solver.interval.Grid;

/**
 * How finely time is cut where a dynamic module cannot be solved exactly.
 *
 * @param steps intervals of a discrete-time network; the other engines take their fineness from it
 * @param published whether every module is solved on equal intervals, as the literature does
 * @param end the time that equal intervals reach, or NaN if each time asked has intervals of its own
 */
public record Resolution(int steps, boolean published, double end, Grid.Rule rule) {
    static final Resolution COARSEST = new Resolution(16, false, Double.NaN, Grid.Rule.MIDDLE);

    private static final double ON_GRID = 1e-9;
    private static final int[] ORDERS = {5, 7, 10, 14, 18, 22, 26, 30, 34};

    Resolution withSteps(int other) {
        return new Resolution(other, published, end, rule);
    }

    Resolution withRule(Grid.Rule other) {
        return new Resolution(steps, published, end, other);
    }

    /** The order of quadrature, which rises with each doubling of the steps. */
    int order() {
        return ORDERS[Integer.numberOfTrailingZeros(steps / COARSEST.steps)];
    }

    /** The relative error that is worth aiming at in an integral of results of this resolution. */
    public double tolerance() {
        return Math.max(1e-9, Math.pow(10, -order() + 1));
    }

    /** Whether a time is the end of one of the intervals. */
    boolean fits(double time) {
        double intervals = time / end * steps;
        return Math.abs(intervals - Math.rint(intervals)) <= ON_GRID * intervals;
    }

    Grid equalIntervalsTo(double time) {
        int intervals = fits(time) ? (int) Math.rint(time / end * steps) : steps;
        return Grid.equal(time == 0 ? 0 : intervals, time, rule);
    }
}
