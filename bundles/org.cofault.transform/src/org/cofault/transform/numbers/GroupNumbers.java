package org.cofault.transform.numbers;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Lifetime;
import org.cofault.solver.time.SymmetricGroup;
import org.cofault.transform.calculus.StateScope;

/** The probabilities of the events of one parametric group. */
public final class GroupNumbers {
    private final double[] shares;
    private final boolean byHazard;
    private final Behaviour behaviour;
    private final Evolution states;
    private final Optional<Lifetime> lifetime;

    private double solvedTime = Double.NaN;
    private SymmetricGroup solved;

    public GroupNumbers(CcfGroup group, Valuation valuation) {
        shares = GroupShares.of(group, valuation);
        byHazard = GroupShares.splitsHazard(group);
        behaviour = GroupShares.memberBehaviour(group);
        states = Laws.states(behaviour, valuation);
        lifetime = Laws.lifetime(behaviour, valuation);
    }

    /** The law of one event that hits so many members; empty unless the members' failures last. */
    public Optional<Lifetime> eventLifetime(int order) {
        double share = shares[order - 1];
        return lifetime.map(whole -> byHazard ? whole.hazardShare(share) : whole.probabilityShare(share));
    }

    /** One event that hits so many members. */
    public Evolution event(int order) {
        if (lifetime.isPresent()) {
            return new Evolution.Failure(eventLifetime(order).orElseThrow());
        }
        Evolution event = time -> {
            double hazard = eventHazard(order, time);
            return new double[] {-Math.expm1(-hazard), Math.exp(-hazard)};
        };
        return frozenIfFixed(event);
    }

    /** See {@link SymmetricGroup#next}. */
    public Evolution step(int position, int failedBefore) {
        return frozenIfFixed(time -> solve(time).next(position, failedBefore));
    }

    /** The total probability Q of a member, as its behaviour gives it. */
    public double statedTotal(double time) {
        return share(StateScope.FAILED, time);
    }

    /** The probability that at least one event hits a given member. */
    public double resultingTotal(double time) {
        double hazard = IntStream.rangeClosed(1, shares.length)
                .filter(k -> shares[k - 1] > 0)
                .mapToDouble(k -> GroupShares.setsOf(shares.length, k) * eventHazard(k, time))
                .sum();
        return -Math.expm1(-hazard);
    }

    private Evolution frozenIfFixed(Evolution evolution) {
        return Behaviours.changesWithTime(behaviour) ? evolution : new Evolution.Constant(evolution.at(0));
    }

    private synchronized SymmetricGroup solve(double time) {
        if (time != solvedTime) {
            solved = new SymmetricGroup(IntStream.rangeClosed(1, shares.length)
                    .mapToDouble(k -> eventHazard(k, time))
                    .toArray());
            solvedTime = time;
        }
        return solved;
    }

    private double eventHazard(int order, double time) {
        double share = shares[order - 1];
        if (share == 0) {
            return 0;
        }
        if (lifetime.isPresent()) {
            return eventLifetime(order).orElseThrow().hazard(time);
        }
        double failed = statedTotal(time);
        double working = share(StateScope.WORKING, time);
        if (!byHazard) {
            return share * failed < 0.5 ? -Math.log1p(-share * failed) : -Math.log(1 - share + share * working);
        }
        return -share * (failed < 0.5 ? Math.log1p(-failed) : Math.log(working));
    }

    private double share(StateScope scope, double time) {
        double[] weights = states.at(time);
        return Behaviours.statesIn(behaviour, scope)
                .mapToDouble(state -> weights[state])
                .sum();
    }
}
