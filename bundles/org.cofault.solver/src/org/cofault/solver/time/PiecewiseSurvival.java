package org.cofault.solver.time;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cofault.solver.time.SurvivalIntegral.Mean;

/**
 * Integrates a survival function that has kinks, as where a shifted lifetime begins. Across a kink two rules of
 * quadrature can agree and both be wrong, so each smooth piece is stretched over all of time and taken by itself.
 */
public final class PiecewiseSurvival {
    private PiecewiseSurvival() {}

    /** Like {@link SurvivalIntegral#of}, given the times of the kinks in ascending order. */
    public static Optional<Mean> mean(DoubleUnaryOperator survival, double[] kinks) {
        double last = kinks.length == 0 ? 0 : kinks[kinks.length - 1];
        Optional<Mean> total = SurvivalIntegral.of(time -> survival.applyAsDouble(last + time));
        for (int i = 0; i < kinks.length; i++) {
            double start = i == 0 ? 0 : kinks[i - 1];
            double length = kinks[i] - start;
            Optional<Mean> average = SurvivalIntegral.of(
                    x -> survival.applyAsDouble(start + length * (x / (1 + x))) / (1 + x) / (1 + x));
            total = total.flatMap(sum -> average.map(
                    piece -> new Mean(sum.value() + length * piece.value(), sum.error() + length * piece.error())));
        }
        return total;
    }
}
