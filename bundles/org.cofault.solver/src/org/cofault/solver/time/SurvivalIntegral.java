package org.cofault.solver.time;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The mean of a lifetime as the integral of its survival function, which must never rise and must tend to 0.
 *
 * <p>The integral is taken over the logarithm of time, so that no time scale has to be known. Because the function is
 * monotone, the values at the ends of a panel bound its integral, and a steep drop cannot hide between samples.
 */
public final class SurvivalIntegral {
    private static final double TOLERANCE = 1e-11;
    private static final double NEGLIGIBLE = 1e-14;
    private static final double STRIDE = 2;
    private static final double LARGEST_LOG = 690;
    private static final int MOST_PANELS = 2000;
    private static final double STEEPEST = 0.3;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    /** A mean with an estimate of its absolute error. */
    public record Mean(double value, double error) {}

    private record Panel(double from, double to, double left, double right, double error) {}

    private final DoubleUnaryOperator survival;
    private final Map<Double, Double> known = new HashMap<>();

    private SurvivalIntegral(DoubleUnaryOperator survival) {
        this.survival = survival;
    }

    /** Empty if the function has not died away within the range of floating-point numbers. */
    public static Optional<Mean> of(DoubleUnaryOperator survival) {
        return new SurvivalIntegral(survival).integrate();
    }

    private Optional<Mean> integrate() {
        double start = survival.applyAsDouble(0);
        if (start == 0) {
            return Optional.of(new Mean(0, 0));
        }
        double middle = 0;
        while (middle < LARGEST_LOG && at(middle) > start / 2) {
            middle += STRIDE;
        }
        while (middle > -LARGEST_LOG && at(middle) <= start / 2) {
            middle -= STRIDE;
        }
        double atLeast = Math.exp(middle) * at(middle);
        double low = middle;
        while (low > -LARGEST_LOG && Math.exp(low) * (start - at(low)) > NEGLIGIBLE * atLeast) {
            low -= STRIDE;
        }
        // A rare but very long life can outweigh all the rest, so the tail is followed until it underflows.
        double high = middle + STRIDE;
        for (double log = high; at(log) > 0; log += STRIDE) {
            if (Math.exp(log + STRIDE) * at(log) > NEGLIGIBLE * atLeast) {
                high = log + STRIDE;
            }
            if (log >= LARGEST_LOG) {
                if (high > log) {
                    return Optional.empty();
                }
                break;
            }
        }
        Mean body = refine(low, high, start);
        return Optional.of(new Mean(body.value + Math.exp(low) * at(low), body.error + NEGLIGIBLE * body.value));
    }

    private Mean refine(double low, double high, double start) {
        PriorityQueue<Panel> panels = new PriorityQueue<>(Comparator.comparingDouble(panel -> -panel.error));
        for (double from = low; from < high; from += STRIDE) {
            panels.add(panel(from, from + STRIDE, rule(from, from + STRIDE), start));
        }
        while (true) {
            double value = panels.stream().mapToDouble(p -> p.left + p.right).sum();
            double error = panels.stream().mapToDouble(Panel::error).sum();
            if (error <= TOLERANCE * value || panels.size() >= MOST_PANELS) {
                return new Mean(value, error);
            }
            Panel worst = panels.remove();
            double middle = (worst.from + worst.to) / 2;
            panels.add(panel(worst.from, middle, worst.left, start));
            panels.add(panel(middle, worst.to, worst.right, start));
        }
    }

    private Panel panel(double from, double to, double coarse, double start) {
        double middle = (from + to) / 2;
        double left = rule(from, middle);
        double right = rule(middle, to);
        double drop = at(from) - at(to);
        double margin = (to - from) * (1 + RULE.getPoint(0)) / 4;
        boolean hidden = drop > STEEPEST * start
                || Math.max(at(from) - at(from + margin), at(to - margin) - at(to)) > 0.9 * drop
                || at(middle - margin) - at(middle + margin) > 0.9 * drop;
        double error = hidden ? drop * (Math.exp(to) - Math.exp(from)) : 0;
        return new Panel(from, to, left, right, Math.max(error, Math.abs(left + right - coarse)));
    }

    private double rule(double from, double to) {
        double half = (to - from) / 2;
        return half * RULE.integrate(x -> Math.exp(from + half * (1 + x)) * at(from + half * (1 + x)));
    }

    private double at(double logTime) {
        return known.computeIfAbsent(logTime, log -> survival.applyAsDouble(Math.exp(log)));
    }
}
