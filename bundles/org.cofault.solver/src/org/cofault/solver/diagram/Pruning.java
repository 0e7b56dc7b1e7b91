package org.cofault.solver.diagram;

import org.cofault.solver.circuit.Circuit;

/**
 * Gives up on each pair of nodes that is reached with less than a threshold probability. There the result is
 * {@link Circuit#UNKNOWN}; elsewhere it is exact.
 */
final class Pruning {
    private final double[][] weights;
    private final double threshold;
    private final int unknown;
    private double pruned;

    /** Takes the probabilities of the outcomes at each rank. */
    Pruning(NodeTable nodes, double[][] weights, double threshold) {
        this.weights = weights;
        this.threshold = threshold;
        unknown = nodes.terminal(Circuit.UNKNOWN);
    }

    int unknown() {
        return unknown;
    }

    double weight(int rank, int outcome) {
        return weights[rank][outcome];
    }

    /** The probabilities of all pairs given up so far, added up. */
    double pruned() {
        return pruned;
    }

    boolean givesUp(double reach) {
        pruned += reach < threshold ? reach : 0;
        return reach < threshold;
    }

    /**
     * Unknown if an operand is, unless the other may still hold the level that decides; else {@link NodeTable#OPEN}.
     */
    int settled(Operation operation, int left, int right) {
        boolean blind = left == unknown || right == unknown;
        return blind && !(operation.isExtremum() && (left & right) >= 0) ? unknown : NodeTable.OPEN;
    }
}
