package org.cofault.solver.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cofault.solver.Budget;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.exact.Circuits;
import org.cofault.solver.exact.CompiledQuery;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.network.Network;
import org.cofault.solver.network.Query;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.AtLeast;
import org.cofault.solver.operator.Guarded;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;
import org.cofault.solver.util.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks that are simplified, or large enough for layers, pauses and a race of orders. */
class LargeDiagramTest {
    private static final List<Operator> OPERATORS = List.of(
            Associative.MIN,
            Associative.MAX,
            Associative.MIN,
            Associative.MAX,
            new KthHighest(2),
            new Parity(true, 1),
            new Guarded());

    @Test
    void simplifyingChangesNoCaseOfTheTopOrOfANodeAskedFor() {
        for (int seed = 0; seed < 600; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Network network = new Network();
            for (int i = 0; i < 5; i++) {
                network.addVariable(i % 2 == 0 ? new long[] {0, 1} : new long[] {0, 1, 2});
            }
            for (int i = 0; i < 10; i++) {
                int size = network.size();
                network.addFunction(
                        OPERATORS.get(random.nextInt(seed % 2 == 0 ? 5 : 7)),
                        random.nextInt(5),
                        size - 1 - random.nextInt(2),
                        random.nextInt(size));
            }
            double[][] weights = weights(network, 5, random);
            int asked = random.nextInt(5, network.size() - 1);
            double[][] expected = enumerate(network, weights, asked);
            CompiledQuery compiled = compile(network, Map.of(), asked);
            for (int i = 0; i < compiled.levels(network.size() - 1).length; i++) {
                double[] payoff = new double[compiled.levels(network.size() - 1).length];
                payoff[i] = 1;
                double[] row = expected[(int) compiled.levels(network.size() - 1)[i]];
                assertArrayEquals(
                        Arrays.stream(compiled.levels(asked))
                                .mapToDouble(level -> row[(int) level])
                                .toArray(),
                        compiled.evaluate(weights, Monitor.SILENT)
                                .backward(payoff, Circuit.Goal.JOINTS)
                                .joints()[asked],
                        1e-12,
                        "seed " + seed);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aRacedDiagramIsRightInEachCaseAndInItsPosteriors(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int variables = 34;
        Network network = new Network();
        for (int i = 0; i < variables; i++) {
            network.addVariable(i % 11 == 0 ? new long[] {0, 1, 2} : new long[] {0, 1});
        }
        int[] halves = new int[3];
        Arrays.setAll(
                halves,
                half -> network.addFunction(
                        Associative.MIN,
                        IntStream.range(0, 18)
                                .map(i -> network.addFunction(
                                        Associative.MAX,
                                        random.ints(3, 0, variables).toArray()))
                                .toArray()));
        int count = network.addFunction(
                seed == 1 ? Associative.SUM : seed == 2 ? new Parity(false, 1) : new KthHighest(2), halves);
        int top = network.addFunction(new AtLeast(1), count);
        CompiledQuery compiled = compile(network, Map.of(), halves[0], halves[2], count);
        assertTrue(compiled.work() > 50_000, compiled.work() + " edges");

        Interpreter interpreter = new Interpreter(network, network.below(top));
        for (int trial = 0; trial < 40; trial++) {
            double[][] certain = new double[variables][];
            for (int i = 0; i < variables; i++) {
                int outcome = random.nextInt(3) == 0 ? 0 : random.nextInt(1, network.outcomes(i).length);
                certain[i] = new double[network.outcomes(i).length];
                certain[i][outcome] = 1;
                interpreter.set(i, outcome);
            }
            interpreter.run();
            assertEquals(1, compiled.evaluate(certain, Monitor.SILENT).top()[(int) interpreter.level(top)]);
        }

        double[][] weights = weights(network, variables, random);
        Evaluation evaluation = compiled.evaluate(weights, Monitor.SILENT);
        double[] missed =
                evaluation.backward(new double[] {1, 0}, Circuit.Goal.JOINTS).joints()[halves[2]];
        double[] met =
                evaluation.backward(new double[] {0, 1}, Circuit.Goal.JOINTS).joints()[halves[2]];
        assertEquals(evaluation.marginals()[halves[2]][0], missed[0] + met[0], 1e-12);
        assertEquals(
                compile(network, Map.of(halves[2], 0L))
                        .evaluate(weights, Monitor.SILENT)
                        .top()[0],
                missed[0] / (missed[0] + met[0]),
                1e-12);
    }

    /** By the level of the top, and then of the other node. */
    private static double[][] enumerate(Network network, double[][] weights, int other) {
        BitSet all = new BitSet();
        all.set(0, network.size());
        Interpreter interpreter = new Interpreter(network, all);
        double[][] table = new double[3][3];
        int cases = Arrays.stream(weights).mapToInt(own -> own.length).reduce(1, Math::multiplyExact);
        for (int number = 0; number < cases; number++) {
            double probability = 1;
            for (int i = 0, rest = number; i < weights.length; rest /= weights[i++].length) {
                interpreter.set(i, rest % weights[i].length);
                probability *= weights[i][rest % weights[i].length];
            }
            interpreter.run();
            table[(int) interpreter.level(network.size() - 1)][(int) interpreter.level(other)] += probability;
        }
        return table;
    }

    private static double[][] weights(Network network, int variables, SplittableRandom random) {
        double[][] weights = new double[variables][];
        for (int i = 0; i < variables; i++) {
            double[] drawn = random.doubles(network.outcomes(i).length).toArray();
            weights[i] = Vectors.divided(drawn, Vectors.sum(drawn));
        }
        return weights;
    }

    private static CompiledQuery compile(Network network, Map<Integer, Long> evidence, int... asked) {
        BitSet observed = new BitSet();
        Arrays.stream(asked).forEach(observed::set);
        return new CompiledQuery(
                new Query(network, network.size() - 1, observed, evidence),
                Circuits::ofNetwork,
                new Budget(1 << 30, Monitor.SILENT));
    }
}
