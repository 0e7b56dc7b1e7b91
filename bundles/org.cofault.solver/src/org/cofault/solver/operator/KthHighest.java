package org.cofault.solver.operator;

import java.util.Arrays;

/** The k-th highest input, counting from 1. */
public record KthHighest(int k) implements Operator {
    @Override
    public long apply(long[] inputs) {
        long[] sorted = inputs.clone();
        Arrays.sort(sorted);
        return sorted[inputs.length - k];
    }

    /** The state holds the extreme inputs so far, from whichever end is nearer, as pairs of level and count. */
    @Override
    public Fold fold(long[] bounds) {
        int fromBelow = bounds.length - k + 1;
        int kept = Math.min(k, fromBelow);
        int sign = k <= fromBelow ? -1 : 1;
        States states = new States(new long[0]);
        return new Fold() {
            @Override
            public long step(long state, int position, long level) {
                long[] runs = inserted(states.get(state), sign * level);
                if (position >= kept && --runs[runs.length - 1] == 0) {
                    runs = Arrays.copyOf(runs, runs.length - 2);
                }
                return states.number(runs);
            }

            @Override
            public long finish(long state) {
                long[] runs = states.get(state);
                return sign * runs[runs.length - 2];
            }
        };
    }

    private static long[] inserted(long[] runs, long key) {
        int at = 0;
        while (at < runs.length && runs[at] < key) {
            at += 2;
        }
        boolean known = at < runs.length && runs[at] == key;
        long[] result = Arrays.copyOf(runs, known ? runs.length : runs.length + 2);
        if (!known) {
            System.arraycopy(runs, at, result, at + 2, runs.length - at);
            result[at] = key;
            result[at + 1] = 0;
        }
        result[at + 1]++;
        return result;
    }
}
