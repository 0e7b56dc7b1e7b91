package org.cofault.analysis.internal.uncertainty;

import java.util.Arrays;
import org.cofault.solver.util.Vectors;

/**
 * The largest draws of one result. A long tail holds part of the mean beyond all draws, and then the shifts agree on a
 * mean that is too low. So their scatter alone cannot tell the error.
 */
final class Tail {
    private static final int MOST_KEPT = 16;
    /** At 1 a tail has no mean. */
    private static final double HEAVIEST = 0.9;

    /** In rising order. */
    private final double[] largest;

    Tail(int draws) {
        largest = Vectors.filled(Math.min(MOST_KEPT, draws / 5) + 1, Double.NEGATIVE_INFINITY);
    }

    void add(double value) {
        if (value > largest[0]) {
            int place = 0;
            for (; place + 1 < largest.length && largest[place + 1] < value; place++) {
                largest[place] = largest[place + 1];
            }
            largest[place] = value;
        }
    }

    /**
     * What lies beyond the reach of so many draws adds about this to the mean, by Hill's (1975) power law through the
     * largest.
     */
    double unseen(double median, int draws) {
        int count = largest.length - 1;
        double threshold = largest[0] - median;
        if (!(threshold > 0)) {
            // Most draws are the same, and one more or less of the others would change the mean by this.
            return Math.max(0, largest[count] - median) / draws;
        }
        double index = Math.min(
                HEAVIEST,
                Arrays.stream(largest)
                                .map(value -> Math.log((value - median) / threshold))
                                .sum()
                        / count);
        return threshold * Math.pow(count, index) * index / (1 - index) / draws;
    }
}
