package org.cofault.solver.operator;

/** 0 if a bit of the one input is set, else the working level. It takes one element out of a joint pattern. */
public record Bit(int index, long working) implements Operator {
    @Override
    public long apply(long[] inputs) {
        return level(inputs[0]);
    }

    @Override
    public Fold fold(long[] bounds) {
        return (state, position, pattern) -> level(pattern);
    }

    @Override
    public long bound(long[] bounds) {
        return working;
    }

    private long level(long pattern) {
        return (pattern >> index & 1) == 1 ? 0 : working;
    }
}
