package org.cofault.solver.diagram;

import java.util.Arrays;
import java.util.BitSet;
import org.cofault.solver.Budget;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.util.IntList;

/**
 * Applies the store's operation to two diagrams rank by rank, and gives up on each pair of nodes that is reached with
 * less than a threshold probability. There the result is {@link Circuit#UNKNOWN}; elsewhere it is exact.
 */
final class PrunedProduct {
    /** An upper estimate, with the slack of growing arrays. */
    private static final int BYTES_PER_PAIR = 48;

    private static final int BYTES_PER_EDGE = 12;
    private static final int DONE = -1;

    private final DiagramStore store;
    private final double[][] weights;
    private final double threshold;
    private final Budget budget;
    private final Layer[] layers;
    private final BitSet open = new BitSet();
    private long charged;
    private double pruned;

    /** The pairs of nodes whose upper one has one rank. */
    private static final class Layer {
        private long[] pairs = new long[4];
        private double[] reach = new double[4];
        private int[] slots = new int[8];
        private int size;
        /** For each outcome of each pair kept, a rank and a place in its layer, or DONE and a diagram. */
        private final IntList edges = new IntList();

        private int[] results;

        int add(long pair, double probability) {
            int slot = slotOf(pair);
            if (slots[slot] == 0) {
                if (size == pairs.length) {
                    grow();
                    slot = slotOf(pair);
                }
                pairs[size] = pair;
                slots[slot] = ++size;
            }
            reach[slots[slot] - 1] += probability;
            return slots[slot] - 1;
        }

        private int slotOf(long pair) {
            int mask = slots.length - 1;
            int slot = (int) (pair * 0x9E3779B97F4A7C15L >>> 37) & mask;
            while (slots[slot] != 0 && pairs[slots[slot] - 1] != pair) {
                slot = (slot + 1) & mask;
            }
            return slot;
        }

        private void grow() {
            pairs = Arrays.copyOf(pairs, 2 * size);
            reach = Arrays.copyOf(reach, 2 * size);
            slots = new int[4 * size];
            for (int place = 0; place < size; place++) {
                slots[slotOf(pairs[place])] = place + 1;
            }
        }
    }

    /** Takes the probabilities of the outcomes at each rank. */
    PrunedProduct(DiagramStore store, double[][] weights, double threshold, Budget budget) {
        this.store = store;
        this.weights = weights;
        this.threshold = threshold;
        this.budget = budget;
        layers = new Layer[weights.length];
    }

    /** The probabilities of all pairs given up so far, added up. */
    double pruned() {
        return pruned;
    }

    int apply(int left, int right) {
        IntList start = new IntList();
        request(left, right, 1, start);
        for (int rank = open.nextSetBit(0); rank >= 0; rank = open.nextSetBit(rank + 1)) {
            expand(rank);
        }
        for (int rank = open.length() - 1; rank >= 0; rank = open.previousSetBit(rank - 1)) {
            reduce(rank);
        }
        int result = result(start, 0);
        open.stream().forEach(rank -> layers[rank] = null);
        open.clear();
        budget.release(charged);
        charged = 0;
        return result;
    }

    private void request(int left, int right, double probability, IntList edges) {
        int settled = store.settled(left, right);
        if (settled != DiagramStore.OPEN) {
            edges.add(DONE);
            edges.add(settled);
            return;
        }
        int rank = Math.min(store.rank(left), store.rank(right));
        if (layers[rank] == null) {
            layers[rank] = new Layer();
            open.set(rank);
        }
        edges.add(rank);
        edges.add(layers[rank].add((long) left << Integer.SIZE | right & 0xFFFFFFFFL, probability));
    }

    private void expand(int rank) {
        Layer layer = layers[rank];
        long bytes = (long) layer.size * (BYTES_PER_PAIR + BYTES_PER_EDGE * weights[rank].length);
        budget.charge(bytes);
        charged += bytes;
        for (int place = 0; place < layer.size; place++) {
            if (layer.reach[place] >= threshold) {
                store.countWork();
                int left = (int) (layer.pairs[place] >> Integer.SIZE);
                int right = (int) layer.pairs[place];
                boolean splitLeft = store.rank(left) == rank;
                boolean splitRight = store.rank(right) == rank;
                for (int outcome = 0; outcome < weights[rank].length; outcome++) {
                    request(
                            splitLeft ? store.child(left, outcome) : left,
                            splitRight ? store.child(right, outcome) : right,
                            layer.reach[place] * weights[rank][outcome],
                            layer.edges);
                }
            } else {
                pruned += layer.reach[place];
            }
        }
        layer.pairs = null;
        layer.slots = null;
    }

    private void reduce(int rank) {
        Layer layer = layers[rank];
        layer.results = new int[layer.size];
        Arrays.fill(layer.results, store.terminal(Circuit.UNKNOWN));
        int[] children = new int[weights[rank].length];
        int edge = 0;
        for (int place = 0; place < layer.size; place++) {
            if (layer.reach[place] >= threshold) {
                for (int outcome = 0; outcome < children.length; outcome++, edge += 2) {
                    children[outcome] = result(layer.edges, edge);
                }
                layer.results[place] = store.node(rank, children);
            }
        }
    }

    private int result(IntList edges, int edge) {
        return edges.get(edge) == DONE ? edges.get(edge + 1) : layers[edges.get(edge)].results[edges.get(edge + 1)];
    }
}
