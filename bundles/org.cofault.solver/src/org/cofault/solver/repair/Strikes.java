package org.cofault.solver.repair;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.util.CombinatoricsUtils;

/** Works out the states that can follow when several members of a plant may fail at one moment. */
final class Strikes {
    /** Takes a state, which it may keep, with a rate or a probability. */
    @FunctionalInterface
    interface Sink {
        void add(int[] state, double weight);
    }

    private final Map<List<Object>, double[]> eventRates = new HashMap<>();

    /** Each member of a pool is hit with the chance of the pool. */
    void byChance(int[] state, List<Pool> pools, double[] chances, double weight, Sink sink) {
        byChance(state, pools, chances, new int[pools.size()], 0, weight, sink);
    }

    /** The events of a group that hit several members and fail at least one. */
    void byEvents(int[] state, List<Pool> pools, List<Double> rates, Sink sink) {
        int working = pools.stream().mapToInt(pool -> pool.exposed(state)).sum();
        double[] byCount = eventRates.computeIfAbsent(List.of(rates, working), key -> ratesOfSets(rates, working));
        int[] counts = IntStream.rangeClosed(1, working)
                .filter(count -> byCount[count] > 0)
                .toArray();
        for (int count : counts) {
            choose(state, pools, new int[pools.size()], 0, count, working, byCount[count], sink);
        }
    }

    /** So many of each pool fail. Where they queue, each order is as likely. */
    void fail(int[] state, List<Pool> pools, int[] counts, double weight, Sink sink) {
        Workshop ordering = null;
        int coming = 0;
        for (int i = 0; i < counts.length && ordering == null; i++) {
            Workshop workshop = pools.get(i).workshop;
            if (counts[i] > 0 && workshop != null) {
                coming = IntStream.range(0, counts.length)
                        .filter(j -> pools.get(j).workshop == workshop)
                        .map(j -> counts[j])
                        .sum();
                ordering = workshop.ordersNext(state, coming) ? workshop : null;
            }
        }
        if (ordering == null) {
            int[] next = state.clone();
            for (int i = 0; i < counts.length; i++) {
                pools.get(i).move(next, Pool.WORKING, pools.get(i).struck, counts[i]);
            }
            sink.add(next, weight);
            return;
        }
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0 && pools.get(i).workshop == ordering) {
                int[] next = state.clone();
                ordering.admit(next, pools.get(i));
                pools.get(i).move(next, Pool.WORKING, Pool.FAILED, 1);
                double share = (double) counts[i]-- / coming;
                fail(next, pools, counts, weight * share, sink);
                counts[i]++;
            }
        }
    }

    /** The chance of so many hits in so many tries. */
    static double binomial(int tries, int hits, double chance) {
        if (tries <= 1 || chance == 0 || chance == 1) {
            return Math.pow(chance, hits) * Math.pow(1 - chance, tries - hits);
        }
        return new BinomialDistribution(tries, chance).probability(hits);
    }

    private void byChance(
            int[] state, List<Pool> pools, double[] chances, int[] counts, int next, double weight, Sink sink) {
        if (next == counts.length) {
            fail(state, pools, counts, weight, sink);
            return;
        }
        int exposed = pools.get(next).exposed(state);
        for (int count = 0; count <= exposed; count++) {
            double share = weight * binomial(exposed, count, chances[next]);
            if (share > 0) {
                counts[next] = count;
                byChance(state, pools, chances, counts, next + 1, share, sink);
            }
        }
    }

    private void choose(
            int[] state, List<Pool> pools, int[] counts, int next, int wanted, int left, double rate, Sink sink) {
        if (next == counts.length) {
            fail(state, pools, counts, rate, sink);
            return;
        }
        int exposed = pools.get(next).exposed(state);
        for (int count = Math.max(0, wanted - (left - exposed)); count <= Math.min(exposed, wanted); count++) {
            counts[next] = count;
            choose(
                    state,
                    pools,
                    counts,
                    next + 1,
                    wanted - count,
                    left - exposed,
                    rate * CombinatoricsUtils.binomialCoefficientDouble(exposed, count),
                    sink);
        }
    }

    /** For each number of working members, the rate at which just one given set of that many fails. */
    private static double[] ratesOfSets(List<Double> rates, int working) {
        double[] byCount = new double[working + 1];
        int others = rates.size() - working;
        for (int order = 2; order <= rates.size(); order++) {
            for (int count = Math.max(1, order - others);
                    rates.get(order - 1) > 0 && count <= Math.min(order, working);
                    count++) {
                byCount[count] +=
                        rates.get(order - 1) * CombinatoricsUtils.binomialCoefficientDouble(others, order - count);
            }
        }
        return byCount;
    }
}
