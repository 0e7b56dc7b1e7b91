package org.cofault.solver.operator;

/** A function of levels, kept as a rule and never as a dense table. */
public interface Operator {
    long apply(long[] inputs);

    /** The same function one input at a time, for inputs that do not exceed the given bounds. */
    Fold fold(long[] bounds);

    /** A level that the result never exceeds. The default suits functions that never fall as an input rises. */
    default long bound(long[] bounds) {
        return apply(bounds);
    }

    /** Whether its result can take far more levels than its inputs do. */
    default boolean addsLevels() {
        return false;
    }
}
