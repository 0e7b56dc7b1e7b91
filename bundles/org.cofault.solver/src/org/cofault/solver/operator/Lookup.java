package org.cofault.solver.operator;

import java.util.Arrays;
import java.util.stream.LongStream;

/** The result of the first row whose conditions the inputs meet. */
public final class Lookup implements Operator {
    /** A condition that every level meets. */
    public static final long ANY = -1;
    /** A condition that no level meets. */
    public static final long NONE = -2;

    private final long[][] conditions;
    private final long[] results;
    private final int[] lastCondition;

    public Lookup(long[][] conditions, long[] results) {
        this.conditions = conditions;
        this.results = results;
        lastCondition = new int[results.length];
        for (int row = 0; row < results.length; row++) {
            int last = conditions[row].length - 1;
            while (last >= 0 && conditions[row][last] == ANY) {
                last--;
            }
            lastCondition[row] = last;
        }
    }

    @Override
    public long apply(long[] inputs) {
        int row = firstMatch(inputs);
        if (row < 0) {
            throw new NoMatchingRowException(this);
        }
        return results[row];
    }

    /** The number of the first row that matches, or -1. */
    public int firstMatch(long[] inputs) {
        for (int row = 0; row < results.length; row++) {
            int position = 0;
            while (position < inputs.length && matches(row, position, inputs[position])) {
                position++;
            }
            if (position == inputs.length) {
                return row;
            }
        }
        return -1;
    }

    public LongStream results() {
        return Arrays.stream(results);
    }

    @Override
    public long bound(long[] bounds) {
        return results().max().orElseThrow();
    }

    /** The state lists the rows that may still be the first to match. */
    @Override
    public Fold fold(long[] bounds) {
        States states = new States(LongStream.range(0, results.length).toArray());
        return new Fold() {
            @Override
            public long step(long state, int position, long level) {
                return states.number(candidates(states.get(state), position, level));
            }

            @Override
            public long finish(long state) {
                return results[(int) states.get(state)[0]];
            }
        };
    }

    private long[] candidates(long[] rows, int position, long level) {
        long[] kept = new long[rows.length];
        int count = 0;
        for (long row : rows) {
            if (matches((int) row, position, level)) {
                kept[count++] = row;
                if (lastCondition[(int) row] <= position) {
                    break;
                }
            }
        }
        if (count == 0) {
            throw new NoMatchingRowException(this);
        }
        return Arrays.copyOf(kept, count);
    }

    private boolean matches(int row, int position, long level) {
        return conditions[row][position] == ANY || conditions[row][position] == level;
    }
}
