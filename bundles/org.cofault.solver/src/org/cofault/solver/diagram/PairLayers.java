package org.cofault.solver.diagram;

import java.util.Arrays;
import java.util.BitSet;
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
        final long[] pairs;
        final int[] marks;
        final double[] weights;
        int size;

        /** After merging, how many pairs differ. */
        int distinct;

        /** After merging, for each pair as it was added, its place among the distinct ones. */
        int[] places;

        Layer(int room, boolean weighted) {
            pairs = new long[room];
            marks = new int[room];
            weights = new double[weighted ? room : 0];
        }

        int left(int place) {
            return (int) (pairs[place] >> Integer.SIZE);
        }

        int right(int place) {
            return (int) pairs[place];
        }
    }

    private final Layer[] layers;
    private final BitSet open = new BitSet();

    /** Layers that are done with, by the power of two that is their room. */
    private final Layer[] spares = new Layer[Integer.SIZE];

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

    boolean has(int rank) {
        return layers[rank] != null;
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
        spare(layers[rank]);
        layers[rank] = null;
        open.clear(rank);
    }

    private Layer withRoom(int rank) {
        Layer full = layers[rank];
        int room = full == null ? FIRST_ROOM : 2 * full.size;
        int power = Integer.numberOfTrailingZeros(room);
        Layer layer = spares[power];
        spares[power] = null;
        if (layer == null) {
            budget.charge(bytes(room));
            layer = new Layer(room, weighted);
        }
        if (full != null) {
            System.arraycopy(full.pairs, 0, layer.pairs, 0, full.size);
            System.arraycopy(full.marks, 0, layer.marks, 0, full.size);
            System.arraycopy(full.weights, 0, layer.weights, 0, full.weights.length);
            layer.size = full.size;
            spare(full);
        }
        layers[rank] = layer;
        open.set(rank);
        return layer;
    }

    private void spare(Layer layer) {
        int power = Integer.numberOfTrailingZeros(layer.pairs.length);
        budget.release(spares[power] == null ? 0 : bytes(layer.pairs.length));
        layer.size = 0;
        spares[power] = layer;
    }

    private long bytes(int pairs) {
        return (weighted ? 20L : 12L) * pairs;
    }
}
