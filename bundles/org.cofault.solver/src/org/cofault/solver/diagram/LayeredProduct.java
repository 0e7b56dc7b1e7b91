package org.cofault.solver.diagram;

import java.util.Arrays;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.diagram.PairLayers.Layer;
import org.cofault.solver.util.IntList;

/**
 * Applies a large operation rank by rank (Ochi, Yasuoka and Yajima 1993): down through the pairs of nodes, and then up,
 * making the result's nodes. It can pause between two ranks.
 */
final class LayeredProduct {
    /** An edge to a pair is this plus the pair's first edge, which sets it apart from any diagram. */
    private static final int TO_PAIR = Integer.MIN_VALUE;

    private static final int MOST_EDGES = 1 << 30;
    private static final int WIDE = 1 << 21;

    private final NodeTable nodes;
    private final Budget budget;
    private final Pruning pruning;
    private final PairLayers waiting;

    /** The ranks passed on the way down, each followed by its first edge. */
    private final IntList passed = new IntList();

    /** The edge to the first pair, and then those of each pair. On the way up, a pair's first edge takes its result. */
    private int[] edges = new int[64];

    private int edgeCount;
    private Operation operation;
    private int rank = -1;
    private long work;
    private int widest;
    private long usedBefore;

    /** @param pruning null for exact results */
    LayeredProduct(NodeTable nodes, Pruning pruning, Budget budget) {
        this.nodes = nodes;
        this.pruning = pruning;
        this.budget = budget;
        waiting = new PairLayers(nodes.ranks(), pruning != null, budget);
    }

    /** The pairs of nodes visited so far. */
    long work() {
        return work;
    }

    /** The rank at which the way down goes on, or -1 if none is left. */
    int rank() {
        return rank;
    }

    void begin(Operation applied, int left, int right) {
        operation = applied;
        if (pruning != null) {
            pruning.weighNewNodes(budget);
        }
        edgeCount = 1;
        widest = 0;
        usedBefore = budget.used();
        request(left, right, 0, 1);
        rank = waiting.next(0);
    }

    /** Goes down by one rank. */
    void descend() {
        Layer layer = waiting.merged(rank);
        checkOutlook(layer.distinct);
        int arity = rank == nodes.ranks() ? 1 : nodes.arity(rank);
        int first = reserve((long) layer.distinct * arity);
        for (int i = 0; i < layer.size; i++) {
            edges[layer.marks[i]] = TO_PAIR + first + layer.places[i] * arity;
        }
        if (rank == nodes.ranks()) {
            for (int place = 0; place < layer.distinct; place++) {
                edges[first + place] = operation.onTerminals(nodes, layer.left(place), layer.right(place));
            }
            edgeCount = first;
        } else {
            passed.add(rank);
            passed.add(first);
            expand(layer, first, arity);
        }
        work += layer.distinct;
        waiting.close(rank);
        rank = waiting.next(rank);
    }

    /** The result, once no rank is left. */
    int ascend() {
        while (passed.size() > 0) {
            budget.monitor().poll();
            int first = passed.removeLast();
            reduce(passed.removeLast(), first, edgeCount);
            edgeCount = first;
        }
        return resolved(edges[0]);
    }

    /** While the layers still widen, most of the pairs and all of the result's nodes are yet to come. */
    private void checkOutlook(int width) {
        if (pruning == null && width > widest && width > WIDE && budget.used() - usedBefore > budget.left() / 2) {
            throw budget.offCourse();
        }
        widest = Math.max(widest, width);
    }

    private void expand(Layer layer, int first, int arity) {
        for (int place = 0, edge = first; place < layer.distinct; place++, edge += arity) {
            int left = layer.left(place);
            int right = layer.right(place);
            double reach = pruning == null ? 0 : layer.weights[place];
            int survivor = pruning == null ? NodeTable.OPEN : pruning.survivor(operation, left, right, reach);
            if (survivor != NodeTable.OPEN) {
                left = survivor;
                right = pruning.unknown();
            }
            boolean splitLeft = nodes.rank(left) == rank;
            boolean splitRight = nodes.rank(right) == rank;
            for (int outcome = 0; outcome < arity; outcome++) {
                request(
                        splitLeft ? nodes.child(left, outcome) : left,
                        splitRight ? nodes.child(right, outcome) : right,
                        edge + outcome,
                        pruning == null ? 0 : reach * pruning.weight(rank, outcome));
            }
        }
    }

    private void request(int left, int right, int edge, double reach) {
        int settled = operation.decisive(left, right);
        if (settled == NodeTable.OPEN && pruning != null) {
            settled = pruning.settled(operation, left, right);
        }
        if (settled == NodeTable.OPEN) {
            waiting.add(Math.min(nodes.rank(left), nodes.rank(right)), left, right, edge, reach);
        } else {
            edges[edge] = settled;
        }
    }

    private void reduce(int own, int first, int end) {
        for (int edge = first; edge < end; edge++) {
            edges[edge] = resolved(edges[edge]);
        }
        nodes.makeLayer(own, edges, first, end);
    }

    private int resolved(int target) {
        return target < TO_PAIR + MOST_EDGES ? edges[target - TO_PAIR] : target;
    }

    private int reserve(long count) {
        long needed = edgeCount + count;
        if (needed > MOST_EDGES) {
            throw new LimitException("its decision diagram has too many nodes");
        }
        if (needed > edges.length) {
            long length = Math.min(MOST_EDGES, needed * 3 / 2);
            budget.charge(4 * length);
            budget.release(4L * edges.length);
            edges = Arrays.copyOf(edges, (int) length);
        }
        int first = edgeCount;
        edgeCount = (int) needed;
        return first;
    }
}
