package org.cofault.solver.markov;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cofault.solver.util.Vectors;

/**
 * The acyclic Markov automaton of a tree. Every move leads to a lower number, and the last node is the start.
 *
 * <p>Time passes only in a state, whose moves have rates. A draw has probabilities, and a choice is left to the worst
 * order of forced failures.
 *
 * @param patterns for a state, bit i is set if watched element i has failed
 * @param firstMove one more entry than there are nodes
 */
record StateGraph(byte[] kinds, int[] patterns, int[] firstMove, int[] targets, double[] weights) {
    static final byte STATE = 0;
    static final byte DRAW = 1;
    static final byte CHOICE = 2;

    int size() {
        return kinds.length;
    }

    int start() {
        return kinds.length - 1;
    }

    boolean hasChoices() {
        return IntStream.range(0, size()).anyMatch(node -> kinds[node] == CHOICE);
    }

    /** The total rate out of each state; 0 for other nodes. */
    double[] exitRates() {
        double[] rates = new double[size()];
        Arrays.setAll(
                rates, node -> kinds[node] == STATE ? Vectors.sum(weights, firstMove[node], firstMove[node + 1]) : 0);
        return rates;
    }

    /** The most timed moves on any path. */
    int depth() {
        int[] depths = new int[size()];
        for (int node = 0; node < size(); node++) {
            for (int move = firstMove[node]; move < firstMove[node + 1]; move++) {
                depths[node] = Math.max(depths[node], depths[targets[move]] + (kinds[node] == STATE ? 1 : 0));
            }
        }
        return depths[start()];
    }

    /** The weighted sum of the values that a node's moves lead to. */
    double onward(int node, double[] values) {
        double sum = 0;
        for (int move = firstMove[node]; move < firstMove[node + 1]; move++) {
            sum += weights[move] * values[targets[move]];
        }
        return sum;
    }
}
