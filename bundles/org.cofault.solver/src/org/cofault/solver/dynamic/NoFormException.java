package org.cofault.solver.dynamic;

/** An engine cannot express a tree. The message says why. */
public final class NoFormException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int element;

    public NoFormException(String reason, int element) {
        super(reason);
        this.element = element;
    }

    /** The element that stands in the way. */
    public int element() {
        return element;
    }
}
