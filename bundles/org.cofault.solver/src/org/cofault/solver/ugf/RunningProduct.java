package org.cofault.solver.ugf;

import java.util.Arrays;
import org.cofault.solver.Monitor;

/**
 * A dense polynomial that is multiplied by sparse ones in place. Both tails of a long sum underflow, so it works only
 * on
 * the powers between them.
 */
final class RunningProduct {
    /** Terms that one loop takes at once, to pass over the arrays less often. */
    private static final int TERMS_AT_ONCE = 4;

    /** The index of the power 0. The room on both sides spares the loops a test. */
    private final int origin;

    private double[] values;
    private double[] spare;
    private int first;
    private int end;

    /** @param widestSpan the highest power of any factor */
    RunningProduct(int width, int widestSpan) {
        origin = widestSpan;
        values = new double[width + 2 * widestSpan];
        spare = new double[values.length];
    }

    void set(Band band) {
        first = origin + band.first();
        end = origin + band.end();
        System.arraycopy(band.values(), 0, values, first, end - first);
    }

    Band band() {
        return new Band(first - origin, Arrays.copyOfRange(values, first, end));
    }

    /** @param powers ascending from 0 */
    void multiply(int[] powers, double[] weights, Monitor monitor) {
        int span = powers[powers.length - 1];
        Arrays.fill(values, first - span, first, 0);
        Arrays.fill(values, end, end + span, 0);
        Arrays.fill(spare, first, end + span, 0);
        for (int term = 0; term < powers.length; term += TERMS_AT_ONCE) {
            monitor.poll();
            int[] shifts = Arrays.copyOfRange(powers, term, term + TERMS_AT_ONCE);
            for (int missing = powers.length - term; missing < TERMS_AT_ONCE; missing++) {
                shifts[missing] = span;
            }
            add(shifts, Arrays.copyOfRange(weights, term, term + TERMS_AT_ONCE));
        }
        double[] result = spare;
        spare = values;
        values = result;
        end += span;
        while (first < end && values[first] < Double.MIN_NORMAL) {
            first++;
        }
        while (first < end && values[end - 1] < Double.MIN_NORMAL) {
            end--;
        }
    }

    private void add(int[] shifts, double[] weights) {
        double[] from = values;
        double[] into = spare;
        int s0 = shifts[0];
        int s1 = shifts[1];
        int s2 = shifts[2];
        int s3 = shifts[3];
        double w0 = weights[0];
        double w1 = weights[1];
        double w2 = weights[2];
        double w3 = weights[3];
        for (int at = first + s0, stop = end + s3; at < stop; at++) {
            into[at] += w0 * from[at - s0] + w1 * from[at - s1] + (w2 * from[at - s2] + w3 * from[at - s3]);
        }
    }
}
