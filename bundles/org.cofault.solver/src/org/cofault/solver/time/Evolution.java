package org.cofault.solver.time;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** How the probabilities of a variable's outcomes go with time. Where there are two outcomes, failed comes first. */
@FunctionalInterface
public interface Evolution {
    double[] at(double time);

    /** Empty if only the probabilities are known, and not how they come about. It leaves out what tests do. */
    default Optional<Flux> flux(double time) {
        return asChain().flatMap(chain -> chain.flux(time));
    }

    /** The tests at which it jumps. */
    default List<Schedule> schedules() {
        return List.of();
    }

    /** What it comes to in the end: constant, or periodic in step with its tests. */
    default Evolution longRun() {
        return new Settled(at(Double.POSITIVE_INFINITY), this);
    }

    /** The rate of its fastest change, roughly; NaN if it is not known. */
    default double pace() {
        return asChain().map(SmallChain::pace).orElse(Double.NaN);
    }

    /** Times about which it may change abruptly. */
    default DoubleStream landmarks() {
        return DoubleStream.empty();
    }

    /** The same between tests as a Markov chain, if it is one. */
    default Optional<SmallChain> asChain() {
        return Optional.empty();
    }

    /** The limit of another evolution. */
    record Settled(double[] weights, Evolution origin) implements Evolution {
        @Override
        public double[] at(double time) {
            return weights;
        }

        @Override
        public Optional<Flux> flux(double time) {
            return origin.flux(Double.POSITIVE_INFINITY);
        }

        @Override
        public double pace() {
            return 0;
        }
    }

    /** Drawn once, at time 0. */
    record Constant(double... weights) implements Evolution {
        @Override
        public double[] at(double time) {
            return weights;
        }

        @Override
        public Optional<SmallChain> asChain() {
            double[][] rates = new double[weights.length][];
            Arrays.fill(rates, new double[weights.length]);
            return Optional.of(new SmallChain(weights, rates));
        }

        @Override
        public Optional<Flux> flux(double time) {
            return Optional.of(Flux.NONE);
        }

        @Override
        public double pace() {
            return 0;
        }
    }

    /** Fails once and for good. */
    record Failure(Lifetime lifetime) implements Evolution {
        @Override
        public double[] at(double time) {
            double failed = lifetime.failedBy(time);
            return new double[] {failed, failed < 0.5 ? 1 - failed : Math.exp(-lifetime.hazard(time))};
        }

        @Override
        public Optional<SmallChain> asChain() {
            if (lifetime instanceof Lifetime.Exponential exponential) {
                return new Repairable(exponential.rate(), 0).asChain();
            }
            return lifetime instanceof Lifetime.AtStart ? new Constant(at(0)).asChain() : Optional.empty();
        }

        @Override
        public Optional<Flux> flux(double time) {
            double survives = Math.exp(-lifetime.hazard(time));
            double rate =
                    survives == 0 || Double.isInfinite(time) ? 0 : lifetime.rate(Math.max(time, Double.MIN_NORMAL));
            return Optional.of(Flux.ofTwo(rate > 0 ? rate * survives : 0, 0));
        }

        @Override
        public double pace() {
            return lifetime instanceof Lifetime.AtStart ? 0 : 1 / lifetime.timeOf(1);
        }

        @Override
        public DoubleStream landmarks() {
            return asChain().isPresent() ? DoubleStream.empty() : DoubleStream.of(lifetime.onset(), lifetime.timeOf(1));
        }
    }

    /** Starts working; fails and is repaired at constant rates. */
    record Repairable(double rate, double repair) implements Evolution {
        @Override
        public double[] at(double time) {
            double total = rate + repair;
            if (total == 0) {
                return new double[] {0, 1};
            }
            double failed = rate / total * -Math.expm1(-total * time);
            return new double[] {failed, (repair + rate * Math.exp(-total * time)) / total};
        }

        @Override
        public Optional<SmallChain> asChain() {
            return Optional.of(new SmallChain(new double[] {0, 1}, new double[][] {{0, repair}, {rate, 0}}));
        }

        @Override
        public Optional<Flux> flux(double time) {
            double[] weights = at(time);
            return Optional.of(Flux.ofTwo(weights[1] * rate, weights[0] * repair));
        }

        @Override
        public double pace() {
            return rate + repair;
        }
    }

    /** Renewed by each test. At the moment of a test it has the value from just before, which is the worse. */
    record Tested(double rate, double interval, double first) implements Evolution {
        @Override
        public double[] at(double time) {
            if (Double.isInfinite(time)) {
                return at(first + interval);
            }
            // In decimals, so that rounding cannot move a time such as 0.3 past the third test at intervals of 0.1.
            BigDecimal sinceFirst = BigDecimal.valueOf(time).subtract(BigDecimal.valueOf(first));
            double age = time;
            if (sinceFirst.signum() > 0) {
                BigDecimal sinceLast = sinceFirst.remainder(BigDecimal.valueOf(interval));
                age = sinceLast.signum() == 0 ? interval : sinceLast.doubleValue();
            }
            return new Failure(new Lifetime.Exponential(rate)).at(age);
        }

        @Override
        public Optional<Flux> flux(double time) {
            return Optional.of(Flux.ofTwo(at(time)[1] * rate, 0));
        }

        @Override
        public List<Schedule> schedules() {
            return List.of(new Schedule(first, interval));
        }

        @Override
        public Evolution longRun() {
            return new Tested(rate, interval, schedules().get(0).everlasting().first());
        }

        @Override
        public Optional<SmallChain> asChain() {
            return new Repairable(rate, 0).asChain();
        }
    }
}
