package org.cofault.solver.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;

/**
 * The mean of a lifetime as the integral of its survival function, which must never rise and must tend to 0.
 *
 * <p>The integral is taken over the logarithm of time, so that no time scale has to be known. The function is
 * monotone and each panel is sampled at both its ends, so a drop or a kink anywhere in it shows in the last
 * coefficients of its Chebyshev series.
 */
public final class SurvivalIntegral {

    private static final double NEGLIGIBLE_SHARE = 1e-3;
    private static final double STRIDE = 2;
    private static final double LARGEST_LOG = 690;
    private static final int MOST_PANELS = 4000;

    private record Panel(double from, double to, double value, double error) {}

    private final DoubleUnaryOperator survival;
    private final double tolerance;
    private final Map<Double, Double> known = new HashMap<>();

    private SurvivalIntegral(DoubleUnaryOperator survival, double tolerance) {
        this.tolerance = tolerance;
        this.survival = survival;
    }

    /** Empty if the function has not died away within the range of floating-point numbers. */
    public static Optional<Estimate> of(DoubleUnaryOperator survival, double tolerance) {
        return new SurvivalIntegral(survival, tolerance).integrate();
    }

    private Optional<Estimate> integrate() {
        double start = survival.applyAsDouble(0);
        if (start == 0) {
            return Optional.of(new Estimate(0, 0));
        }
        double middle = 0;
        while (middle < LARGEST_LOG && at(middle) > start / 2) {
            middle += STRIDE;
        }
        while (middle > -LARGEST_LOG && at(middle) <= start / 2) {
            middle -= STRIDE;
        }
        double negligible = NEGLIGIBLE_SHARE * tolerance * Math.exp(middle) * at(middle);
        double low = middle;
        while (low > -LARGEST_LOG && Math.exp(low) * (start - at(low)) > negligible) {
            low -= STRIDE;
        }
        // A rare but very long life can outweigh all the rest, so the tail is followed until it underflows.
        double high = middle + STRIDE;
        for (double log = high; at(log) > 0; log += STRIDE) {
            if (Math.exp(log + STRIDE) * at(log) > negligible) {
                high = log + STRIDE;
            }
            if (log >= LARGEST_LOG) {
                if (high > log) {
                    return Optional.empty();
                }
                break;
            }
        }
        Estimate body = refine(low, high);
        return Optional.of(new Estimate(
                body.value() + Math.exp(low) * at(low),
                body.error() + tolerance * NEGLIGIBLE_SHARE * 10 * body.value()));
    }

    private Estimate refine(double low, double high) {
        PriorityQueue<Panel> panels = new PriorityQueue<>(Comparator.comparingDouble(panel -> -panel.error));
        for (double from = low; from < high; from += STRIDE) {
            panels.add(panel(from, from + STRIDE));
        }
        while (true) {
            double value = panels.stream().mapToDouble(Panel::value).sum();
            double error = panels.stream().mapToDouble(Panel::error).sum();
            if (error <= tolerance * value || panels.size() >= MOST_PANELS) {
                return new Estimate(value, error);
            }
            Panel worst = panels.remove();
            double middle = (worst.from + worst.to) / 2;
            panels.add(panel(worst.from, middle));
            panels.add(panel(middle, worst.to));
        }
    }

    private Panel panel(double from, double to) {
        double[] samples = new double[ClenshawCurtis.DEGREE + 1];
        Arrays.setAll(samples, i -> {
            double log = ClenshawCurtis.node(i, from, to);
            return Math.exp(log) * at(log);
        });
        Estimate integral = ClenshawCurtis.integral(samples, to - from);
        return new Panel(from, to, integral.value(), integral.error());
    }

    private double at(double logTime) {
        return known.computeIfAbsent(logTime, log -> survival.applyAsDouble(Math.exp(log)));
    }
}
