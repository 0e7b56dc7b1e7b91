package org.cofault.solver.repair;

import java.util.List;
import java.util.stream.IntStream;
import org.cofault.solver.util.IntList;

/** A crew in the states of a chain. Its cells name the pool of each member that waits, unless all are of one. */
final class Workshop {
    final List<Pool> pools;

    private final int size;
    private final int cell;
    private final int places;

    /** Adds the highest value of each of its cells. */
    Workshop(int size, List<Pool> pools, IntList cells) {
        this.size = size;
        this.pools = pools;
        cell = cells.size();
        places = pools.size() == 1
                ? 0
                : Math.max(
                        0, pools.stream().mapToInt(pool -> pool.members.length).sum() - size);
        IntStream.range(0, places).forEach(place -> cells.add(pools.size()));
    }

    int underRepair(int[] state, Pool pool) {
        int count = pool.count(state, Pool.FAILED);
        int mark = pools.indexOf(pool) + 1;
        for (int place = 0; place < places; place++) {
            count -= state[cell + place] == mark ? 1 : 0;
        }
        return Math.min(size, count);
    }

    /** Whether it matters in which order so many more come. */
    boolean ordersNext(int[] state, int count) {
        return places > 0 && waiting(state) + count > 0;
    }

    /** To be called before the member counts as failed. */
    void admit(int[] state, Pool pool) {
        if (ordersNext(state, 1)) {
            state[cell + waiting(state)] = pools.indexOf(pool) + 1;
        }
    }

    void callNext(int[] state) {
        if (places > 0) {
            System.arraycopy(state, cell + 1, state, cell, places - 1);
            state[cell + places - 1] = 0;
        }
    }

    /** Below 0 while some of the crew are idle. */
    private int waiting(int[] state) {
        return pools.stream().mapToInt(pool -> pool.count(state, Pool.FAILED)).sum() - size;
    }
}
