package org.cofault.solver.operator;

/** The first input, or 0 if any other is 0. */
public record Guarded() implements Operator {
    @Override
    public long apply(long[] inputs) {
        for (long level : inputs) {
            if (level == 0) {
                return 0;
            }
        }
        return inputs[0];
    }

    @Override
    public Fold fold(long[] bounds) {
        return (state, position, level) -> position == 0 || level == 0 ? level : state;
    }
}
