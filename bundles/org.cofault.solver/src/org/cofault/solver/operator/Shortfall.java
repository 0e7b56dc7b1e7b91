package org.cofault.solver.operator;

/** How far the first input is below the second, or 0. */
public record Shortfall() implements Operator {
    @Override
    public long apply(long[] inputs) {
        return Math.max(0, inputs[1] - inputs[0]);
    }

    @Override
    public Fold fold(long[] bounds) {
        return (state, position, level) -> position == 0 ? level : Math.max(0, level - state);
    }

    @Override
    public long bound(long[] bounds) {
        return bounds[1];
    }

    @Override
    public boolean addsLevels() {
        return true;
    }
}
