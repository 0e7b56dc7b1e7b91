package org.cofault.solver.operator;

/** 1 if the one input meets a demand, else 0. */
public record AtLeast(long demand) implements Operator {
    @Override
    public long apply(long[] inputs) {
        return inputs[0] >= demand ? 1 : 0;
    }

    @Override
    public Fold fold(long[] bounds) {
        return (state, position, level) -> level >= demand ? 1 : 0;
    }
}
