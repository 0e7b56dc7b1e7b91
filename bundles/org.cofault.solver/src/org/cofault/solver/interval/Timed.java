package org.cofault.solver.interval;

import java.util.List;

/**
 * A node of a discrete-time Bayesian network. Its value is 0 for a failure at the start, i for one in interval i, and
 * one more than the last interval for none.
 *
 * @param kernel null for a rank node
 * @param rank for a rank node, which of its parents' values it takes, counting from the earliest as 1
 */
record Timed(int id, List<Timed> parents, Kernel kernel, int rank) {
    /** A conditional distribution. */
    @FunctionalInterface
    interface Kernel {
        void give(long[] parents, Outcomes outcomes);
    }

    /** Takes each value that a node can have, with its probability. */
    @FunctionalInterface
    interface Outcomes {
        void add(long value, double probability);
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return "node " + id;
    }
}
