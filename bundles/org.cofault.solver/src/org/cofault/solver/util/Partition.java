package org.cofault.solver.util;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0, which start apart and can be joined. */
public final class Partition {
    private final int[] leaders;

    public Partition(int size) {
        leaders = IntStream.range(0, size).toArray();
    }

    public void join(int one, int other) {
        leaders[leader(other)] = leader(one);
    }

    public int leader(int member) {
        int at = member;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }

    /** Some members by their sets, each ascending, in the order of their least. */
    public List<int[]> sets(BitSet members) {
        Map<Integer, IntList> sets = new LinkedHashMap<>();
        members.stream().forEach(member -> sets.computeIfAbsent(leader(member), key -> new IntList())
                .add(member));
        return sets.values().stream().map(IntList::toArray).toList();
    }
}
