package org.cofault.ui.views.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.report.chart.Chart;
import org.cofault.report.chart.Charts;
import org.cofault.report.internal.Mission;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.Sequences;
import org.cofault.report.internal.SpreadWords;
import org.cofault.report.internal.Spreads;
import org.cofault.ui.views.analysis.Stage;

/** The tabs of the Results view. */
enum Topic {
    SYSTEM(
            "System",
            Stage.TOP,
            null,
            Measure.RELIABILITY,
            Measure.UNRELIABILITY,
            Measure.EXPECTED_LEVEL,
            Measure.CONDITIONAL_LEVEL),
    LEVELS("Levels", Stage.TOP, null, Measure.PROBABILITY),
    SEQUENCES("Sequences", Stage.TOP, Measure.FREQUENCY, Measure.FREQUENCY, Measure.EXPECTED_CONSEQUENCE),
    PARTS("Parts", Stage.PARTS, null, Measure.PROBABILITY),
    IMPORTANCE(
            "Importance",
            Stage.IMPORTANCE,
            Measure.FUSSELL_VESELY,
            Measure.FUSSELL_VESELY,
            Measure.BIRNBAUM,
            Measure.RAW,
            Measure.RRW),
    DIAGNOSIS("Diagnosis", Stage.DIAGNOSIS, null, Measure.POSTERIOR, Measure.CONDITIONAL_UNRELIABILITY),
    GAINS("Gains", Stage.GAINS, Measure.CCF_SHARE, Measure.CCF_SHARE, Measure.CCF_GAIN),
    REPAIR(
            "Repair",
            Stage.REPAIR,
            null,
            Measure.MEAN_UNAVAILABILITY,
            Measure.MEAN_FAILURE_FREQUENCY,
            Measure.DOWNTIME,
            Measure.FAILURE_FREQUENCY,
            Measure.MEAN_UP_TIME,
            Measure.MEAN_DOWN_TIME,
            Measure.EXPECTED_SHORTFALL),
    MTTF("MTTF", Stage.MTTF, null, Measure.MTTF, Measure.MISSION_UNRELIABILITY),
    CUT_SETS("Cut sets", Stage.CUT_SETS, null, Measure.CUT_SETS, Measure.CUT_SET_PROBABILITY, Measure.CUT_SET_SHARE),
    UNCERTAINTY("Uncertainty", Stage.DRAWS, null),
    VARIANCE("Variance", Stage.DRAWS, Measure.VARIANCE_SHARE, Measure.VARIANCE_SHARE);

    private final String title;
    private final Stage stage;
    private final Measure ranking;
    private final List<Measure> measures;

    /** @param ranking the measure whose largest values come first, or null to keep the order of the model */
    Topic(String title, Stage stage, Measure ranking, Measure... measures) {
        this.title = title;
        this.stage = stage;
        this.ranking = ranking;
        this.measures = List.of(measures);
    }

    String title() {
        return title;
    }

    Stage stage() {
        return stage;
    }

    Optional<String> rankingColumn() {
        return Optional.ofNullable(ranking).map(measure -> measure.title(false));
    }

    ResultSheet sheet(Results results) {
        return this == UNCERTAINTY ? ResultSheets.ofSpreads(results) : ResultSheets.of(results, measures);
    }

    /** Why the results of its stage hold nothing for it, if so. */
    Optional<String> whyEmpty(Results results) {
        if ((this == SYSTEM || this == LEVELS) && results.top().isEmpty()) {
            return Optional.of("The model has event trees and no top. Its results are under Sequences.");
        }
        return this == SEQUENCES && new Sequences(results).isEmpty()
                ? Optional.of("The model has no event trees.")
                : Optional.empty();
    }

    /** How to read the table. */
    String legend(Results results) {
        List<String> lines = new ArrayList<>(ResultWords.legend(results));
        if (this == DIAGNOSIS || this == CUT_SETS) {
            results.request().sequence().ifPresent(name -> lines.add(0, "This is about " + name + "."));
        }
        if (this == SEQUENCES || results.request().sequence().isPresent()) {
            lines.add("In a model with units, frequencies are per hour.");
        }
        return String.join(" ", lines);
    }

    /** What the numbers mean, where the headings do not say it. */
    String explanation() {
        return switch (this) {
            case SYSTEM -> "How probably the top meets each demand";
            case LEVELS -> "The probability of each level of the top";
            case SEQUENCES -> "How often each sequence and end state of the event trees comes about";
            case UNCERTAINTY -> "The mean and the percentiles over the draws of the uncertain data";
            case VARIANCE -> "Which uncertain data is most worth improving";
            case PARTS -> "The probability of each level of each part and common-cause event";
            case IMPORTANCE -> "How much the risk depends on each component and common-cause event";
            case DIAGNOSIS -> "The probability of each level, given that the demand is missed";
            case GAINS ->
                "The share of the risk that goes, and the relative rise in reliability, when a common cause is"
                        + " localised";
            case REPAIR ->
                "Means up to each time, such as the PFDavg and the PFH, and how often, how long and how far the"
                        + " demand is missed";
            case CUT_SETS -> "The smallest sets of failures that miss the demand: their number, and the likeliest";
            case MTTF ->
                "The mean time until the demand is first missed, and with repair the chance of that by the last time";
        };
    }

    /** The chart is for the mission. */
    Optional<Chart> chart(Results results, Optional<Results> curve) {
        Mission mission = Mission.of(results);
        OptionalDouble time = mission.time();
        Optional<BigDecimal> demand = mission.demand();
        return switch (this) {
            case SEQUENCES -> Charts.consequences(results, false).or(() -> Charts.sequences(results, false));
            case UNCERTAINTY -> spreadChart(results);
            case VARIANCE -> Charts.varianceShares(results);
            case SYSTEM ->
                curve.flatMap(own -> own.request().draws().isPresent()
                                ? Charts.band(own, demand)
                                : Charts.overTime(own, demand))
                        .or(() -> Charts.againstDemand(results, time));
            case LEVELS -> Charts.distribution(results, time);
            case IMPORTANCE -> Charts.importance(results, time, demand);
            case GAINS -> Charts.shares(results, time, demand);
            case PARTS, DIAGNOSIS, REPAIR, MTTF, CUT_SETS -> Optional.empty();
        };
    }

    /** The p-box if imprecise parameters make one, and else the histogram, of what the variance is shared out for. */
    private static Optional<Chart> spreadChart(Results results) {
        Request request = results.request();
        return request.sequence()
                .flatMap(name -> new Sequences(results).find(Measure.FREQUENCY, name))
                .or(() -> Mission.of(results).find(results, request.importanceOf()))
                .filter(result -> result.spread().isPresent())
                .flatMap(result -> {
                    Spreads.Lead lead = new Spreads.Lead(result, "the " + ResultWords.risk(results), 1);
                    return SpreadWords.rangeOfMean(result, 1).isEmpty()
                            ? Charts.histogram(results, lead)
                            : Charts.distributionFunction(results, lead);
                });
    }
}
