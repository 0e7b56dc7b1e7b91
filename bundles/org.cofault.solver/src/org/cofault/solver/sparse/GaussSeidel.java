package org.cofault.solver.sparse;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofault.solver.Monitor;
import org.cofault.solver.util.Vectors;

/**
 * The stationary distribution of a large irreducible chain, by sweeps that never subtract. A slow drift can pass for
 * convergence, so two iterations from opposite starts have to agree in every state.
 */
final class GaussSeidel {
    private static final double AGREEMENT = 1e-11;
    private static final double CLAIMED_ERROR = 1e-9;
    private static final double NEGLIGIBLE = 1e-280;
    /** Keeping a little of the old value rules out a cycle. */
    private static final double KEPT = 0.05;

    private static final double MOST_WORK = 2e10;
    private static final int MOST_SWEEPS = 5000;

    private GaussSeidel() {}

    /** Empty if the work allowed is not enough. */
    static Optional<Stationary> solve(SparseChain chain, Monitor monitor) {
        SparseChain inflows = chain.reversed();
        double[] exits = chain.exitRates();
        double[] fromFirst = new double[exits.length];
        fromFirst[0] = 1;
        double[] fromAll = Vectors.filled(exits.length, 1.0 / exits.length);
        double most = Math.min(MOST_SWEEPS, MOST_WORK / (4.0 * chain.targets().length));
        for (int round = 0; round < most; round++) {
            monitor.poll();
            double[] before = fromFirst.clone();
            sweep(inflows, exits, fromFirst);
            sweep(inflows, exits, fromAll);
            if (agree(fromFirst, fromAll) && agree(fromFirst, before)) {
                return Optional.of(new Stationary(fromFirst, CLAIMED_ERROR));
            }
        }
        return Optional.empty();
    }

    private static void sweep(SparseChain inflows, double[] exits, double[] weights) {
        for (int state = 1; state < weights.length; state++) {
            weights[state] = inflow(inflows, state, weights) / exits[state];
        }
        for (int state = weights.length - 1; state >= 0; state--) {
            weights[state] = KEPT * weights[state] + (1 - KEPT) * inflow(inflows, state, weights) / exits[state];
        }
        double total = Vectors.sum(weights);
        Arrays.setAll(weights, state -> weights[state] / total);
    }

    private static double inflow(SparseChain inflows, int state, double[] weights) {
        int[] sources = inflows.targets();
        double[] rates = inflows.rates();
        double sum = 0;
        for (int move = inflows.first()[state]; move < inflows.first()[state + 1]; move++) {
            sum += weights[sources[move]] * rates[move];
        }
        return sum;
    }

    private static boolean agree(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .allMatch(state -> Math.abs(one[state] - other[state]) <= AGREEMENT * one[state] + NEGLIGIBLE);
    }
}
