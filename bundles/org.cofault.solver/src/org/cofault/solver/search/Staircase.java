package org.cofault.solver.search;

import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Pairs of an amount and a hazard, none of which is as low as another in both. */
final class Staircase {
    private final NavigableMap<Long, Double> steps = new TreeMap<>();

    /** Adds the pair, unless one is as low in both. */
    boolean admits(long amount, double hazard) {
        Map.Entry<Long, Double> cheaper = steps.floorEntry(amount);
        if (cheaper != null && cheaper.getValue() <= hazard) {
            return false;
        }
        Iterator<Double> dearer = steps.tailMap(amount, true).values().iterator();
        while (dearer.hasNext() && dearer.next() >= hazard) {
            dearer.remove();
        }
        steps.put(amount, hazard);
        return true;
    }
}
