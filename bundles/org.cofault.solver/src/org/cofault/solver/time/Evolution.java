package org.cofault.solver.time;

import java.math.BigDecimal;
import java.util.Optional;

/** How the probabilities of a variable's outcomes go with time. Where there are two outcomes, failed comes first. */
@FunctionalInterface
public interface Evolution {
    double[] at(double time);

    /** The same as a Markov chain, if it is one. */
    default Optional<SmallChain> asChain() {
        return Optional.empty();
    }

    /** Drawn once, at time 0. */
    record Constant(double... weights) implements Evolution {
        @Override
        public double[] at(double time) {
            return weights;
        }

        @Override
        public Optional<SmallChain> asChain() {
            int count = weights.length;
            return Optional.of(new SmallChain(weights, new double[count][count]));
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
    }
}
