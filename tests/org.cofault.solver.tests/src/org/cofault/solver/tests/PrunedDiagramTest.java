package org.cofault.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.cofault.solver.Budget;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.exact.Circuits;
import org.cofault.solver.exact.CompiledQuery;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.Guarded;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;
import org.cofault.solver.util.Vectors;
import org.junit.jupiter.api.Test;

/** Bounds are sure if, in every single case, a pruned diagram gives the right level or none. */
class PrunedDiagramTest {
    private static final int VARIABLES = 20;
    private static final int FUNCTIONS = 40;
    private static final int CASES = 200;
    private static final List<Operator> OPERATORS = List.of(
            Associative.MIN,
            Associative.MAX,
            Associative.MIN,
            Associative.MAX,
            Associative.SUM,
            new KthHighest(2),
            new Guarded(),
            new Parity(true, 1),
            new Parity(false, 2));

    @Test
    void everyCaseIsRightOrUnknown() {
        int partlyKnown = 0;
        int networks = Integer.getInteger("cofault.seeds", 40);
        for (int seed = 0; seed < networks; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Network network = randomNetwork(random);
            int top = network.size() - 1;
            double[][] likely = new double[network.size()][];
            for (int variable = 0; variable < VARIABLES; variable++) {
                likely[variable] = network.outcomes(variable).length == 2
                        ? new double[] {1e-4, 1 - 1e-4}
                        : new double[] {1e-4, 1e-3, 1 - 11e-4};
            }
            CompiledQuery compiled = CompiledQuery.enclosing(
                    network, top, likely, Circuits::ofNetwork, 1e-7, new Budget(1 << 19, Monitor.SILENT));
            int unknown = 0;
            for (int i = 0; i < CASES; i++) {
                unknown += isKnown(network, compiled, random) ? 0 : 1;
            }
            partlyKnown += unknown > 0 && unknown < CASES ? 1 : 0;
        }
        assertTrue(partlyKnown > networks / 4, partlyKnown + " networks were partly pruned");
    }

    /** Draws a case, and checks the diagram's level against the operators themselves. */
    private static boolean isKnown(Network network, CompiledQuery compiled, Random random) {
        long[] levels = new long[network.size()];
        double[][] certain = new double[network.size()][];
        for (int node = 0; node < levels.length; node++) {
            if (network.isVariable(node)) {
                long[] outcomes = network.outcomes(node);
                int outcome = random.nextInt(4) == 0 ? random.nextInt(outcomes.length) : outcomes.length - 1;
                levels[node] = outcomes[outcome];
                certain[node] = new double[outcomes.length];
                certain[node][outcome] = 1;
            } else {
                long[] inputs = Arrays.stream(network.inputs(node))
                        .mapToLong(input -> levels[input])
                        .toArray();
                levels[node] = network.operator(node).apply(inputs);
            }
        }
        int top = levels.length - 1;
        long found = compiled.levels(top)[
                Vectors.indexOfLargest(
                        compiled.evaluate(certain, Monitor.SILENT).top())];
        if (found != Circuit.UNKNOWN) {
            assertEquals(levels[top], found);
        }
        return found != Circuit.UNKNOWN;
    }

    /** The last variable is used only above all the rest, so that an unknown level passes from module to module. */
    private static Network randomNetwork(Random random) {
        Network network = new Network();
        for (int i = 0; i < VARIABLES; i++) {
            network.addVariable(i % 4 == 0 ? new long[] {0, 1, 3} : new long[] {0, 1});
        }
        for (int i = 0; i < FUNCTIONS; i++) {
            int[] inputs = random.ints(0, network.size())
                    .filter(node -> node != VARIABLES - 1)
                    .limit(3)
                    .toArray();
            inputs[0] = i % 2 == 0 ? inputs[0] : network.size() - 1;
            network.addFunction(OPERATORS.get(random.nextInt(OPERATORS.size())), inputs);
        }
        int last = network.size() - 1;
        int inner = network.addFunction(new KthHighest(2), last, last - 2, last - 4, last - 6);
        network.addFunction(OPERATORS.get(random.nextInt(OPERATORS.size())), inner, VARIABLES - 1);
        return network;
    }
}
