package org.cofault.solver.operator;

import java.util.Collections;
import java.util.List;

/**
 * Reads one digit from a joint pattern, and yields the level that stands for it.
 *
 * @param stride the level of the pattern in which this digit is 1 and all others are 0
 */
public record Digit(long stride, List<Long> results) implements Operator {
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
        return Collections.max(results);
    }

    private long level(long pattern) {
        return results.get((int) (pattern / stride % results.size()));
    }
}
