package org.cofault.solver.diagram;

import java.util.Arrays;
import org.cofault.solver.Budget;

/**
 * Applies small operations depth first. Its memo outlasts an operation, so that a row of similar ones, as in a vote,
 * each
 * cost only what is new.
 */
final class MemoisedProduct {
    private static final int MOST_ENTRIES = 1 << 16;

    private final NodeTable nodes;
    private final Budget budget;

    /** Lossy: operation, two operands, result. */
    private int[] memo = new int[4 * 32];

    private Operation operation;
    private long work;
    private long limit;

    MemoisedProduct(NodeTable nodes, Budget budget) {
        this.nodes = nodes;
        this.budget = budget;
    }

    /** The pairs of nodes visited so far. */
    long work() {
        return work;
    }

    /** The result, or {@link NodeTable#OPEN} if it takes more than the given work. */
    int apply(Operation applied, int left, int right, int mostWork) {
        operation = applied;
        limit = work + mostWork;
        return apply(left, right);
    }

    /** To be called when nodes have moved. */
    void forget() {
        Arrays.fill(memo, 0);
    }

    private int apply(int left, int right) {
        int decisive = operation.decisive(left, right);
        if (decisive != NodeTable.OPEN) {
            return decisive;
        }
        return operation.isExtremum() && left > right ? memoised(right, left) : memoised(left, right);
    }

    private int memoised(int left, int right) {
        int hash = NodeTable.mix(NodeTable.mix(operation.code(), left), right) << 2;
        int slot = hash & (memo.length - 1);
        if (memo[slot + 1] == left && memo[slot + 2] == right && memo[slot] == operation.code()) {
            return memo[slot + 3];
        }
        if (work >= limit) {
            return NodeTable.OPEN;
        }
        if (++work > memo.length / 2 && memo.length < 4 * MOST_ENTRIES) {
            widen();
        }
        int result = (left & right) < 0 ? operation.onTerminals(nodes, left, right) : expand(left, right);
        if (result != NodeTable.OPEN) {
            slot = hash & (memo.length - 1);
            memo[slot] = operation.code();
            memo[slot + 1] = left;
            memo[slot + 2] = right;
            memo[slot + 3] = result;
        }
        return result;
    }

    private int expand(int left, int right) {
        int rank = Math.min(nodes.rank(left), nodes.rank(right));
        boolean splitLeft = nodes.rank(left) == rank;
        boolean splitRight = nodes.rank(right) == rank;
        int[] children = new int[nodes.arity(rank)];
        for (int i = 0; i < children.length; i++) {
            children[i] = apply(splitLeft ? nodes.child(left, i) : left, splitRight ? nodes.child(right, i) : right);
            if (children[i] == NodeTable.OPEN) {
                return NodeTable.OPEN;
            }
        }
        return nodes.node(rank, children, 0);
    }

    /** An entry now belongs at its old slot or at its twin in the new half, so it goes into both. */
    private void widen() {
        budget.charge(4L * memo.length);
        int[] old = memo;
        memo = Arrays.copyOf(old, 2 * old.length);
        System.arraycopy(old, 0, memo, old.length, old.length);
    }
}
