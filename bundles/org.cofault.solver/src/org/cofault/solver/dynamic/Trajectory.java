package org.cofault.solver.dynamic;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cofault.solver.dynamic.FaultTree.Dependency;
import org.cofault.solver.time.Lifetime;
import org.cofault.solver.time.Wear;

/**
 * Draws the life of a dynamic tree with any laws. It is for one thread.
 *
 * <p>While a restriction forbids the failure of a basic element, it does not age.
 */
public final class Trajectory {
    private final Rules rules;
    private final char[] fresh;
    private final List<Dependency> atStart;
    private final int[] basics;
    private final Wear[] lives;
    private final Runnable onOpenOrder;
    private final double[] failures;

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
        Lifetime[] laws =
                tree.elements().stream().map(FaultTree.Element::lifetime).toArray(Lifetime[]::new);
        basics = IntStream.range(0, laws.length)
                .filter(e -> laws[e] != null && !(laws[e] instanceof Lifetime.AtStart))
                .toArray();
        failures = new double[laws.length];
        lives = Arrays.stream(laws).map(Wear::new).toArray(Wear[]::new);
        due = new double[laws.length];
    }

    /** The time at which each element fails, or infinity if it does not by the horizon. The array is reused. */
    public double[] draw(SplittableRandom random, double horizon) {
        Arrays.fill(failures, Double.POSITIVE_INFINITY);
        for (int basic : basics) {
            lives[basic].renew(random);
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
                due[basic] = lives[basic].due(
                        now, restricted && rules.fail(state, basic) == null ? 0 : rules.share(state, basic));
                if (due[basic] < (earliest < 0 ? Double.POSITIVE_INFINITY : due[earliest])) {
                    earliest = basic;
                }
            }
        }
        return earliest;
    }
}
