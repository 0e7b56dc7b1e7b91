package org.cofault.solver.operator;

import java.util.Arrays;

/** The first input picks one of the others: the i-th of them, counting from 0, when it is i times the unit. */
public record Choice(long unit) implements Operator {
    @Override
    public long apply(long[] inputs) {
        return inputs[1 + (int) (inputs[0] / unit)];
    }

    /** A negative state waits for the input at that position. */
    @Override
    public Fold fold(long[] bounds) {
        return (state, position, level) -> {
            if (position == 0) {
                return -1 - level / unit;
            }
            return state == -position ? level : state;
        };
    }

    @Override
    public long bound(long[] bounds) {
        return Arrays.stream(bounds).skip(1).max().orElseThrow();
    }
}
