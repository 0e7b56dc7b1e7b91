package org.cofault.solver.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.solver.LimitException;

/** Numbers the states of a fold that do not fit into one long. */
final class States {
    private static final long MOST_CELLS = 30_000_000;
    private static final int OVERHEAD_CELLS = 12;

    private record Key(long[] cells) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && Arrays.equals(cells, key.cells);
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (long cell : cells) {
                hash = (hash + cell + 1) * 0x9E3779B97F4A7C15L;
                hash ^= hash >>> 31;
            }
            return (int) hash;
        }
    }

    private final Map<Key, Integer> numbers = new HashMap<>();
    private final List<long[]> states = new ArrayList<>();
    private long cells;

    /** The first state has the number 0. */
    States(long[] first) {
        number(first);
    }

    long number(long[] state) {
        Integer known = numbers.putIfAbsent(new Key(state), states.size());
        if (known != null) {
            return known;
        }
        cells += state.length + OVERHEAD_CELLS;
        if (cells > MOST_CELLS) {
            throw new LimitException("one of its operations has too many distinct partial results");
        }
        states.add(state);
        return states.size() - 1L;
    }

    long[] get(long number) {
        return states.get((int) number);
    }
}
