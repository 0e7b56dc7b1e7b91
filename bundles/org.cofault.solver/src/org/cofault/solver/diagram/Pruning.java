package org.cofault.solver.diagram;

import java.util.Arrays;
import org.cofault.solver.Budget;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.circuit.Submodel;

/**
 * Gives up on the pairs of nodes that matter least. There a result is {@link Circuit#UNKNOWN}; elsewhere it is exact.
 * Probabilities only steer this choice, so the result is valid for any others too.
 *
 * <p>Under a minimum or maximum only one node of the pair is given up, and the other may still decide the result.
 */
final class Pruning {
    /** A node that goes on alone stands for many pairs, and is cheap, so it gets this share of the threshold. */
    private static final double ALONE = 0.1;

    /** Rounding hides any smaller chance that a node does not decide. */
    private static final double LEAST_DOUBT = 1e-4;

    private final NodeTable nodes;
    private final double[][] weights;
    private final double[] criticalities;
    private final double threshold;
    private final int unknown;
    private final int zero;

    /** At each node's offset the probability of the level 0, and after it the mean of its known levels. */
    private float[] odds = new float[0];

    private int weighed = 1;
    private double least;
    private double pruned;

    /** Takes the probabilities of the outcomes at each rank. */
    Pruning(NodeTable nodes, Submodel module, double[][] weights, double threshold) {
        criticalities = Criticality.of(module, weights);
        this.nodes = nodes;
        this.weights = weights;
        this.threshold = threshold;
        unknown = nodes.terminal(Circuit.UNKNOWN);
        zero = nodes.terminal(0);
    }

    int unknown() {
        return unknown;
    }

    double weight(int rank, int outcome) {
        return weights[rank][outcome];
    }

    /** The probability of the cases given up so far, roughly. */
    double pruned() {
        return pruned;
    }

    /** Names the function that the next operations are for, by its place in the module. */
    void turnTo(int function) {
        least = threshold / criticalities[function];
    }

    /** To be called when nodes have moved. */
    void forget() {
        weighed = 1;
    }

    /** To be called before each operation. */
    void weighNewNodes(Budget budget) {
        if (odds.length < nodes.end()) {
            budget.charge(4L * (nodes.end() + nodes.end() / 4 - odds.length));
            odds = Arrays.copyOf(odds, nodes.end() + nodes.end() / 4);
        }
        while (weighed < nodes.end()) {
            double[] own = weights[nodes.rank(weighed)];
            double low = 0;
            double high = 0;
            for (int outcome = 0; outcome < own.length; outcome++) {
                int child = nodes.child(weighed, outcome);
                low += own[outcome] * chanceOfZero(child);
                high += own[outcome] * mean(child);
            }
            odds[weighed] = (float) low;
            odds[weighed + 1] = (float) high;
            weighed += own.length + 1;
        }
    }

    /**
     * The operand to go on with alone, which is the unknown terminal if neither is worth it; or {@link NodeTable#OPEN}
     * to go on with both.
     */
    int survivor(Operation operation, int left, int right, double reach) {
        double byLeft = chanceOfDeciding(operation, left);
        double byRight = chanceOfDeciding(operation, right);
        double decided = Math.max(byLeft, byRight);
        boolean alone = left == unknown || right == unknown;
        double loss = reach * (alone ? decided : Math.max(1 - decided, LEAST_DOUBT));
        if (loss >= (alone ? ALONE * least : least)) {
            return NodeTable.OPEN;
        }
        pruned += loss;
        return alone || decided < 0.5 ? unknown : byLeft >= byRight ? left : right;
    }

    /**
     * Unknown if an operand is, unless the other may still hold the level that decides; else {@link NodeTable#OPEN}.
     */
    int settled(Operation operation, int left, int right) {
        boolean blind = left == unknown || right == unknown;
        return blind && !(operation.isExtremum() && (left & right) >= 0) ? unknown : NodeTable.OPEN;
    }

    /** Exact for two levels, and else a guess. */
    private double chanceOfDeciding(Operation operation, int diagram) {
        if (!operation.isExtremum()) {
            return 0;
        }
        return operation.absorbing() == zero
                ? chanceOfZero(diagram)
                : mean(diagram) / nodes.level(operation.absorbing());
    }

    private double chanceOfZero(int diagram) {
        return diagram >= 0 ? odds[diagram] : diagram == zero ? 1 : 0;
    }

    private double mean(int diagram) {
        return diagram >= 0 ? odds[diagram + 1] : diagram == unknown ? 0 : nodes.level(diagram);
    }
}
