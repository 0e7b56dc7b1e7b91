package org.cofault.analysis.internal.uncertainty;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cofault.model.query.DeviateForm;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;

/** The inverse distribution function of each form of distribution. */
final class Quantiles {
    static final Quantiles FOR_ONE_DRAW = new Quantiles(1);

    private static final int KNOTS = 201;
    private static final double WIDEST_KNOT = 5;
    /** A spline is less sure near its ends. */
    private static final double WIDEST_FROM_TABLE = 4.5;
    /** Below it, the values of the lower tail leave the range of numbers. */
    private static final double LEAST_SHAPE_IN_A_TABLE = 0.05;

    private static final double ACCURACY = 1e-10;
    private static final int MOST_STEPS = 2000;

    private final boolean tabulates;
    private final Map<List<Double>, UnivariateFunction> tables = new HashMap<>();

    /** For many draws, the quantiles that must be solved for are solved once, for a table. */
    Quantiles(int draws) {
        tabulates = draws > 2 * KNOTS;
    }

    /** Takes the arguments in their usual order, and gives a function on the numbers between 0 and 1. */
    DoubleUnaryOperator of(DeviateForm form, double... given) {
        double first = given[0];
        double second = given[1];
        double sigma = Math.log(second) / DeviateForm.Z95.doubleValue();
        return switch (form) {
            case LOGNORMAL_BY_MEAN -> share -> first * Math.exp(sigma * (NormalScores.of(share) - sigma / 2));
            case LOGNORMAL_BY_MEDIAN -> share -> first * Math.exp(sigma * NormalScores.of(share));
            case LOGNORMAL_BY_LOGARITHM -> share -> Math.exp(first + second * NormalScores.of(share));
            case GAMMA ->
                quick(List.of(first), share -> logOfGamma(first, share)).andThen(log -> Math.exp(log) / second);
            case BETA ->
                quick(List.of(first, second), share -> logOddsOfBeta(first, second, share))
                        .andThen(Quantiles::ofLogOdds);
            case UNIFORM -> share -> first + share * (second - first);
            case LOGUNIFORM -> share -> first * Math.pow(second / first, share);
            case TRIANGULAR -> new TriangularDistribution(first, second, given[2])::inverseCumulativeProbability;
            case NORMAL -> share -> first + second * NormalScores.of(share);
            case HISTOGRAM -> share -> histogram(given, share);
        };
    }

    /** A spline over the normal scores, along which these logarithms are smooth. */
    private DoubleUnaryOperator quick(List<Double> shapes, DoubleUnaryOperator solved) {
        if (!tabulates || Collections.min(shapes) < LEAST_SHAPE_IN_A_TABLE) {
            return solved;
        }
        UnivariateFunction table = tables.computeIfAbsent(shapes, key -> {
            double[] scores = IntStream.range(0, KNOTS)
                    .mapToDouble(knot -> WIDEST_KNOT * (2.0 * knot / (KNOTS - 1) - 1))
                    .toArray();
            return new SplineInterpolator()
                    .interpolate(
                            scores,
                            Arrays.stream(scores)
                                    .map(NormalScores::shareBelow)
                                    .map(solved)
                                    .toArray());
        });
        return share -> {
            double score = NormalScores.of(share);
            return Math.abs(score) < WIDEST_FROM_TABLE ? table.value(score) : solved.applyAsDouble(share);
        };
    }

    /** Solved for the logarithm, so that the tiny values of a small shape keep their digits. */
    private static double logOfGamma(double shape, double share) {
        return root(
                log -> Gamma.regularizedGammaP(shape, Math.exp(log)) - share, Math.log(shape), 1 / Math.sqrt(shape));
    }

    private static double logOddsOfBeta(double alpha, double beta, double share) {
        return root(
                log -> log < 0
                        ? Beta.regularizedBeta(ofLogOdds(log), alpha, beta) - share
                        : 1 - share - Beta.regularizedBeta(ofLogOdds(-log), beta, alpha),
                Math.log(alpha / beta),
                Math.sqrt(1 / alpha + 1 / beta));
    }

    private static double ofLogOdds(double log) {
        return 1 / (1 + Math.exp(-log));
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
