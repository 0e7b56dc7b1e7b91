package org.cofault.solver.markov;

import java.util.Arrays;
import org.cofault.solver.util.Vectors;

/** The weights of uniformisation. */
final class Poisson {
    private static final double NEGLIGIBLE = 1e-18;

    private Poisson() {}

    /**
     * The probabilities of 0, 1, 2, ... jumps. They go on until they are negligible even beside that of the given
     * number of jumps, so that the chance of the longest path keeps its digits too.
     */
    static double[] weights(double mean, int longestPath) {
        int mode = (int) mean;
        int reference = Math.max(mode, longestPath);
        double[] weights = new double[reference + 40 + (int) (12 * Math.sqrt(mean))];
        weights[mode] = 1;
        for (int k = mode; k > 0 && weights[k] >= Double.MIN_NORMAL; k--) {
            weights[k - 1] = weights[k] * k / mean;
        }
        int last = mode;
        while (last + 1 < weights.length && (last < reference || weights[last] > NEGLIGIBLE * weights[reference])) {
            weights[last + 1] = weights[last] * mean / (last + 1);
            last++;
        }
        return Vectors.divided(Arrays.copyOf(weights, last + 1), Vectors.sum(weights));
    }
}
