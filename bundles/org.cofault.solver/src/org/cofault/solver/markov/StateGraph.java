package org.cofault.solver.markov;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.cofault.solver.Budget;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.util.Vectors;

/**
 * The acyclic Markov automaton of a tree. Every move leads to a lower number, and the last node is the start.
 *
 * <p>Time passes only in a state, whose moves have rates. A draw has probabilities, and a choice is left to the worst
 * order of forced failures.
 *
 * @param patterns for a state, bit i is set if watched element i has failed
 * @param firstMove one more entry than there are nodes
 * @param ageing for a state, the working elements without a constant rate, whose failures are not among its moves
 */
public record StateGraph(
        byte[] kinds, int[] patterns, int[] firstMove, int[] targets, double[] weights, Ageing[][] ageing) {
    public static final byte STATE = 0;
    public static final byte DRAW = 1;
    public static final byte CHOICE = 2;

    /** An element that fails at a share of its hazard rate and leads to a target. At a share of 0 it has none. */
    public record Ageing(int basic, double share, int target) {}

    /** Needs a stack as deep as the tree has failures. */
    public static StateGraph of(FaultTree tree, int[] watched, Set<Reduction> reductions, Budget budget) {
        return new Explorer(tree, watched, reductions, budget).explore();
    }

    public int size() {
        return kinds.length;
    }

    public int start() {
        return kinds.length - 1;
    }

    public boolean hasChoices() {
        return IntStream.range(0, size()).anyMatch(node -> kinds[node] == CHOICE);
    }

    /** The total rate out of each state; 0 for other nodes. */
    public double[] exitRates() {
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
