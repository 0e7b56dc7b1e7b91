package org.cofault.solver.diagram;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongBinaryOperator;
import org.cofault.solver.Budget;
import org.cofault.solver.util.IntList;

/** Operations on decision diagrams. A run of them can pause, and goes on when it is asked for again from its start. */
final class DiagramAlgebra {
    private static final int MIN = 1;
    private static final int MAX = 2;

    /** An operation that takes more is done by layers. */
    private static final int MOST_MEMOISED_WORK = 1 << 10;

    /** The work allowed is used up. */
    static final class Paused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Paused() {
            super(null, null, false, false);
        }
    }

    private final NodeTable nodes;
    private final Budget budget;
    private final MemoisedProduct memoised;
    private final Pruning pruning;
    private LayeredProduct layered;

    /** The results of the current run. */
    private final IntList results = new IntList();

    private int asked;
    private int lastCode = MAX;
    private AtomicLong workLimit;

    /** @param pruning null for exact results */
    DiagramAlgebra(NodeTable nodes, Pruning pruning, Budget budget) {
        this.nodes = nodes;
        this.pruning = pruning;
        this.budget = budget;
        memoised = new MemoisedProduct(nodes, budget);
    }

    /** The pairs of nodes visited so far. */
    long work() {
        return memoised.work() + (layered == null ? 0 : layered.work());
    }

    /** How far the current run is: its operations done, and the share of the ranks passed in the next. */
    double progress() {
        return results.size() + (isDescending() ? layered.rank() / (nodes.ranks() + 1.0) : 0);
    }

    /** Starts a run, or the paused one again. */
    void beginRun(AtomicLong limit) {
        workLimit = limit;
        asked = 0;
    }

    void endRun() {
        results.clear();
    }

    /** The lesser of two diagrams, neither of which exceeds the bound or falls below 0. */
    int min(int left, int right, long bound) {
        return apply(new Operation(MIN, Math::min, nodes.terminal(0), nodes.terminal(bound)), left, right);
    }

    /** The greater of two diagrams, neither of which exceeds the bound or falls below 0. */
    int max(int left, int right, long bound) {
        return apply(new Operation(MAX, Math::max, nodes.terminal(bound), nodes.terminal(0)), left, right);
    }

    /** Applies the rule to those pairs of terminals that can occur together. */
    int combine(LongBinaryOperator rule, int left, int right) {
        return apply(new Operation(++lastCode, rule, NodeTable.OPEN, NodeTable.OPEN), left, right);
    }

    /** Between runs, frees every node that the roots do not reach, and replaces the roots by their new offsets. */
    void collect(int[] roots) {
        nodes.collect(roots);
        memoised.forget();
        if (pruning != null) {
            pruning.forget();
        }
    }

    private int apply(Operation operation, int left, int right) {
        if (asked == results.size()) {
            results.add(isDescending() ? resume() : compute(operation, left, right));
        }
        return results.get(asked++);
    }

    private int compute(Operation operation, int left, int right) {
        checkWork();
        int result = pruning == null ? memoised.apply(operation, left, right, MOST_MEMOISED_WORK) : NodeTable.OPEN;
        if (result != NodeTable.OPEN) {
            return result;
        }
        layered = layered == null ? new LayeredProduct(nodes, pruning, budget) : layered;
        layered.begin(operation, left, right);
        return resume();
    }

    private int resume() {
        while (isDescending()) {
            checkWork();
            layered.descend();
        }
        return layered.ascend();
    }

    private boolean isDescending() {
        return layered != null && layered.rank() >= 0;
    }

    private void checkWork() {
        budget.monitor().poll();
        if (work() > workLimit.get()) {
            throw new Paused();
        }
    }
}
