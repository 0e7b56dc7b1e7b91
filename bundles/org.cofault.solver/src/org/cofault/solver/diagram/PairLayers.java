package org.cofault.solver.diagram;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.cofault.solver.Budget;

/**
 * Pairs of nodes that wait for their turn, by the rank of the upper one. A walk through two diagrams adds each pair as
 * often as it arrives there, and merges like pairs when it reaches their rank. Adding only appends, and one small table
 * serves all merging, so neither waits for memory.
 */
final class PairLayers {
    private static final int FIRST_ROOM = 16;

    /** The pairs of one rank. Each has a mark that the walk gives it and, if the walk is weighted, a weight. */
    static final class Layer {
        long[] pairs = new long[FIRST_ROOM];
        int[] marks = new int[FIRST_ROOM];
        double[] weights;
        int size;

        /** After merging, how many pairs differ. */
        int distinct;

        /** After merging, for each pair as it was added, its place among the distinct ones. */
        int[] places;

        int left(int place) {
            return (int) (pairs[place] >> Integer.SIZE);
        }

        int right(int place) {
            return (int) pairs[place];
        }
    }

    private final Layer[] layers;
    private final BitSet open = new BitSet();
    private final Deque<Layer> spares = new ArrayDeque<>();
    private final boolean weighted;
    private final Budget budget;
    private int[] slots = new int[0];
    private int[] places = new int[0];

    PairLayers(int ranks, boolean weighted, Budget budget) {
        layers = new Layer[ranks + 1];
        this.weighted = weighted;
        this.budget = budget;
    }

    void add(int rank, int left, int right, int mark, double weight) {
        Layer layer = layers[rank];
        if (layer == null || layer.size == layer.pairs.length) {
            layer = withRoom(rank);
        }
        layer.pairs[layer.size] = (long) left << Integer.SIZE | right & 0xFFFFFFFFL;
        layer.marks[layer.size] = mark;
        if (weighted) {
            layer.weights[layer.size] = weight;
        }
        layer.size++;
    }

    /** The first rank from the given one on at which pairs wait, or -1. */
    int next(int from) {
        return open.nextSetBit(from);
    }

    /** Moves the distinct pairs of a rank to the front of its layer, and adds up their weights. */
    Layer merged(int rank) {
        Layer layer = layers[rank];
        int length = Integer.highestOneBit(layer.size) << 2;
        if (length > slots.length) {
            budget.charge(6L * (length - slots.length));
            slots = new int[length];
            places = new int[length / 2];
        }
        Arrays.fill(slots, 0, length, 0);
        int shift = Long.numberOfLeadingZeros(length - 1);
        long[] pairs = layer.pairs;
        int distinct = 0;
        for (int i = 0; i < layer.size; i++) {
            long pair = pairs[i];
            int slot = (int) (pair * 0x9E3779B97F4A7C15L >>> shift);
            while (slots[slot] != 0 && pairs[slots[slot] - 1] != pair) {
                slot = (slot + 1) & (length - 1);
            }
            boolean first = slots[slot] == 0;
            if (first) {
                pairs[distinct] = pair;
                slots[slot] = ++distinct;
            }
            int place = slots[slot] - 1;
            places[i] = place;
            if (weighted) {
                layer.weights[place] = layer.weights[i] + (first ? 0 : layer.weights[place]);
            }
        }
        layer.distinct = distinct;
        layer.places = places;
        return layer;
    }

    /** Ends the turn of a rank. */
    void close(int rank) {
        layers[rank].size = 0;
        spares.push(layers[rank]);
        layers[rank] = null;
        open.clear(rank);
    }

    private Layer withRoom(int rank) {
        if (layers[rank] == null) {
            layers[rank] = spares.isEmpty() ? new Layer() : spares.pop();
            open.set(rank);
        }
        Layer layer = layers[rank];
        if (layer.size == layer.pairs.length) {
            budget.charge((weighted ? 20L : 12L) * layer.size);
            layer.pairs = Arrays.copyOf(layer.pairs, 2 * layer.size);
            layer.marks = Arrays.copyOf(layer.marks, 2 * layer.size);
        }
        if (weighted && (layer.weights == null || layer.weights.length < layer.pairs.length)) {
            layer.weights = Arrays.copyOf(layer.weights == null ? new double[0] : layer.weights, layer.pairs.length);
        }
        return layer;
    }
}
