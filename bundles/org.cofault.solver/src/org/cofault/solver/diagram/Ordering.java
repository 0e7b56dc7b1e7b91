package org.cofault.solver.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.util.IntList;

/** Ways to order the leaves of a module. None is good for all structures, and the best can be a thousandfold better. */
enum Ordering {
    /** Depth first, as the modeller wrote it. */
    AS_WRITTEN,
    /** Depth first, into the deepest input first. */
    DEEP_FIRST,
    /** Depth first, into the input with the fewest paths to leaves first. */
    LIGHT_FIRST,
    /** The leaf with most influence first, weighed again without it (Minato, Ishiura and Yajima 1990). */
    INFLUENCE,
    /** Each node moves to the centre of its gates, again and again (Aloul, Markov and Sakallah 2003). */
    CENTRED;

    private static final int CENTRING_ROUNDS = 40;
    private static final double MOST_WEIGHING_STEPS = 1e8;

    /** The module with its leaves in this order. */
    Submodel apply(Submodel module) {
        Graph graph = new Graph(module);
        int[] order =
                switch (this) {
                    case AS_WRITTEN -> IntStream.range(0, graph.leaves).toArray();
                    case DEEP_FIRST -> graph.depthFirst(graph.upwards((sofar, input) -> Math.min(sofar, input - 1), 0));
                    case LIGHT_FIRST -> graph.depthFirst(graph.upwards(Double::sum, 1));
                    case INFLUENCE -> graph.byInfluence();
                    case CENTRED -> graph.centred(graph.depthFirst(graph.upwards(Double::sum, -1)));
                };
        return new Submodel(
                module.network(),
                module.owner(),
                Arrays.stream(order).map(leaf -> module.leaves()[leaf]).toArray(),
                Arrays.stream(order).mapToObj(leaf -> module.leafLevels()[leaf]).toArray(long[][]::new),
                module.functions(),
                module.observed(),
                module.evidence());
    }

    /** A module numbered on its own: leaves, then functions with inputs first. */
    private static final class Graph {
        private final int leaves;
        private final int[][] inputs;

        Graph(Submodel module) {
            leaves = module.leaves().length;
            int[] nodes = IntStream.concat(Arrays.stream(module.leaves()), Arrays.stream(module.functions()))
                    .toArray();
            Map<Integer, Integer> numbers = new HashMap<>();
            Arrays.stream(nodes).forEach(node -> numbers.put(node, numbers.size()));
            inputs = new int[nodes.length][0];
            for (int node = leaves; node < nodes.length; node++) {
                inputs[node] = Arrays.stream(module.network().inputs(nodes[node]))
                        .map(numbers::get)
                        .toArray();
            }
        }

        double[] upwards(DoubleBinaryOperator gather, double atLeaf) {
            double[] values = new double[inputs.length];
            Arrays.fill(values, 0, leaves, atLeaf);
            for (int node = leaves; node < inputs.length; node++) {
                for (int input : inputs[node]) {
                    values[node] = gather.applyAsDouble(values[node], values[input]);
                }
            }
            return values;
        }

        int[] depthFirst(double[] keys) {
            IntList order = new IntList();
            descend(inputs.length - 1, keys, new BitSet(), order);
            return order.toArray();
        }

        private void descend(int node, double[] keys, BitSet seen, IntList order) {
            if (!seen.get(node)) {
                seen.set(node);
                if (node < leaves) {
                    order.add(node);
                }
                for (int input : sorted(Arrays.stream(inputs[node]), keys)) {
                    descend(input, keys, seen, order);
                }
            }
        }

        int[] byInfluence() {
            double edges = Arrays.stream(inputs).mapToInt(own -> own.length).sum();
            int perWeighing = (int) Math.ceil(leaves * edges / MOST_WEIGHING_STEPS);
            boolean[] placed = new boolean[inputs.length];
            IntList order = new IntList();
            while (order.size() < leaves) {
                double[] weights = influences(placed);
                for (int i = 0; i < perWeighing && order.size() < leaves; i++) {
                    int best = -1;
                    for (int leaf = 0; leaf < leaves; leaf++) {
                        best = !placed[leaf] && (best < 0 || weights[leaf] > weights[best]) ? leaf : best;
                    }
                    placed[best] = true;
                    order.add(best);
                }
            }
            return order.toArray();
        }

        /** The root has a weight of 1, and each function shares its own out among the inputs still open. */
        private double[] influences(boolean[] placed) {
            int[] open = new int[inputs.length];
            for (int node = leaves; node < inputs.length; node++) {
                for (int input : inputs[node]) {
                    open[node] += placed[input] ? 0 : 1;
                }
                placed[node] = open[node] == 0;
            }
            double[] weights = new double[inputs.length];
            weights[inputs.length - 1] = 1;
            for (int node = inputs.length - 1; node >= leaves; node--) {
                for (int input : inputs[node]) {
                    weights[input] += placed[input] ? 0 : weights[node] / open[node];
                }
            }
            return weights;
        }

        int[] centred(int[] start) {
            double[] places = new double[inputs.length];
            IntStream.range(0, leaves).forEach(rank -> places[start[rank]] = rank);
            for (int node = leaves; node < inputs.length; node++) {
                places[node] = Arrays.stream(inputs[node])
                        .mapToDouble(input -> places[input])
                        .average()
                        .orElseThrow();
            }
            for (int round = 0; round < CENTRING_ROUNDS; round++) {
                int[] order = sorted(IntStream.range(0, inputs.length), places);
                IntStream.range(0, order.length).forEach(rank -> places[order[rank]] = rank);
                double[] sums = new double[inputs.length];
                int[] counts = new int[inputs.length];
                for (int node = leaves; node < inputs.length; node++) {
                    int[] gate = Arrays.copyOf(inputs[node], inputs[node].length + 1);
                    gate[gate.length - 1] = node;
                    double centre = Arrays.stream(gate)
                                    .mapToDouble(member -> places[member])
                                    .sum()
                            / gate.length;
                    for (int member : gate) {
                        sums[member] += centre;
                        counts[member]++;
                    }
                }
                Arrays.setAll(places, node -> sums[node] / counts[node]);
            }
            return sorted(IntStream.range(0, leaves), places);
        }

        private static int[] sorted(IntStream nodes, double[] keys) {
            return nodes.boxed()
                    .sorted(Comparator.comparingDouble(node -> keys[node]))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
    }
}
