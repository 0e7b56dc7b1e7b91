package org.cofault.solver.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.cofault.solver.Budget;
import org.cofault.solver.util.Vectors;

/** Finished diagrams, numbered by rank so that one sweep evaluates them. Terminals follow the nodes. */
final class FlatDiagram {
    final int ranks;
    final int[] arity;
    /** The first node of each rank, and after them the first terminal. */
    final int[] firstNode;

    final int[] firstEdge;
    final int[] children;
    final int[] rank;
    final int nodes;
    final long[] terminalLevels;
    /** The new numbers of the roots given. */
    final int[] roots;

    FlatDiagram(DiagramStore store, int[] storedRoots, Budget budget) {
        ranks = store.ranks();
        arity = new int[ranks];
        Arrays.setAll(arity, store::arity);
        BitSet live = store.reachable(storedRoots);
        firstNode = new int[ranks + 1];
        firstEdge = new int[ranks + 1];
        live.stream().forEach(node -> firstNode[store.rank(node) + 1]++);
        for (int r = 0; r < ranks; r++) {
            firstEdge[r + 1] = firstEdge[r] + firstNode[r + 1] * arity[r];
            firstNode[r + 1] += firstNode[r];
        }
        nodes = firstNode[ranks];
        terminalLevels = new long[store.terminalCount()];
        Arrays.setAll(terminalLevels, index -> store.level(~index));
        budget.charge(4L * (store.end() + firstEdge[ranks] + nodes));
        children = new int[firstEdge[ranks]];
        rank = new int[nodes + terminalLevels.length];
        Arrays.fill(rank, nodes, rank.length, ranks);
        int[] numbers = new int[store.end()];
        IntUnaryOperator renumber = diagram -> diagram < 0 ? nodes + ~diagram : numbers[diagram];
        int[] next = firstNode.clone();
        for (int node = live.nextSetBit(0); node >= 0; node = live.nextSetBit(node + 1)) {
            int r = store.rank(node);
            numbers[node] = next[r]++;
            rank[numbers[node]] = r;
            int edge = firstEdge(numbers[node]);
            for (int outcome = 0; outcome < arity[r]; outcome++) {
                children[edge + outcome] = renumber.applyAsInt(store.child(node, outcome));
            }
        }
        roots = Arrays.stream(storedRoots).map(renumber).toArray();
    }

    int size() {
        return rank.length;
    }

    int firstEdge(int node) {
        int r = rank[node];
        return firstEdge[r] + (node - firstNode[r]) * arity[r];
    }

    long level(int terminal) {
        return terminalLevels[terminal - nodes];
    }

    /** The ascending levels at the terminals below a root. */
    long[] levelsBelow(int root) {
        BitSet seen = new BitSet();
        seen.set(0);
        LongStream.Builder levels = LongStream.builder();
        for (int offset = 0; offset >= 0; offset = seen.nextSetBit(offset + 1)) {
            int node = root + offset;
            if (node >= nodes) {
                levels.add(level(node));
                continue;
            }
            int edge = firstEdge(node);
            for (int outcome = 0; outcome < arity[rank[node]]; outcome++) {
                seen.set(children[edge + outcome] - root);
            }
        }
        return Vectors.distinct(levels.build().toArray());
    }

    /** Moves the probability of reaching the nodes of one rank on to their children. */
    void push(int r, double[] weights, double[] reach) {
        int edge = firstEdge[r];
        for (int node = firstNode[r]; node < firstNode[r + 1]; node++, edge += weights.length) {
            double mass = reach[node];
            if (mass != 0) {
                for (int outcome = 0; outcome < weights.length; outcome++) {
                    reach[children[edge + outcome]] += mass * weights[outcome];
                }
            }
        }
    }
}
