package org.cofault.ui.views.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Optimum;
import org.cofault.analysis.Results;
import org.cofault.report.chart.Chart;
import org.cofault.report.chart.Charts;
import org.cofault.report.chart.FrontChart;
import org.cofault.report.internal.FailureGrids;
import org.cofault.report.internal.Grid;
import org.cofault.report.internal.Grids;
import org.cofault.report.internal.Mission;
import org.cofault.report.internal.OptimumWords;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.Requirements;
import org.cofault.report.internal.ResultList;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.SequenceGrids;
import org.cofault.report.internal.SpreadGrids;
import org.cofault.report.internal.SpreadWords;
import org.cofault.report.internal.Spreads;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.Stage;

/** Picks the report's tables and charts for each tab. */
final class Sheets {
    private static final Measure[] OF_REPAIR = {
        Measure.MEAN_UNAVAILABILITY,
        Measure.MEAN_FAILURE_FREQUENCY,
        Measure.DOWNTIME,
        Measure.FAILURE_FREQUENCY,
        Measure.MEAN_UP_TIME,
        Measure.MEAN_DOWN_TIME,
        Measure.EXPECTED_SHORTFALL
    };
    private static final int MOST_DEMANDS_CHARTED = 10;

    private final Topic topic;
    private final AnalysisOutcome outcome;
    private final Results results;
    private final Grids grids;
    private final Mission mission;

    private Sheets(Topic topic, AnalysisOutcome outcome, Results results) {
        this.topic = topic;
        this.outcome = outcome;
        this.results = results;
        grids = new Grids(results);
        mission = Mission.of(results);
    }

    /** Empty without the results of its stage. */
    static Sheet of(Topic topic, AnalysisOutcome outcome) {
        return outcome.of(topic.stage())
                .map(results -> new Sheets(topic, outcome, results))
                .map(own -> new Sheet(own.tables(), own.charts(), own.legend()))
                .orElse(Sheet.EMPTY);
    }

    static Sheet of(Optimum optimum) {
        OptimumWords words = new OptimumWords(optimum);
        List<Grid> tables = new ArrayList<>(words.front().stream().toList());
        tables.add(words.choices());
        tables.add(new Requirements(optimum.best().verdicts()).table());
        List<String> sentences = words.sentences();
        Sheet sheet = new Sheet(
                tables,
                FrontChart.of(words).stream().toList(),
                Stream.concat(
                                Stream.of(sentences.get(sentences.size() - 1)),
                                ResultWords.signs(optimum.results()).stream())
                        .toList());
        return new Sheet(
                sheet.tables(),
                sheet.charts(),
                sheet.legend(),
                words.front()
                        .map(front -> Map.of(front.title(), List.of(words.scope())))
                        .orElse(Map.of()));
    }

    private List<Grid> tables() {
        return switch (topic) {
            case SYSTEM -> grids.system();
            case LEVELS ->
                both(
                        grids.distribution(mission.time()).stream().toList(),
                        List.of(ResultList.of("Each level at each time", results, false, Measure.PROBABILITY)));
            case SEQUENCES -> sequences();
            case REQUIREMENTS -> List.of(new Requirements(overview().verdicts()).table());
            case DESIGN -> List.of();
            case SWEEP -> overview().sweep().orElseThrow().tables();
            case PARTS -> grids.parts();
            case IMPORTANCE -> both(grids.importance(), grids.summaries());
            case DIAGNOSIS -> both(FailureGrids.diagnosis(results), grids.diagnosis());
            case GAINS -> grids.gains();
            case REPAIR ->
                List.of(ResultList.of(
                        "Means, frequencies and periods",
                        results,
                        overview().outlook().inHours(),
                        OF_REPAIR));
            case MTTF ->
                List.of(ResultList.of(
                        "The first miss of the demand", results, false, Measure.MTTF, Measure.MISSION_UNRELIABILITY));
            case CUT_SETS ->
                both(grids.cutSets().stream().skip(1).toList(), grids.cutSets().subList(0, 1));
            case UNCERTAINTY ->
                topic.inputs(outcome).stream()
                        .flatMap(own -> spreads(own).stream())
                        .toList();
            case VARIANCE ->
                topic.inputs(outcome).stream()
                        .flatMap(own -> new Grids(own).varianceShares().stream())
                        .toList();
        };
    }

    /** The sequences come before their totals. */
    private List<Grid> sequences() {
        List<Grid> tables = new ArrayList<>(SequenceGrids.of(
                results.all().stream()
                        .filter(result -> result.time().equals(mission.time()))
                        .toList(),
                hourly()));
        tables.sort(Comparator.comparing(table -> !table.header().contains("Sequence")));
        if (results.times().size() > 1 || results.withoutCommonCauses().isPresent()) {
            tables.add(ResultList.of("Each frequency at each time", results, hourly(), Measure.FREQUENCY));
        }
        if (results.times().size() > 1) {
            tables.add(ResultList.of(
                    "Each expected consequence at each time", results, hourly(), Measure.EXPECTED_CONSEQUENCE));
        }
        return tables;
    }

    /** The table of the answer comes first. */
    private List<Grid> spreads(Results drawn) {
        Optional<Measure> first = lead(drawn).map(lead -> lead.result().measure());
        return SpreadGrids.of(
                drawn.all().stream()
                        .sorted(Comparator.comparing(result -> !first.equals(Optional.of(result.measure()))))
                        .toList(),
                drawn,
                hourly());
    }

    private List<Chart> charts() {
        OptionalDouble time = mission.time();
        Stream<Optional<Chart>> charts =
                switch (topic) {
                    case SYSTEM ->
                        Stream.concat(
                                Stream.of(
                                        sawTooth(),
                                        outcome.of(Stage.BAND).flatMap(band -> Charts.band(band, mission.demand()))),
                                Stream.concat(
                                        demands().map(demand -> outcome.of(Stage.CURVE)
                                                .flatMap(curve -> Charts.overTime(curve, demand))),
                                        Stream.of(Charts.againstDemand(results, time))));
                    case LEVELS -> Stream.of(Charts.distribution(results, time));
                    case SEQUENCES ->
                        Stream.of(Charts.sequences(results, hourly()), Charts.consequences(results, hourly()));
                    case SWEEP ->
                        Charts.sweep(
                                        overview().sweep().orElseThrow().all(),
                                        overview().outcome())
                                .stream()
                                .map(Optional::of);
                    case IMPORTANCE -> demands().map(demand -> Charts.importance(results, time, demand));
                    case GAINS -> demands().map(demand -> Charts.shares(results, time, demand));
                    case REPAIR -> Stream.of(sawTooth());
                    case UNCERTAINTY -> topic.inputs(outcome).stream().flatMap(this::spreadCharts);
                    case VARIANCE -> topic.inputs(outcome).stream().map(Charts::varianceShares);
                    case REQUIREMENTS, DESIGN, PARTS, DIAGNOSIS, MTTF, CUT_SETS -> Stream.empty();
                };
        return charts.flatMap(Optional::stream).toList();
    }

    private Stream<Optional<BigDecimal>> demands() {
        return results.demands().isEmpty()
                ? Stream.of(Optional.empty())
                : results.demands().stream().limit(MOST_DEMANDS_CHARTED).map(Optional::of);
    }

    private Optional<Chart> sawTooth() {
        Results answer = outcome.answer().orElseThrow();
        return Mission.of(answer)
                .known(answer, Measure.MEAN_UNAVAILABILITY)
                .filter(mean -> overview().outlook().kind() == Outlook.Kind.SAFETY)
                .flatMap(mean -> outcome.of(Stage.CURVE).flatMap(curve -> Charts.sawTooth(curve, mean)));
    }

    /** The p-box comes first if imprecise parameters make one. */
    private Stream<Optional<Chart>> spreadCharts(Results drawn) {
        return lead(drawn).stream()
                .flatMap(lead -> SpreadWords.rangeOfMean(lead.result(), 1).isEmpty()
                        ? Stream.of(Charts.histogram(drawn, lead), Charts.distributionFunction(drawn, lead))
                        : Stream.of(Charts.distributionFunction(drawn, lead), Charts.histogram(drawn, lead)));
    }

    private Optional<Spreads.Lead> lead(Results drawn) {
        return Spreads.leads(drawn, overview().outlook()).stream().findFirst();
    }

    private List<String> legend() {
        List<String> lines = new ArrayList<>();
        if (topic == Topic.REQUIREMENTS) {
            lines.addAll(new Requirements(overview().verdicts()).misses());
        }
        lines.addAll(
                switch (topic) {
                    case SWEEP -> overview().sweep().orElseThrow().legend();
                    case UNCERTAINTY, VARIANCE -> ResultWords.signs(results);
                    default -> ResultWords.legend(results);
                });
        if (hourly()
                && (results.request().sequence().isPresent() && topic != Topic.UNCERTAINTY || topic == Topic.SWEEP)) {
            lines.add(ResultWords.PER_HOUR);
        }
        if (topic == Topic.SYSTEM && !overview().outlook().tests().isEmpty()) {
            lines.add(ResultWords.AT_A_TEST);
        }
        return lines;
    }

    private boolean hourly() {
        return outcome.overview()
                .filter(own -> own.outlook().hourlyFrequencies())
                .isPresent();
    }

    private AnalysisOutcome.Overview overview() {
        return outcome.overview().orElseThrow();
    }

    private static List<Grid> both(List<Grid> first, List<Grid> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
