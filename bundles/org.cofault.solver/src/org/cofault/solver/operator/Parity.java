package org.cofault.solver.operator;

/**
 * Yields {@code working} if the number of inputs at level 0 has the given parity, else 0. With one input this is the
 * test for not being failed (even) or its negation (odd).
 */
public record Parity(boolean odd, long working) implements Operator, Fold {
    @Override
    public long apply(long[] inputs) {
        long state = 0;
        for (long level : inputs) {
            state = step(state, 0, level);
        }
        return finish(state);
    }

    @Override
    public Fold fold(long[] bounds) {
        return this;
    }

    @Override
    public long bound(long[] bounds) {
        return working;
    }

    @Override
    public long step(long state, int position, long level) {
        return level == 0 ? 1 - state : state;
    }

    @Override
    public long finish(long state) {
        return (state == 1) == odd ? working : 0;
    }
}
