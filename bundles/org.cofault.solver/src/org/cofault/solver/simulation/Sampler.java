package org.cofault.solver.simulation;

import java.util.SplittableRandom;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.network.Network;

/** Draws one or more variables of a network. */
@FunctionalInterface
public interface Sampler {
    void draw(SplittableRandom random, Interpreter target);

    /** The outcome that a uniform number between 0 and 1 picks. */
    static int pick(double[] weights, double uniform) {
        double left = uniform;
        int last = 0;
        for (int outcome = 0; outcome < weights.length; outcome++) {
            if (left < weights[outcome]) {
                return outcome;
            }
            left -= weights[outcome];
            last = weights[outcome] > 0 ? outcome : last;
        }
        return last;
    }

    static Sampler of(Network network, int variable, double[] weights) {
        long[] levels = network.outcomes(variable);
        return (random, target) -> target.set(variable, levels[pick(weights, random.nextDouble())]);
    }
}
