package org.cofault.solver.sparse;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofault.solver.util.IntList;
import org.cofault.solver.util.Vectors;

/**
 * The moves of a Markov chain, row by row. A state may have several moves to one target.
 *
 * @param first where the moves of each state begin, and last where all end
 */
public record SparseChain(int[] first, int[] targets, double[] rates) {
    public int size() {
        return first.length - 1;
    }

    public double exitRate(int state) {
        return Vectors.sum(rates, first[state], first[state + 1]);
    }

    public double[] exitRates() {
        return IntStream.range(0, size()).mapToDouble(this::exitRate).toArray();
    }

    /** Takes the rates as the probabilities of one step. A state without moves stays. */
    public double[] step(double[] weights) {
        double[] next = new double[weights.length];
        for (int state = 0; state < weights.length; state++) {
            next[state] += first[state] == first[state + 1] ? weights[state] : 0;
            spread(state, weights[state], next);
        }
        return next;
    }

    void spread(int state, double amount, double[] into) {
        for (int move = first[state]; move < first[state + 1]; move++) {
            into[targets[move]] += amount * rates[move];
        }
    }

    SparseChain reversed() {
        int[] starts = new int[first.length];
        Arrays.stream(targets).forEach(target -> starts[target + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] free = starts.clone();
        int[] sources = new int[targets.length];
        double[] weights = new double[targets.length];
        for (int state = 0; state < size(); state++) {
            for (int move = first[state]; move < first[state + 1]; move++) {
                sources[free[targets[move]]] = state;
                weights[free[targets[move]]++] = rates[move];
            }
        }
        return new SparseChain(starts, sources, weights);
    }

    /** Takes the rows in the order of their states. */
    public static final class Builder {
        private final IntList first = new IntList();
        private final IntList targets = new IntList();
        private final DoubleStream.Builder rates = DoubleStream.builder();

        public Builder() {
            first.add(0);
        }

        public void add(int target, double rate) {
            if (rate > 0) {
                targets.add(target);
                rates.add(rate);
            }
        }

        public void endRow() {
            first.add(targets.size());
        }

        public SparseChain build() {
            return new SparseChain(
                    first.toArray(), targets.toArray(), rates.build().toArray());
        }
    }
}
