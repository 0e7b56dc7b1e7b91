package org.cofault.solver.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.cofault.solver.Budget;
import org.cofault.solver.util.IntList;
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
    private final Map<Long, Integer> terminals = new HashMap<>();
    /** The new numbers of the roots given. */
    final int[] roots;

    FlatDiagram(NodeTable table, int[] storedRoots, Budget budget) {
        ranks = table.ranks();
        arity = new int[ranks];
        Arrays.setAll(arity, table::arity);
        Survivors live = table.reachable(storedRoots);
        firstNode = new int[ranks + 1];
        firstEdge = new int[ranks + 1];
        for (int node = live.next(0); node >= 0; node = live.next(node + arity[table.rank(node)] + 1)) {
            firstNode[table.rank(node) + 1]++;
        }
        for (int r = 0; r < ranks; r++) {
            firstEdge[r + 1] = firstEdge[r] + firstNode[r + 1] * arity[r];
            firstNode[r + 1] += firstNode[r];
        }
        nodes = firstNode[ranks];
        terminalLevels = new long[table.terminalCount()];
        Arrays.setAll(terminalLevels, index -> table.level(~index));
        for (int index = 0; index < terminalLevels.length; index++) {
            terminals.put(terminalLevels[index], nodes + index);
        }
        budget.charge(4L * ((long) live.end() + firstEdge[ranks] + nodes));
        children = new int[firstEdge[ranks]];
        rank = new int[nodes + terminalLevels.length];
        Arrays.fill(rank, nodes, rank.length, ranks);
        int[] numbers = copy(table, live);
        roots = new int[storedRoots.length];
        Arrays.setAll(roots, i -> number(live.moved(storedRoots[i]), numbers));
    }

    /** Returns the number of each node, by its offset among the survivors. */
    private int[] copy(NodeTable table, Survivors live) {
        int[] numbers = new int[live.end()];
        int[] next = firstNode.clone();
        for (int node = live.next(0), offset = 1; node >= 0; node = live.next(node)) {
            int r = table.rank(node);
            numbers[offset] = next[r]++;
            rank[numbers[offset]] = r;
            int edge = firstEdge(numbers[offset]);
            for (int outcome = 0; outcome < arity[r]; outcome++) {
                children[edge + outcome] = number(live.moved(table.child(node, outcome)), numbers);
            }
            node += arity[r] + 1;
            offset += arity[r] + 1;
        }
        return numbers;
    }

    private int number(int diagram, int[] numbers) {
        return diagram < 0 ? nodes + ~diagram : numbers[diagram];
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

    int terminal(long level) {
        return terminals.get(level);
    }

    /** The ascending levels at the terminals below a root. */
    long[] levelsBelow(int root) {
        if (root >= nodes) {
            return new long[] {level(root)};
        }
        BitSet seen = new BitSet();
        IntList open = new IntList();
        open.add(root);
        long[] levels = new long[4];
        int found = 0;
        while (open.size() > 0 && found < terminalLevels.length) {
            int node = open.removeLast();
            for (int edge = firstEdge(node), end = edge + arity[rank[node]]; edge < end; edge++) {
                int child = children[edge];
                if (!seen.get(child - root) && child < nodes) {
                    open.add(child);
                } else if (!seen.get(child - root)) {
                    levels = found < levels.length ? levels : Arrays.copyOf(levels, 2 * found);
                    levels[found++] = level(child);
                }
                seen.set(child - root);
            }
        }
        return Vectors.distinct(Arrays.copyOf(levels, found));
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

    /** Gives each node of one rank the mean of its children's values. */
    void pull(int r, double[] weights, double[] values) {
        int edge = firstEdge[r];
        for (int node = firstNode[r]; node < firstNode[r + 1]; node++) {
            double sum = 0;
            for (double weight : weights) {
                sum += weight * values[children[edge++]];
            }
            values[node] = sum;
        }
    }
}
