package org.cofault.solver.diagram;

import org.cofault.solver.Budget;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.util.IntList;
import org.cofault.solver.util.TupleIndex;

/**
 * The minimal cut sets of one module with two levels, as a zero-suppressed diagram (Minato 1993) built after
 * Rauzy (1993). A node either takes the leaf of its rank or leaves it. Nodes come after those below them.
 */
public final class SetFamily {
    /** The family without any set. */
    public static final int NONE = 0;
    /** The family of the empty set alone. */
    public static final int EMPTY_SET = 1;

    private static final int BYTES_PER_ENTRY = 100;

    private final FlatDiagram diagram;
    private final Budget budget;
    private final boolean monotone;
    private final TupleIndex nodes = new TupleIndex(3);
    private final TupleIndex pairs = new TupleIndex(2);
    private final IntList differences = new IntList();
    private final int[] minimal;
    private final int root;

    /**
     * Takes a circuit from {@link OrderRace} whose leaves have failed at their first level, as it has at 0. Unless it
     * is monotone, a cut set is one that fails it while all other leaves work.
     */
    public SetFamily(Circuit circuit, boolean monotone, Budget budget) {
        this.monotone = monotone;
        this.budget = budget;
        diagram = ((DiagramCircuit) circuit).diagram();
        nodes.add(new long[] {Integer.MAX_VALUE, NONE, NONE});
        nodes.add(new long[] {Integer.MAX_VALUE, EMPTY_SET, EMPTY_SET});
        minimal = new int[diagram.size()];
        for (int node = minimal.length - 1; node >= 0; node--) {
            if (node >= diagram.nodes) {
                minimal[node] = diagram.level(node) == 0 ? EMPTY_SET : NONE;
            } else {

                int failed = minimal[diagram.children[diagram.firstEdge(node)]];
                int working = minimal[diagram.children[diagram.firstEdge(node) + 1]];
                minimal[node] = node(diagram.rank[node], difference(failed, working), working);
            }
        }
        root = minimal[diagram.roots[0]];
    }

    public int root() {
        return root;
    }

    public int leaf(int node) {
        return (int) nodes.get(node, 0);
    }

    public int taking(int node) {
        return (int) nodes.get(node, 1);
    }

    public int leaving(int node) {
        return (int) nodes.get(node, 2);
    }

    private int node(int rank, int taking, int leaving) {
        if (taking == NONE) {
            return leaving;
        }
        int known = nodes.size();
        int node = nodes.add(new long[] {rank, taking, leaving});
        budget.charge(node == known ? BYTES_PER_ENTRY : 0);
        return node;
    }

    /**
     * Takes out the sets that hold a removed one. For a monotone function these are just the removed ones themselves.
     */
    private int difference(int family, int removed) {
        if (family == removed || family == NONE || !monotone && removed == EMPTY_SET) {
            return NONE;
        }
        if (removed == NONE) {
            return family;
        }
        if (leaf(removed) < leaf(family)) {
            return difference(family, leaving(removed));
        }
        int pair = pairs.add(new long[] {family, removed});
        if (pair == differences.size()) {
            budget.charge(BYTES_PER_ENTRY);
            differences.add(NONE);
            boolean same = leaf(family) == leaf(removed);
            int taking = same ? difference(taking(family), taking(removed)) : taking(family);
            taking = monotone ? taking : difference(taking, same ? leaving(removed) : removed);
            differences.set(
                    pair, node(leaf(family), taking, difference(leaving(family), same ? leaving(removed) : removed)));
        }
        return differences.get(pair);
    }
}
