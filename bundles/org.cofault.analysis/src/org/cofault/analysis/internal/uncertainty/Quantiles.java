package org.cofault.analysis.internal.uncertainty;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cofault.model.query.DeviateForm;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/** The inverse distribution function of each form of distribution. */
final class Quantiles {
    private static final double ACCURACY = 1e-10;
    private static final int MOST_STEPS = 2000;

    private Quantiles() {}

    /** Takes the arguments in their usual order, and gives a function on the numbers between 0 and 1. */
    static DoubleUnaryOperator of(DeviateForm form, double[] given) {
        double first = given[0];
        double second = given[1];
        double sigma = Math.log(second) / DeviateForm.Z95.doubleValue();
        return switch (form) {
            case LOGNORMAL_BY_MEAN -> share -> first * Math.exp(sigma * (normal(share) - sigma / 2));
            case LOGNORMAL_BY_MEDIAN -> share -> first * Math.exp(sigma * normal(share));
            case LOGNORMAL_BY_LOGARITHM -> share -> Math.exp(first + second * normal(share));
            case GAMMA -> share -> gamma(first, share) / second;
            case BETA -> share -> beta(first, second, share);
            case UNIFORM -> share -> first + share * (second - first);
            case LOGUNIFORM -> share -> first * Math.pow(second / first, share);
            case TRIANGULAR -> new TriangularDistribution(first, second, given[2])::inverseCumulativeProbability;
            case NORMAL -> share -> first + second * normal(share);
            case HISTOGRAM -> share -> histogram(given, share);
        };
    }

    static double normal(double share) {
        return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    }

    /** Solved for the logarithm, so that the tiny values of a small shape keep their digits. */
    static double gamma(double shape, double share) {
        double guess = Math.log(shape);
        return Math.exp(
                root(log -> Gamma.regularizedGammaP(shape, Math.exp(log)) - share, guess, 1 / Math.sqrt(shape)));
    }

    static double beta(double alpha, double beta, double share) {
        DoubleUnaryOperator ofOdds = log -> 1 / (1 + Math.exp(-log));
        return ofOdds.applyAsDouble(root(
                log -> Beta.regularizedBeta(ofOdds.applyAsDouble(log), alpha, beta) - share,
                Math.log(alpha / beta),
                Math.sqrt(1 / alpha + 1 / beta)));
    }

    /** Of a rising function of a logarithm, given a guess and how far off that usually is. */
    private static double root(UnivariateFunction rising, double guess, double width) {
        double direction = rising.value(guess) > 0 ? -1 : 1;
        double near = guess;
        double far = guess + direction * width;
        for (double step = 2 * width; direction * rising.value(far) < 0; step *= 2) {
            if (Math.abs(far) > -Math.log(Double.MIN_NORMAL)) {
                return far;
            }
            near = far;
            far += direction * step;
        }
        return new BrentSolver(ACCURACY, ACCURACY, 0)
                .solve(MOST_STEPS, rising, Math.min(near, far), Math.max(near, far));
    }

    private static double histogram(double[] given, double share) {
        double left = share
                * IntStream.range(1, given.length / 2 + 1)
                        .mapToDouble(bin -> given[2 * bin])
                        .sum();
        int end = 1;
        for (; end + 2 < given.length && left >= given[end + 1]; end += 2) {
            left -= given[end + 1];
        }
        double start = given[Math.max(0, end - 2)];
        return given[end + 1] == 0 ? start : start + Math.min(1, left / given[end + 1]) * (given[end] - start);
    }
}
