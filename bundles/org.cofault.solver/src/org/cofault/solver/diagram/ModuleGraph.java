package org.cofault.solver.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.util.IntList;

/**
 * A module numbered on its own, leaves first and then functions with inputs first, and the walks that order its leaves.
 */
final class ModuleGraph {
    private static final int CENTRING_ROUNDS = 40;
    private static final double MOST_WEIGHING_STEPS = 1e8;

    /** In a larger module, several leaves share a bit of each set. */
    private static final int MOST_WORDS_PER_SET = 64;

    /** A wider function ranks its inputs only once in so many steps. */
    private static final int MOST_RANKINGS = 32;

    private final int leaves;
    private final int[][] inputs;

    ModuleGraph(Submodel module) {
        leaves = module.leaves().length;
        inputs = new int[leaves + module.functions().length][0];
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int leaf : module.leaves()) {
            numbers.put(leaf, numbers.size());
        }
        for (int function : module.functions()) {
            int[] own = module.network().inputs(function).clone();
            for (int i = 0; i < own.length; i++) {
                own[i] = numbers.get(own[i]);
            }
            inputs[numbers.size()] = own;
            numbers.put(function, numbers.size());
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

    /** Goes into the input with the least key first. */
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
            int[] own = inputs[node].clone();
            sort(own, 0, keys);
            for (int input : own) {
                descend(input, keys, seen, order);
            }
        }
    }

    int[] familiarFirst() {
        FamiliarWalk walk = new FamiliarWalk();
        walk.descend(inputs.length - 1);
        return walk.order.toArray();
    }

    private final class FamiliarWalk {
        private final int words = Math.min(MOST_WORDS_PER_SET, leaves / Long.SIZE + 1);
        private final long[][] below = new long[inputs.length][words];
        private final long[] placed = new long[words];
        private final int[] uses = new int[inputs.length];
        private final double[] keys = new double[inputs.length];
        private final BitSet seen = new BitSet();
        private final IntList order = new IntList();

        FamiliarWalk() {
            for (int leaf = 0; leaf < leaves; leaf++) {
                below[leaf][leaf / Long.SIZE % words] = 1L << leaf;
            }
            for (int node = leaves; node < inputs.length; node++) {
                for (int input : inputs[node]) {
                    uses[input]++;
                    include(below[node], below[input]);
                }
            }
        }

        void descend(int node) {
            if (seen.get(node)) {
                return;
            }
            seen.set(node);
            if (node < leaves) {
                order.add(node);
                include(placed, below[node]);
            }
            int[] own = inputs[node].clone();
            for (int next = 0; next < own.length; next++) {
                if (next % (own.length / MOST_RANKINGS + 1) == 0) {
                    // Of two that are as new, the one with more users goes first.
                    for (int i = next; i < own.length; i++) {
                        keys[own[i]] = newShare(below[own[i]]) - 1e-3 * uses[own[i]];
                    }
                    sort(own, next, keys);
                }
                descend(own[next]);
            }
        }

        private double newShare(long[] set) {
            int all = 0;
            int fresh = 0;
            for (int word = 0; word < words; word++) {
                all += Long.bitCount(set[word]);
                fresh += Long.bitCount(set[word] & ~placed[word]);
            }
            return (double) fresh / all;
        }

        private void include(long[] set, long[] other) {
            for (int word = 0; word < words; word++) {
                set[word] |= other[word];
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
        for (int rank = 0; rank < leaves; rank++) {
            places[start[rank]] = rank;
        }
        for (int node = leaves; node < inputs.length; node++) {
            places[node] = sum(inputs[node], places) / inputs[node].length;
        }
        int[] order = IntStream.range(0, inputs.length).toArray();
        for (int round = 0; round < CENTRING_ROUNDS; round++) {
            sort(order, 0, places);
            for (int rank = 0; rank < order.length; rank++) {
                places[order[rank]] = rank;
            }
            centre(places);
        }
        int[] ofLeaves = IntStream.range(0, leaves).toArray();
        sort(ofLeaves, 0, places);
        return ofLeaves;
    }

    private void centre(double[] places) {
        double[] sums = new double[inputs.length];
        int[] counts = new int[inputs.length];
        for (int node = leaves; node < inputs.length; node++) {
            double centre = (sum(inputs[node], places) + places[node]) / (inputs[node].length + 1);
            sums[node] += centre;
            counts[node]++;
            for (int input : inputs[node]) {
                sums[input] += centre;
                counts[input]++;
            }
        }
        for (int node = 0; node < places.length; node++) {
            places[node] = sums[node] / counts[node];
        }
    }

    private static double sum(int[] nodes, double[] values) {
        double sum = 0;
        for (int node : nodes) {
            sum += values[node];
        }
        return sum;
    }

    /** Sorts the nodes from an index on by their keys, to single precision. Ties keep their order. */
    private static void sort(int[] nodes, int from, double[] keys) {
        long[] sorted = new long[nodes.length - from];
        for (int i = 0; i < sorted.length; i++) {
            int bits = Float.floatToIntBits((float) keys[nodes[from + i]]);
            sorted[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | from + i;
        }
        Arrays.sort(sorted);
        int[] before = nodes.clone();
        for (int i = 0; i < sorted.length; i++) {
            nodes[from + i] = before[(int) sorted[i]];
        }
    }
}
