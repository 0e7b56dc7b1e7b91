package org.cofault.solver.circuit;

import java.util.Map;
import org.cofault.solver.Monitor;
import org.cofault.solver.util.Vectors;

/**
 * A compiled module: the distribution of its root as a polynomial in the distributions of its leaves, linear in each.
 * It only adds and multiplies, so small probabilities keep their digits. A circuit is immutable.
 */
public interface Circuit {
    /** Stands for any level. Only the circuits of an enclosure have it. */
    long UNKNOWN = Long.MIN_VALUE;

    /** What a backward pass is for. */
    enum Goal {
        /** The derivative by each probability of each leaf. */
        DERIVATIVES,
        /** The same, but all derivatives of one leaf may be off by a common constant. */
        DIFFERENCES,
        /** The derivatives, and the weighted distribution of each observed function. */
        JOINTS
    }

    /**
     * The result of a backward pass.
     *
     * @param leaves for each leaf and level, the expected payoff if the leaf were at that level
     * @param joints for each observed function and level, the expected payoff of the cases with that level
     */
    record Adjoints(double[][] leaves, Map<Integer, double[]> joints) {}

    /** One evaluation. */
    interface Pass {
        /** The probability of each level of the root together with the evidence inside the module. */
        double[] output();

        /** Differentiates the expected payoff, given one for each level of the root. */
        Adjoints backward(double[] payoff, Goal goal);
    }

    /** The levels that the root can take, ascending, whatever the evidence. */
    long[] levels();

    /** The same for each observed function. */
    default Map<Integer, long[]> observedLevels() {
        return Map.of();
    }

    /** Evaluates for leaf distributions that each sum to 1. */
    Pass evaluate(double[][] leaves, Monitor monitor);

    /** The outputs of several evaluations. The last index of the leaves and of the result tells them apart. */
    default double[][] outputs(double[][][] leaves, int lanes, Monitor monitor) {
        double[][] outputs = new double[levels().length][lanes];
        for (int lane = 0; lane < lanes; lane++) {
            double[][] own = new double[leaves.length][];
            for (int leaf = 0; leaf < own.length; leaf++) {
                own[leaf] = Vectors.column(leaves[leaf], lane);
            }
            Vectors.setColumn(outputs, lane, evaluate(own, monitor).output());
        }
        return outputs;
    }

    /** The multiplications of one evaluation, roughly. */
    long work();

    /** The memory that the circuit and one evaluation hold, roughly. */
    long bytes();
}
