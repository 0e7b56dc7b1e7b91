package org.cofault.report.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.report.internal.Swing;

/**
 * Makes charts from results. Each method gives none if the results lack its measure, or the chart would say nothing. A
 * time is one of {@link Results#times()}, or empty if there are none.
 */
public final class Charts {
    private Charts() {}

    /** The probability of each level of the top, or of bands of them, with and without common causes. */
    public static Optional<Chart> distribution(Results results, OptionalDouble time) {
        return DistributionChart.of(results, time);
    }

    /** Reliability at every demand, from the probabilities of the top's levels. */
    public static Optional<Chart> againstDemand(Results results, OptionalDouble time) {
        return DemandChart.of(results, time);
    }

    /** Reliability or unreliability at each time, with and without common causes. */
    public static Optional<Chart> overTime(Results results, BigDecimal demand) {
        return TimeCharts.reliability(results, demand);
    }

    /** The 15 highest Fussell-Vesely importances. */
    public static Optional<Chart> importance(Results results, OptionalDouble time, BigDecimal demand) {
        return RankedCharts.importance(results, time, demand);
    }

    /** The course of the 5 Fussell-Vesely importances that are highest at the last time. */
    public static Optional<Chart> importanceOverTime(Results results, BigDecimal demand) {
        return TimeCharts.importance(results, demand);
    }

    /** The 15 highest gains from localising a common cause, in percent. */
    public static Optional<Chart> gains(Results results, OptionalDouble time, BigDecimal demand) {
        return RankedCharts.gains(results, time, demand);
    }

    /** Reliability or unreliability over the cases of a sweep, which must have both. Each chart has up to 5 curves. */
    public static List<Chart> sweep(List<Results> cases) {
        return SweepCharts.of(cases);
    }

    /** The first 15 swings that move the unreliability from its base, which must be above 0. */
    public static Optional<Chart> tornado(Result base, List<Swing> swings, boolean repair) {
        return TornadoChart.of(base, swings, repair);
    }
}
