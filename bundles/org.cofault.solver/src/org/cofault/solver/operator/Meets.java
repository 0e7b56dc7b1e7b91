package org.cofault.solver.operator;

/** Yields {@code working} if the first input is at least the second, else 0. */
public record Meets(long working) implements Operator {
    @Override
    public long apply(long[] inputs) {
        return inputs[0] >= inputs[1] ? working : 0;
    }

    @Override
    public Fold fold(long[] bounds) {
        return (state, position, level) -> position == 0 ? level : state >= level ? working : 0;
    }

    @Override
    public long bound(long[] bounds) {
        return working;
    }
}
