package org.cofault.solver.time;

import java.util.Arrays;

/**
 * Like members and one independent event for each set of them, without listing the sets.
 *
 * <p>An event with cumulative hazard h occurs exactly when a Poisson process of rate h fires within one unit of time.
 * The number of members hit is then a Markov chain, whose solution needs no inclusion and exclusion.
 */
public final class SymmetricGroup {
    /** The chance that given first members are failed and the rest of a prefix is not, by prefix length and count. */
    private final double[][] prefixes;

    /** Takes the cumulative hazard of one event that hits k members at index k - 1. */
    public SymmetricGroup(double[] hazards) {
        int size = hazards.length;
        double[][] choose = binomials(size);
        double[] counts = counts(hazards, choose);
        prefixes = new double[size + 1][];
        prefixes[size] = new double[size + 1];
        Arrays.setAll(prefixes[size], failed -> counts[failed] / choose[size][failed]);
        for (int length = size - 1; length >= 0; length--) {
            double[] longer = prefixes[length + 1];
            prefixes[length] = new double[length + 1];
            Arrays.setAll(prefixes[length], failed -> longer[failed] + longer[failed + 1]);
        }
    }

    /** The chances that the member at a position is hit and is not, given how many of those before it are. */
    public double[] next(int position, int failedBefore) {
        double hit = prefixes[position + 1][failedBefore + 1];
        double spared = prefixes[position + 1][failedBefore];
        return hit + spared == 0 ? new double[] {0, 1} : new double[] {hit / (hit + spared), spared / (hit + spared)};
    }

    private static double[] counts(double[] hazards, double[][] choose) {
        int size = hazards.length;
        double[] initial = new double[size + 1];
        if (Arrays.stream(hazards).anyMatch(hazard -> Math.exp(-hazard) == 0)) {
            initial[size] = 1;
            return initial;
        }
        initial[0] = 1;
        double[][] rates = new double[size + 1][size + 1];
        for (int failed = 0; failed < size; failed++) {
            for (int fresh = 1; failed + fresh <= size; fresh++) {
                for (int old = 0; old <= failed; old++) {
                    rates[failed][failed + fresh] +=
                            hazards[fresh + old - 1] * choose[size - failed][fresh] * choose[failed][old];
                }
            }
        }
        return new SmallChain(initial, rates).at(1);
    }

    private static double[][] binomials(int size) {
        double[][] choose = new double[size + 1][size + 2];
        for (int n = 0; n <= size; n++) {
            choose[n][0] = 1;
            for (int k = 1; k <= n; k++) {
                choose[n][k] = choose[n - 1][k - 1] + choose[n - 1][k];
            }
        }
        return choose;
    }
}
