package org.cofault.solver.dynamic;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cofault.solver.dynamic.FaultTree.Dependency;
import org.cofault.solver.time.Lifetime;

/**
 * Draws the life of a dynamic tree with any laws. It is for one thread.
 *
 * <p>Each basic element fails when the hazard that it has gathered reaches a unit exponential draw. When the share of
 * its rate changes, it goes on from the age at which the new rate would have gathered as much. While a restriction
 * forbids its failure, it does not age.
 */
public final class Trajectory {
    private final Rules rules;
    private final char[] fresh;
    private final List<Dependency> atStart;
    private final int[] basics;
    private final Lifetime[] laws;
    private final Runnable onOpenOrder;
    private final double[] failures;

    /** For each basic element: its draw; its share; the last share above 0, and its age under that; since when. */
    private final double[] thresholds;

    private final double[] shares;
    private final double[] ageingShares;
    private final double[] ages;
    private final double[] since;
    private final double[] due;
    private char[] state;
    private double now;

    /** The callback hears when forced failures had no known worst order and were taken as numbered. */
    public Trajectory(Rules rules, Runnable onOpenOrder) {
        this.rules = rules;
        this.onOpenOrder = onOpenOrder;
        FaultTree tree = rules.tree();
        fresh = rules.fresh();
        atStart = rules.atStart();
        laws = tree.elements().stream().map(FaultTree.Element::lifetime).toArray(Lifetime[]::new);
        basics = IntStream.range(0, laws.length)
                .filter(e -> laws[e] != null && !(laws[e] instanceof Lifetime.AtStart))
                .toArray();
        failures = new double[laws.length];
        thresholds = new double[laws.length];
        shares = new double[laws.length];
        ageingShares = new double[laws.length];
        ages = new double[laws.length];
        since = new double[laws.length];
        due = new double[laws.length];
    }

    /** The time at which each element fails, or infinity if it does not by the horizon. The array is reused. */
    public double[] draw(SplittableRandom random, double horizon) {
        Arrays.fill(failures, Double.POSITIVE_INFINITY);
        for (int basic : basics) {
            thresholds[basic] = random.nextExponential();
            shares[basic] = 0;
            ageingShares[basic] = 1;
            ages[basic] = 0;
            due[basic] = Double.POSITIVE_INFINITY;
        }
        now = 0;
        state = fresh.clone();
        toss(atStart, random);
        settle(rules.tree().oneAtATime() ? state : rules.failTogether(state), random);
        for (int next = earliest(); next >= 0 && due[next] <= horizon; next = earliest()) {
            now = due[next];
            settle(rules.fail(state, next), random);
        }
        return failures;
    }

    private void settle(char[] first, SplittableRandom random) {
        char[] next = first;
        while (next != null) {
            List<Dependency> triggered = rules.triggered(state, next);
            state = next;
            toss(triggered, random);
            List<char[]> options = rules.nextForced(state);
            if (options.size() > 1) {
                onOpenOrder.run();
            }
            next = options.isEmpty() ? null : options.get(0);
        }
        for (int e = 0; e < state.length; e++) {
            if (Rules.status(state, e) == Rules.FAILED) {
                failures[e] = Math.min(failures[e], now);
            }
        }
    }

    private void toss(List<Dependency> dependencies, SplittableRandom random) {
        for (Dependency dependency : dependencies) {
            if (random.nextDouble() < dependency.probability()) {
                state[dependency.dependent()] |= Rules.PENDING;
            }
        }
    }

    private int earliest() {
        boolean restricted = !rules.tree().restrictions().isEmpty();
        int earliest = -1;
        for (int basic : basics) {
            if (Rules.status(state, basic) == Rules.WORKING) {
                reschedule(basic, restricted && rules.fail(state, basic) == null ? 0 : rules.share(state, basic));
                if (due[basic] < (earliest < 0 ? Double.POSITIVE_INFINITY : due[earliest])) {
                    earliest = basic;
                }
            }
        }
        return earliest;
    }

    private void reschedule(int basic, double share) {
        if (share == shares[basic]) {
            return;
        }
        ages[basic] += shares[basic] > 0 ? now - since[basic] : 0;
        since[basic] = now;
        shares[basic] = share;
        due[basic] = Double.POSITIVE_INFINITY;
        if (share > 0) {
            ages[basic] = laws[basic].equivalentAge(ages[basic], ageingShares[basic] / share);
            ageingShares[basic] = share;
            due[basic] = now + Math.max(0, laws[basic].timeOf(thresholds[basic] / share) - ages[basic]);
        }
    }
}
