package org.cofault.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.cofault.solver.LimitException;
import org.cofault.solver.Monitor;
import org.cofault.solver.time.SmallChain;
import org.cofault.solver.util.Vectors;

/**
 * Carries a distribution of a chain forward in time, by uniformisation (Jensen 1953) or, where that takes too many
 * jumps and the chain is small, by the transitions over doubling steps. Neither subtracts.
 */
public final class Propagator {
    /** Up to this size, any span of time costs little. */
    public static final int MOST_DENSE = 800;

    private static final int DENSE_PRODUCTS = 30;
    private static final int EXTRA_JUMPS = 20;
    private static final double FIRST_LEG = 32;
    private static final double LONGEST_LEG = 512;
    private static final double MOST_WORK = 6e10;
    private static final double MOST_DRIFT = 1e-8;
    private static final double NOISE = 1e-14;
    private static final double NEGLIGIBLE = 1e-280;

    private final SparseChain chain;
    private final Monitor monitor;
    private final double[] exits;
    private final double fastest;
    private final double workPerJump;
    /** Over a power of two that holds at most one jump on average, over twice that, and so on. */
    private final List<double[][]> doublings = new ArrayList<>();
    /** For a result whose shape has settled, a bound on its relative drift in one jump. */
    private final Map<double[], Double> settled = new WeakHashMap<>();

    private double work;
    private double relativeError;

    public Propagator(SparseChain chain, Monitor monitor) {
        this.chain = chain;
        this.monitor = monitor;
        exits = chain.exitRates();
        fastest = Arrays.stream(exits).max().orElseThrow();
        workPerJump = chain.targets().length + 3.0 * exits.length;
    }

    public double fastest() {
        return fastest;
    }

    /** A bound for each probability given so far. It is 0 unless a shape was taken to have settled. */
    public double relativeError() {
        return relativeError;
    }

    /** Does not change the weights, but may return them. */
    public double[] advance(double[] weights, double span) {
        double sparse = (fastest * span + EXTRA_JUMPS) * workPerJump;
        double square = (double) exits.length * exits.length;
        if (fastest == 0 || span == 0) {
            return weights;
        }
        boolean dense = exits.length <= MOST_DENSE
                && sparse > DENSE_PRODUCTS * square
                && (!doublings.isEmpty() || work + sparse > DENSE_PRODUCTS * square * exits.length);
        return dense ? byDoublings(weights, span) : byLegs(weights, fastest * span);
    }

    private double[] byDoublings(double[] start, double span) {
        int least = -Math.getExponent(fastest) - 1;
        double[] weights = start;
        double rest = span;
        while (Math.getExponent(rest) >= least) {
            double[][] transitions = doubling(Math.getExponent(rest) - least, least);
            double[] next = new double[weights.length];
            for (int from = 0; from < next.length; from++) {
                double weight = weights[from];
                double[] row = transitions[from];
                for (int to = 0; to < row.length; to++) {
                    next[to] += weight * row[to];
                }
            }
            weights = next;
            rest -= Math.scalb(1.0, Math.getExponent(rest));
        }
        return uniformised(weights, fastest * rest);
    }

    private double[][] doubling(int count, int least) {
        if (doublings.isEmpty()) {
            double[][] rates = new double[exits.length][exits.length];
            IntStream.range(0, exits.length).forEach(state -> chain.spread(state, 1, rates[state]));
            doublings.add(new SmallChain(new double[exits.length], rates).transitions(Math.scalb(1.0, least), monitor));
        }
        while (doublings.size() <= count) {
            doublings.add(SmallChain.squared(doublings.get(doublings.size() - 1), monitor));
        }
        return doublings.get(count);
    }

    /**
     * If one leg changes the states that can be left by nearly one factor, no later leg spreads the factors further. So
     * once the spread of all legs to come is negligible, the shape is final and only drains into the absorbing states.
     */
    private double[] byLegs(double[] start, double jumps) {
        double[] weights = start;
        double drift = settled.getOrDefault(start, Double.POSITIVE_INFINITY);
        double left = jumps;
        for (double leg = FIRST_LEG; left > 0; leg = Math.min(LONGEST_LEG, 2 * leg)) {
            if (drift * left <= MOST_DRIFT) {
                relativeError = Math.max(relativeError, MOST_DRIFT);
                double[] end = drained(weights, left / fastest);
                settled.put(end, drift);
                return end;
            }
            if (work > MOST_WORK || leg == LONGEST_LEG && drift * leg < NOISE && left * workPerJump > MOST_WORK) {
                throw new LimitException(
                        "its Markov chain of " + exits.length + " states has rates too far apart for so long a time");
            }
            double taken = Math.min(leg, left);
            double[] next = uniformised(weights, taken);
            drift = (spread(weights, next) + Math.ulp(1.0)) / taken;
            weights = next;
            left -= taken;
        }
        return weights;
    }

    private double spread(double[] before, double[] after) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int state = 0; state < before.length; state++) {
            if (exits[state] > 0 && Math.max(before[state], after[state]) > NEGLIGIBLE) {
                least = Math.min(least, after[state] / before[state]);
                most = Math.max(most, after[state] / before[state]);
            }
        }
        return Double.isInfinite(most) ? most : most == 0 ? 0 : most / least - 1;
    }

    private double[] drained(double[] weights, double span) {
        double[] inflows = new double[weights.length];
        double live = 0;
        for (int state = 0; state < weights.length; state++) {
            chain.spread(state, weights[state], inflows);
            live += exits[state] > 0 ? weights[state] : 0;
        }
        double loss = IntStream.range(0, exits.length)
                .filter(state -> exits[state] == 0)
                .mapToDouble(state -> inflows[state])
                .sum();
        if (loss == 0) {
            return weights;
        }
        double kept = Math.exp(-loss / live * span);
        double stay = -Math.expm1(-loss / live * span) * live / loss;
        return IntStream.range(0, exits.length)
                .mapToDouble(state -> exits[state] > 0 ? weights[state] * kept : weights[state] + inflows[state] * stay)
                .toArray();
    }

    /** Terms are added until none changes any state beyond rounding, so that the rarest keep their digits too. */
    private double[] uniformised(double[] start, double jumps) {
        double[] sum = new double[start.length];
        double[] weights = start;
        double chance = Math.exp(-jumps);
        double total = 0;
        for (int count = 0; ; count++) {
            monitor.poll();
            boolean changed = count <= jumps;
            double[] next = new double[start.length];
            for (int state = 0; state < start.length; state++) {
                double weight = weights[state];
                if (weight > NEGLIGIBLE) {
                    changed |= chance * weight > Math.ulp(1.0) / 16 * sum[state] + NEGLIGIBLE;
                    sum[state] += chance * weight;
                    next[state] += weight * ((fastest - exits[state]) / fastest);
                    chain.spread(state, weight / fastest, next);
                }
            }
            work += workPerJump;
            total += chance;
            if (!changed) {
                return Vectors.divided(sum, total);
            }
            weights = next;
            chance *= jumps / (count + 1);
        }
    }
}
