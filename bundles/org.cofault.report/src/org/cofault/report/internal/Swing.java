package org.cofault.report.internal;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cofault.analysis.Result;

/**
 * The risk with one parameter halved and doubled. A side is empty if it has no answer, for the reason noted.
 *
 * @param value of the parameter as it is
 */
public record Swing(String parameter, double value, Optional<Result> halved, Optional<Result> doubled, String note) {
    /** Changes below this share are rounding. */
    private static final double NOISE = 1e-10;

    /** The relative change from the answer as it is: 0 within the errors of the two, and NaN without a value. */
    public static double change(Optional<Result> side, Result base) {
        if (side.isEmpty()) {
            return Double.NaN;
        }
        double own = base.value().orElseThrow();
        double step = side.get().value().orElseThrow() - own;
        return Math.abs(step)
                        <= NOISE * own
                                + side.get().error().orElse(0)
                                + base.error().orElse(0)
                ? 0
                : step / own;
    }

    /** The width of its bars together. */
    public double width(Result base) {
        DoubleSummaryStatistics ends = DoubleStream.of(0, change(halved, base), change(doubled, base))
                .filter(end -> !Double.isNaN(end))
                .summaryStatistics();
        return ends.getMax() - ends.getMin();
    }
}
