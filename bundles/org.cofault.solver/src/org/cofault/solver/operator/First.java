package org.cofault.solver.operator;

/** The first input. It ties the others, which it ignores, into one network. */
public record First() implements Operator {
    @Override
    public long apply(long[] inputs) {
        return inputs[0];
    }

    @Override
    public Fold fold(long[] bounds) {
        return (state, position, level) -> position == 0 ? level : state;
    }
}
