package org.cofault.analysis.internal.dynamic;

import org.cofault.solver.interval.Grid;

/**
 * How finely time is cut where a dynamic module cannot be solved exactly.
 *
 * @param steps intervals of a discrete-time network, or slices in which the worst order of failures stays the same
 * @param end the time that the intervals reach, or NaN if each time asked has intervals of its own
 */
public record Resolution(int steps, double end, boolean strict) {
    private static final double ON_GRID = 1e-9;

    /** Whether a time is the end of one of the intervals. */
    public boolean fits(double time) {
        double intervals = time / end * steps;
        return Math.abs(intervals - Math.rint(intervals)) <= ON_GRID * intervals;
    }

    Grid gridTo(double time) {
        if (time == 0) {
            return new Grid(0, 0, strict);
        }
        int intervals = fits(time) ? (int) Math.rint(time / end * steps) : steps;
        return new Grid(intervals, time / intervals, strict);
    }
}
