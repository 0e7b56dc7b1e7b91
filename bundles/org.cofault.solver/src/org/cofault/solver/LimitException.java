package org.cofault.solver;

/** An exact answer would take more memory or work than is allowed. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int node;

    public LimitException(String reason) {
        this(reason, -1);
    }

    public LimitException(String reason, int node) {
        super(reason);
        this.node = node;
    }

    /** The node of the network that was too hard, or -1. */
    public int node() {
        return node;
    }
}
