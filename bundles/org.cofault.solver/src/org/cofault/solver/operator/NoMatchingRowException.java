package org.cofault.solver.operator;

/** A table met a combination of inputs that none of its rows covers. */
public final class NoMatchingRowException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Lookup table;

    public NoMatchingRowException(Lookup table) {
        super("no row matches");
        this.table = table;
    }

    public Lookup table() {
        return table;
    }
}
