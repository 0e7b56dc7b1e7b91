package org.cofault.solver.operator;

import org.cofault.solver.LimitException;

/** Operators whose inputs may be reordered and regrouped freely. */
public enum Associative implements Operator {
    MIN,
    MAX,
    SUM;

    public long combine(long left, long right) {
        return switch (this) {
            case MIN -> Math.min(left, right);
            case MAX -> Math.max(left, right);
            case SUM -> add(left, right);
        };
    }

    @Override
    public long apply(long[] inputs) {
        long result = inputs[0];
        for (int i = 1; i < inputs.length; i++) {
            result = combine(result, inputs[i]);
        }
        return result;
    }

    @Override
    public Fold fold(long[] bounds) {
        return (state, position, level) -> position == 0 ? level : combine(state, level);
    }

    @Override
    public boolean addsLevels() {
        return this == SUM;
    }

    private static long add(long left, long right) {
        long sum = left + right;
        if (sum < 0) {
            throw new LimitException("a sum of its levels needs more than 18 digits; round the levels");
        }
        return sum;
    }
}
