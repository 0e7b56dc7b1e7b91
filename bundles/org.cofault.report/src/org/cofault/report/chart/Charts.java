package org.cofault.report.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.report.internal.LoadProfile;
import org.cofault.report.internal.Spreads;
import org.cofault.report.internal.Swing;

/**
 * Makes charts from results. Each method gives none if the results lack its measure, or the chart would say nothing. A
 * time is one of {@link Results#times()}, or empty if there are none. A demand is empty if it is a part.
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
    public static Optional<Chart> overTime(Results results, Optional<BigDecimal> demand) {
        return TimeCharts.reliability(results, demand);
    }

    /** The 15 highest Fussell-Vesely importances. */
    public static Optional<Chart> importance(Results results, OptionalDouble time, Optional<BigDecimal> demand) {
        return RankedCharts.importance(results, time, demand);
    }

    /** The course of the 5 Fussell-Vesely importances that are highest at the last time. */
    public static Optional<Chart> importanceOverTime(Results results, Optional<BigDecimal> demand) {
        return TimeCharts.importance(results, demand);
    }

    /** The 15 highest shares of the risk that go by localising a common cause, in percent. */
    public static Optional<Chart> shares(Results results, OptionalDouble time, Optional<BigDecimal> demand) {
        return RankedCharts.shares(results, time, demand);
    }

    /** The unavailability between periodic tests, with its mean and the limits of the SIL bands near it. */
    public static Optional<Chart> sawTooth(Results curve, Result mean) {
        return SawToothChart.of(curve, mean);
    }

    /** For what share of the time a part with these states is at or above each level. */
    public static Optional<Chart> profile(String part, LoadProfile profile) {
        return ProfileChart.of(part, profile);
    }

    /**
     * Reliability or unreliability over the cases of a sweep, or the mean unavailability if they have it. Each chart
     * has up to 5 curves.
     */
    public static List<Chart> sweep(List<Results> cases) {
        return sweep(cases, Optional.empty());
    }

    /** The same, but for a model without a top they show the frequency of a sequence or an end state. */
    public static List<Chart> sweep(List<Results> cases, Optional<String> outcome) {
        return SweepCharts.of(cases, outcome);
    }

    /** The first 15 swings that move the risk from its base, which must be above 0. */
    public static Optional<Chart> tornado(Result base, List<Swing> swings, boolean repair) {
        return TornadoChart.of(base, swings, repair);
    }

    /** The 15 most frequent sequences of the mission; per year if they are known to be per hour. */
    public static Optional<Chart> sequences(Results results, boolean hourly) {
        return RankedCharts.sequences(results, hourly);
    }

    /** How often the consequence is at least each value; per year if frequencies are known to be per hour. */
    public static Optional<Chart> consequences(Results results, boolean hourly) {
        return ConsequenceChart.of(results, hourly);
    }

    /** The histogram of one of the results over the draws. */
    public static Optional<Chart> histogram(Results results, Spreads.Lead lead) {
        return SpreadCharts.of(lead, results).map(SpreadCharts::histogram);
    }

    /** Its distribution function, which with imprecise parameters is a p-box. */
    public static Optional<Chart> distributionFunction(Results results, Spreads.Lead lead) {
        return SpreadCharts.of(lead, results).map(SpreadCharts::distributionFunction);
    }

    /** The mean and the median of the unreliability at each time, in a band from the 5th to the 95th percentile. */
    public static Optional<Chart> band(Results curve, Optional<BigDecimal> demand) {
        return SpreadCharts.band(curve, demand);
    }

    /** The 15 highest shares in the variance, for the mission. */
    public static Optional<Chart> varianceShares(Results results) {
        return RankedCharts.varianceShares(results);
    }
}
