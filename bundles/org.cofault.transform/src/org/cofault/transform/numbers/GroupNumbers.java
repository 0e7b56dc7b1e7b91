package org.cofault.transform.numbers;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Lifetime;
import org.cofault.solver.time.Schedule;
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
    private GroupNumbers longRun;

    public GroupNumbers(CcfGroup group, Valuation valuation) {
        shares = GroupShares.of(group, valuation);
        byHazard = GroupShares.splitsHazard(group);
        behaviour = GroupShares.memberBehaviour(group);
        states = Laws.states(behaviour, valuation);
        lifetime = Laws.lifetime(behaviour, valuation);
    }

    private GroupNumbers(GroupNumbers other, Evolution states) {
        shares = other.shares;
        byHazard = other.byHazard;
        behaviour = other.behaviour;
        this.states = states;
        lifetime = other.lifetime;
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
        if (byHazard && states instanceof Evolution.Tested tested) {
            return new Evolution.Tested(shares[order - 1] * tested.rate(), tested.interval(), tested.first());
        }
        return following((numbers, time) -> {
            double hazard = numbers.eventHazard(order, time);
            return new double[] {-Math.expm1(-hazard), Math.exp(-hazard)};
        });
    }

    /** See {@link SymmetricGroup#next}. */
    public Evolution step(int position, int failedBefore) {
        return following((numbers, time) -> numbers.solve(time).next(position, failedBefore));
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

    /** Probabilities that follow from those of a member, and so change when these do. */
    private Evolution following(BiFunction<GroupNumbers, Double, double[]> weights) {
        if (!Behaviours.changesWithTime(behaviour)) {
            return new Evolution.Constant(weights.apply(this, 0.0));
        }
        return new Evolution() {
            @Override
            public double[] at(double time) {
                return weights.apply(GroupNumbers.this, time);
            }

            @Override
            public List<Schedule> schedules() {
                return states.schedules();
            }

            @Override
            public double pace() {
                return states.pace();
            }

            @Override
            public DoubleStream landmarks() {
                return states.landmarks();
            }

            @Override
            public Evolution longRun() {
                return schedules().isEmpty()
                        ? Evolution.super.longRun()
                        : inTheLongRun().following(weights);
            }
        };
    }

    private GroupNumbers inTheLongRun() {
        longRun = longRun == null ? new GroupNumbers(this, states.longRun()) : longRun;
        return longRun;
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
