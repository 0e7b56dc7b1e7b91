package org.cofault.solver.time;

import org.hipparchus.analysis.solvers.BisectionSolver;
import org.hipparchus.special.Erf;

/**
 * The law of a failure that lasts, by its cumulative hazard H: the chance to survive to t is exp(-H(t)). From H both
 * that chance and its complement follow without cancellation.
 */
public interface Lifetime {
    double hazard(double time);

    /** The derivative of the cumulative hazard. */
    double rate(double time);

    /** The time before which it cannot fail. */
    default double onset() {
        return 0;
    }

    /** The first time at which the cumulative hazard reaches the given one; may be infinite. */
    double timeOf(double hazard);

    default double failedBy(double time) {
        return -Math.expm1(-hazard(time));
    }

    /** The age at which the hazard is the given multiple of what it is at another age. */
    default double equivalentAge(double age, double multiple) {
        if (multiple == 0) {
            return 0;
        }
        double hazard = hazard(age);
        // A hazard that underflows rises so steeply that any multiple of it is at about the same age.
        return multiple == 1 || hazard == 0 || Double.isInfinite(hazard) ? age : timeOf(multiple * hazard);
    }

    /** The law with this share of the hazard. */
    default Lifetime hazardShare(double share) {
        return share == 0 ? new Exponential(0) : new HazardShare(this, share);
    }

    /** The law with this share of the probability to have failed. */
    default Lifetime probabilityShare(double share) {
        return share == 1 ? this : new ProbabilityShare(this, share);
    }

    /** Fails at time 0 with the given probability, or never. */
    record AtStart(double probability) implements Lifetime {
        @Override
        public double hazard(double time) {
            return -Math.log1p(-probability);
        }

        @Override
        public double rate(double time) {
            return 0;
        }

        @Override
        public double timeOf(double hazard) {
            return hazard <= hazard(0) ? 0 : Double.POSITIVE_INFINITY;
        }

        @Override
        public double failedBy(double time) {
            return probability;
        }

        @Override
        public Lifetime hazardShare(double share) {
            return new AtStart(share == 0 ? 0 : -Math.expm1(-share * hazard(0)));
        }

        @Override
        public Lifetime probabilityShare(double share) {
            return new AtStart(share * probability);
        }
    }

    /** A constant rate. */
    record Exponential(double rate) implements Lifetime {
        @Override
        public double hazard(double time) {
            return rate == 0 ? 0 : rate * time;
        }

        @Override
        public double rate(double time) {
            return rate;
        }

        @Override
        public double timeOf(double hazard) {
            return hazard == 0 ? 0 : hazard / rate;
        }

        @Override
        public Lifetime hazardShare(double share) {
            return new Exponential(share * rate);
        }
    }

    /** A hazard that is a power of time. */
    record Weibull(double scale, double shape) implements Lifetime {
        @Override
        public double hazard(double time) {
            return Math.pow(time / scale, shape);
        }

        @Override
        public double rate(double time) {
            return shape / scale * Math.pow(time / scale, shape - 1);
        }

        @Override
        public double timeOf(double hazard) {
            return scale * Math.pow(hazard, 1 / shape);
        }
    }

    /** Cannot fail until the delay has passed, and ages only from then on. */
    record Shifted(Lifetime later, double delay) implements Lifetime {
        @Override
        public double hazard(double time) {
            return time <= delay ? 0 : later.hazard(time - delay);
        }

        @Override
        public double rate(double time) {
            return time <= delay ? 0 : later.rate(time - delay);
        }

        @Override
        public double onset() {
            return delay + later.onset();
        }

        @Override
        public double timeOf(double hazard) {
            return hazard == 0 ? 0 : delay + later.timeOf(hazard);
        }
    }

    /** A lifetime whose natural logarithm is normal. */
    record Lognormal(double mu, double sigma) implements Lifetime {
        @Override
        public double hazard(double time) {
            double z = (Math.log(time) - mu) / sigma / Math.sqrt(2);
            return z < 0 ? -Math.log1p(-Erf.erfc(-z) / 2) : -Math.log(Erf.erfc(z) / 2);
        }

        @Override
        public double rate(double time) {
            double z = (Math.log(time) - mu) / sigma;
            return Math.exp(hazard(time) - z * z / 2) / (Math.sqrt(2 * Math.PI) * sigma * time);
        }

        @Override
        public double timeOf(double hazard) {
            if (hazard > 0 && (hazard < 1e-6 || hazard > 14)) {
                // The inverse error function has lost its digits this far out in either tail.
                Lognormal standard = new Lognormal(0, 1);
                double z = new BisectionSolver(1e-13)
                        .solve(Integer.MAX_VALUE, x -> Math.signum(standard.hazard(Math.exp(x)) - hazard), -60, 60);
                return Math.exp(mu + sigma * z);
            }
            return Math.exp(mu + sigma * Math.sqrt(2) * Erf.erfInv(1 - 2 * Math.exp(-hazard)));
        }
    }

    /** See {@link Lifetime#hazardShare}. */
    record HazardShare(Lifetime whole, double share) implements Lifetime {
        @Override
        public double hazard(double time) {
            return share * whole.hazard(time);
        }

        @Override
        public double rate(double time) {
            return share * whole.rate(time);
        }

        @Override
        public double onset() {
            return whole.onset();
        }

        @Override
        public double timeOf(double hazard) {
            return whole.timeOf(hazard / share);
        }
    }

    /** See {@link Lifetime#probabilityShare}. */
    record ProbabilityShare(Lifetime whole, double share) implements Lifetime {
        @Override
        public double hazard(double time) {
            return -Math.log1p(-share * whole.failedBy(time));
        }

        @Override
        public double rate(double time) {
            double survives = Math.exp(-whole.hazard(time));
            return survives == 0 ? 0 : share * survives * whole.rate(time) / (1 - share + share * survives);
        }

        @Override
        public double onset() {
            return whole.onset();
        }

        @Override
        public double timeOf(double hazard) {
            double failed = -Math.expm1(-hazard) / share;
            return failed < 1 ? whole.timeOf(-Math.log1p(-failed)) : Double.POSITIVE_INFINITY;
        }
    }
}
