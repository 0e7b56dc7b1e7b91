package org.cofault.solver.diagram;

import java.util.Arrays;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;

/** Guesses how likely each function of a module is to matter to its root, as if no input were shared. */
final class Criticality {
    /** Inputs that share parts fail together, so they mask each other less than the guess says. */
    private static final double DAMPING = 0.5;

    private static final double LEAST = 1e-6;

    private Criticality() {}

    /** @return a share above 0 for each function, in their order */
    static double[] of(Submodel module, double[][] weights) {
        Network network = module.network();
        double[] failure = new double[network.size()];
        for (int rank = 0; rank < weights.length; rank++) {
            int zero = Arrays.binarySearch(module.leafLevels()[rank], 0);
            failure[module.leaves()[rank]] = zero < 0 ? 0 : weights[rank][zero];
        }
        for (int function : module.functions()) {
            failure[function] = failure(network.operator(function), network.inputs(function), failure);
        }
        double[] matters = new double[network.size()];
        matters[module.root()] = 1;
        double[] shares = new double[module.functions().length];
        for (int place = shares.length - 1; place >= 0; place--) {
            int function = module.functions()[place];
            double own = Math.min(1, matters[function]);
            shares[place] = Math.pow(Math.max(LEAST, own), DAMPING);
            for (int input : network.inputs(function)) {
                boolean masked = network.operator(function) == Associative.MAX && failure[input] > 0;
                matters[input] += masked ? own * failure[function] / failure[input] : own;
            }
        }
        return shares;
    }

    private static double failure(Operator operator, int[] inputs, double[] failure) {
        double all = 1;
        double none = 1;
        for (int input : inputs) {
            all *= failure[input];
            none *= 1 - failure[input];
        }
        if (operator instanceof Parity parity && parity.odd()) {
            return none;
        }
        return operator == Associative.MAX ? all : 1 - none;
    }
}
