package org.cofault.solver.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.exact.Circuits;
import org.cofault.solver.exact.CompiledQuery;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.exact.ModuleCompiler;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.network.Network;
import org.cofault.solver.network.Query;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.Guarded;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.Lookup;
import org.cofault.solver.operator.MaxFlow;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;
import org.cofault.solver.ugf.Composer;
import org.cofault.solver.util.Vectors;
import org.junit.jupiter.api.Test;

/** Diagrams and compositions, against every case of small random networks. */
class StaticEngineTest {
    private static final int VARIABLES = 7;
    private static final List<Operator> OPERATORS = List.of(
            Associative.MIN,
            Associative.MAX,
            Associative.SUM,
            new KthHighest(2),
            new Guarded(),
            new Parity(true, 1),
            new Lookup(
                    new long[][] {{0, Lookup.ANY, 1}, {Lookup.ANY, 1, Lookup.ANY}, {Lookup.ANY, Lookup.ANY, Lookup.ANY}
                    },
                    new long[] {2, 0, 1}),
            new MaxFlow(List.of(
                    new MaxFlow.Edge(0, 2, false), new MaxFlow.Edge(1, 2, true), new MaxFlow.Edge(0, 1, false))));

    /** Keeps every input to the end, which is slow but always right. */
    private static final ModuleCompiler COMPOSING = (module, budget) -> Circuits.ofComposition(
            module,
            module.uses().keySet().stream().collect(Collectors.toMap(node -> node, node -> new Composer.Use(-1, 0))),
            budget);

    @Test
    void diagramsGiveTheTopAndPosteriors() {
        compareWithEveryCase(Circuits::ofNetwork);
    }

    @Test
    void compositionsGiveTheTopAndPosteriors() {
        compareWithEveryCase(COMPOSING);
    }

    @Test
    void aConditionMustStayUntilItsLastUse() {
        Network network = new Network();
        int shared = network.addVariable(0, 1);
        int left = network.addFunction(Associative.SUM, shared, network.addVariable(0, 1));
        int top = network.addFunction(Associative.SUM, left, shared);
        Query query = new Query(network, top, new BitSet(), Map.of());
        IntFunction<CompiledQuery> summedOutIn = function -> new CompiledQuery(
                query,
                (module, budget) -> Circuits.ofComposition(
                        module, Map.of(shared, new Composer.Use(function, function == top ? 1 : 0)), budget),
                budget());
        double[][] weights = {{0.1, 0.9}, {0.2, 0.8}};
        assertArrayEquals(
                new double[] {0.02, 0.08, 0.18, 0.72},
                summedOutIn.apply(top).evaluate(weights, Monitor.SILENT).top(),
                1e-15);
        assertThrows(IllegalArgumentException.class, () -> summedOutIn.apply(left));
    }

    @Test
    void aLimitNamesTheModuleThatMetIt() {
        Network network = new Network();
        int[] units =
                IntStream.range(0, 40).map(i -> network.addVariable(0, 1, 2)).toArray();
        int vote = network.addFunction(new KthHighest(20), units);
        Query query = new Query(
                network, network.addFunction(Associative.MIN, vote, network.addVariable(0, 2)), new BitSet(), Map.of());
        assertEquals(
                vote,
                assertThrows(
                                LimitException.class,
                                () -> new CompiledQuery(query, Circuits::ofNetwork, new Budget(1000, Monitor.SILENT)))
                        .node());
    }

    private static void compareWithEveryCase(ModuleCompiler compiler) {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Network network = new Network();
            double[][] weights = new double[VARIABLES][];
            for (int i = 0; i < VARIABLES; i++) {
                network.addVariable(0, 1, 3);
                double[] drawn = random.doubles(3).toArray();
                weights[i] = Vectors.divided(drawn, Vectors.sum(drawn));
            }
            for (int i = 0; i < 6; i++) {
                network.addFunction(
                        OPERATORS.get(random.nextInt(OPERATORS.size())),
                        random.ints(3, 0, network.size()).toArray());
            }
            compare(network, weights, compiler, random.nextInt(network.size() - 1));
        }
    }

    /** The evidence is that one node has the level that it has when all variables are 0. */
    private static void compare(Network network, double[][] weights, ModuleCompiler compiler, int seen) {
        BitSet all = new BitSet();
        all.set(0, network.size());
        Interpreter interpreter = new Interpreter(network, all);
        interpreter.run();
        long evidence = interpreter.level(seen);
        int top = network.size() - 1;
        CompiledQuery compiled =
                new CompiledQuery(new Query(network, top, all, Map.of(seen, evidence)), compiler, budget());
        double[][] expected = new double[network.size()][];
        Arrays.setAll(expected, node -> new double[compiled.levels(node).length]);
        for (int outcomes = 0; outcomes < Math.pow(3, VARIABLES); outcomes++) {
            double probability = 1;
            for (int i = 0, rest = outcomes; i < VARIABLES; i++, rest /= 3) {
                interpreter.set(i, network.outcomes(i)[rest % 3]);
                probability *= weights[i][rest % 3];
            }
            interpreter.run();
            for (int node = 0; node <= top && interpreter.level(seen) == evidence; node++) {
                expected[node][Arrays.binarySearch(compiled.levels(node), interpreter.level(node))] += probability;
            }
        }
        double likelihood = Vectors.sum(expected[top]);
        Evaluation evaluation = compiled.evaluate(weights, Monitor.SILENT);
        assertArrayEquals(Vectors.divided(expected[top], likelihood), evaluation.top(), 1e-12);
        double[][] posteriors = evaluation
                .backward(Vectors.filled(expected[top].length, 1), Circuit.Goal.JOINTS)
                .joints();
        for (int node = 0; node < top; node++) {
            assertArrayEquals(Vectors.divided(expected[node], likelihood), posteriors[node], 1e-12);
        }
    }

    private static Budget budget() {
        return new Budget(1 << 28, Monitor.SILENT);
    }
}
