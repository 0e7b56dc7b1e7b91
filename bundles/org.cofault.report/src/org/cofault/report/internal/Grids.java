package org.cofault.report.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.query.Systems;

/** Arranges results into tables for reading. */
public final class Grids {
    static final String WITHOUT = "Without common causes";
    /** A distribution with more levels is shown in bands. */
    private static final int MOST_LEVELS = 40;

    private static final int BANDS = 20;

    private final Results results;

    public Grids(Results results) {
        this.results = results;
    }

    /** Every table that has rows. */
    public List<Grid> all(Outlook outlook) {
        return Stream.of(
                        inOrder(outlook),
                        SequenceGrids.of(results.all(), outlook.hourlyFrequencies()),
                        SpreadGrids.of(results.all(), results, outlook.hourlyFrequencies()),
                        distributions(),
                        parts(),
                        importance(),
                        summaries(),
                        gains(),
                        varianceShares(),
                        cutSets(),
                        diagnosis(),
                        parameters())
                .flatMap(List::stream)
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
    }

    /** The tables of the top's measures. Those of the answer come first. */
    public List<Grid> inOrder(Outlook outlook) {
        return (outlook.leading().isEmpty() ? Stream.of(system(), repair()) : Stream.of(repair(), system()))
                .flatMap(List::stream)
                .toList();
    }

    private List<Grid> distributions() {
        return grouped(topLevels(Optional.of(results)), Result::time).stream()
                .map(this::distribution)
                .toList();
    }

    /** The distribution of the top, if it has one at that time. */
    public Optional<Grid> distribution(OptionalDouble time) {
        List<Result> own = topLevels(Optional.of(results)).stream()
                .filter(result -> result.time().equals(time))
                .toList();
        return own.isEmpty() ? Optional.empty() : Optional.of(distribution(own));
    }

    private Grid distribution(List<Result> own) {
        List<Result> other = topLevels(results.withoutCommonCauses()).stream()
                .filter(result -> result.time().equals(own.get(0).time()))
                .toList();
        return new Grid(
                "Level of " + results.top() + ResultWords.circumstances(own.get(0)),
                List.of("Level", "Probability", WITHOUT),
                own.size() > MOST_LEVELS ? Bands.of(own, other, BANDS) : byLevel(own, other));
    }

    /** The measures of the top, a table for each kind. */
    public List<Grid> system() {
        List<Grid> grids = compared(
                title(Measure.RELIABILITY), Measure.RELIABILITY, Measure.UNRELIABILITY, Measure.CONDITIONAL_LEVEL);
        grids.add(beside("Expected level", Measure.EXPECTED_LEVEL));
        grids.addAll(firstFailure());
        grids.add(beside(
                "First miss of the demand, by the end of its interval (inf: in none)", Measure.FAILURE_INTERVAL));
        return grids;
    }

    public List<Grid> firstFailure() {
        return List.of(
                beside("Mean time until the demand is first missed", Measure.MTTF),
                beside(
                        "Probability of missing the demand at any moment up to each time",
                        Measure.MISSION_UNRELIABILITY));
    }

    /** Means over time, and how often, how long and how far the demand is missed. */
    private List<Grid> repair() {
        List<Grid> grids = compared(
                "Means up to each time", Measure.MEAN_UNAVAILABILITY, Measure.MEAN_FAILURE_FREQUENCY, Measure.DOWNTIME);
        grids.add(beside("Rate of passing from meeting the demand to missing it", Measure.FAILURE_FREQUENCY));
        grids.addAll(compared("Periods up and down", Measure.MEAN_UP_TIME, Measure.MEAN_DOWN_TIME));
        grids.add(beside("Mean of how far the level is below the demand", Measure.EXPECTED_SHORTFALL));
        return grids;
    }

    private List<Grid> compared(String title, Measure... measures) {
        List<Grid> grids = new ArrayList<>(List.of(byDemand(title, results, measures)));
        results.withoutCommonCauses()
                .ifPresent(baseline -> grids.add(byDemand(title + " without common causes", baseline, measures)));
        return grids;
    }

    /** The distribution of every part but the top. */
    public List<Grid> parts() {
        List<Result> rows = results.of(Measure.PROBABILITY).stream()
                .filter(result -> !result.subject().name().equals(results.top())
                        && result.value().isPresent())
                .toList();
        return grouped(rows, Result::time).stream()
                .map(own -> bySubject("Level of each part", "Part", grouped(own, Grids::place), Measure.PROBABILITY))
                .map(Folding::of)
                .toList();
    }

    /** Importance for each time and demand, the most important first. */
    public List<Grid> importance() {
        return importanceWithout(Set.of());
    }

    public List<Grid> importanceWithout(Set<Result.Subject> hidden) {
        return ranked(
                hidden,
                "Importance" + ofRisk(),
                "Subject",
                Measure.FUSSELL_VESELY,
                Measure.BIRNBAUM,
                Measure.RAW,
                Measure.RRW);
    }

    /** The number of minimal cut sets, and the likeliest of them. */
    public List<Grid> cutSets() {
        String of = results.request().sequence().map(name -> " of " + name).orElse("");
        List<Grid> grids = new ArrayList<>(List.of(beside("Number of minimal cut sets" + of, Measure.CUT_SETS)));
        grids.addAll(ranked(
                "Likeliest minimal cut sets" + of,
                "Failed together",
                Measure.CUT_SET_PROBABILITY,
                Measure.CUT_SET_SHARE));
        return grids;
    }

    public List<Grid> gains() {
        String gained = "Relative rise in " + ResultWords.name(Measure.RELIABILITY, results);

        return Stream.concat(
                        ranked("Share of each cause in the " + ResultWords.risk(results), "Cause", Measure.CCF_SHARE)
                                .stream(),
                        ranked(gained + " from localising each cause", "Cause", Measure.CCF_GAIN).stream())
                .toList();
    }

    /** Which uncertain data matter most. */
    public List<Grid> varianceShares() {
        return ranked(
                "Share of each source in the variance of the " + ResultWords.risk(results),
                "Uncertain data",
                Measure.VARIANCE_SHARE);
    }

    private String ofRisk() {
        return results.request().importanceOf() == Measure.UNRELIABILITY
                        && results.request().sequence().isEmpty()
                ? ""
                : " for the " + ResultWords.risk(results);
    }

    /** Importance and shares take their time as the measure that they are about does. */
    private String circumstances(Result result) {
        boolean ofRisk = Measure.IMPORTANCE.contains(result.measure())
                || result.measure() == Measure.CCF_SHARE
                || result.measure() == Measure.VARIANCE_SHARE;
        return ResultWords.circumstances(
                result.time(), result.demand(), ofRisk ? results.request().importanceOf() : result.measure());
    }

    public List<Grid> summaries() {
        return grouped(results.summaries(), summary -> occasion(summary.largest())).stream()
                .map(own -> new Grid(
                        "Importance by type and group"
                                + circumstances(own.get(0).largest()),
                        List.of("Type or group", "Members", "Measure", "Mean", "Largest", "Largest for"),
                        grouped(own, Results.Summary::family).stream()
                                .flatMap(List::stream)
                                .map(summary -> List.of(
                                        Cell.key(summary.family()),
                                        Cell.figure(Integer.toString(summary.count()), summary.count()),
                                        Cell.key(title(summary.largest().measure())),
                                        Cell.derived(
                                                Numbers.rounded(summary.mean()),
                                                summary.mean(),
                                                List.of(summary.largest())),
                                        Cell.of(Numbers.of(summary.largest()), summary.largest(), 1),
                                        Cell.remark(summary.largest().subject().name())))
                                .toList()))
                .map(Folding::of)
                .toList();
    }

    /** Diagnosis for each time and demand. */
    public List<Grid> diagnosis() {
        Measure[] measures = {Measure.POSTERIOR, Measure.CONDITIONAL_UNRELIABILITY};
        return grouped(select(results, measures), Grids::occasion).stream()
                .map(own -> bySubject(
                        "Diagnosis of " + results.request().sequence().orElse("a missed demand"),
                        "Subject",
                        grouped(own, Grids::place),
                        measures))
                .map(Folding::of)
                .toList();
    }

    private List<Grid> parameters() {
        return List.of(Folding.of(new Grid(
                "Parameters",
                List.of("Parameter", title(Measure.PARAMETER), "Note"),
                results.of(Measure.PARAMETER).stream()
                        .map(result ->
                                List.of(Cell.key(result.subject().name()), Cell.of(result), Cell.remark(result.note())))
                        .toList())));
    }

    private List<Grid> ranked(String title, String subject, Measure... measures) {
        return ranked(Set.of(), title, subject, measures);
    }

    private List<Grid> ranked(Set<Result.Subject> hidden, String title, String subject, Measure... measures) {
        List<Grid> grids = new ArrayList<>();
        for (List<Result> own : grouped(select(results, measures), Grids::occasion)) {
            Measure key = Arrays.stream(measures)
                    .filter(measure -> find(own, measure) != null)
                    .findFirst()
                    .orElseThrow();
            List<List<Result>> lines = new ArrayList<>(grouped(own, Grids::place));
            lines.removeIf(line -> hidden.contains(line.get(0).subject()));
            if (lines.isEmpty()) {
                continue;
            }
            lines.sort(
                    Comparator.comparingDouble(line -> -find(line, key).value().orElse(Double.NEGATIVE_INFINITY)));
            Grid grid = bySubject(title, subject, lines, measures);
            List<List<Cell>> rows = new ArrayList<>();
            for (int i = 0; i < lines.size(); i++) {
                Result lead = find(lines.get(i), key);
                rows.add(with(grid.lines().get(i), Cell.remark(lead.isRankUndecided() ? "undecided" : "")));
            }
            Grid ranking = new Grid(grid.title(), with(grid.header(), "Rank"), rows);
            // Only the likeliest cut sets are listed, so a star would claim too much.
            grids.add(
                    key.family() == Measure.Family.CUT_SETS
                            ? ranking
                            : Folding.of(ranking, own.stream().map(result -> result.subject()
                                    .name())));
        }
        return grids;
    }

    private Grid bySubject(String title, String subject, List<List<Result>> lines, Measure... measures) {
        return pivot(
                title + circumstances(lines.get(0).get(0)),
                List.of(subject, "Level"),
                result -> List.of(Cell.key(result.subject().name()), Cell.level(result)),
                lines,
                measures);
    }

    private Grid byDemand(String title, Results source, Measure... measures) {
        return pivot(
                title,
                List.of("Time", "Demand"),
                result -> List.of(Cell.time(result), Cell.demand(result)),
                grouped(select(source, measures), Grids::occasion),
                measures);
    }

    private Grid pivot(
            String title,
            List<String> labels,
            Function<Result, List<Cell>> label,
            List<List<Result>> lines,
            Measure... measures) {
        List<String> header = new ArrayList<>(labels);
        Arrays.stream(measures).map(this::title).forEach(header::add);
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Result> line : lines) {
            List<Cell> row = new ArrayList<>(label.apply(line.get(0)));
            Arrays.stream(measures).forEach(measure -> row.add(Cell.of(find(line, measure))));
            rows.add(row);
        }
        return new Grid(title, header, rows);
    }

    private Grid beside(String title, Measure measure) {
        List<Result> own = results.of(measure);
        List<Result> other =
                results.withoutCommonCauses().map(base -> base.of(measure)).orElse(List.of());
        List<List<Cell>> rows = IntStream.range(0, own.size())
                .mapToObj(i -> List.of(
                        Cell.time(own.get(i)),
                        Cell.demand(own.get(i)),
                        Cell.of(own.get(i)),
                        other.size() == own.size() ? Cell.of(other.get(i)) : Cell.BLANK,
                        Cell.remark(measure.is(Trait.WITHOUT_TIME) ? own.get(i).note() : "")))
                .toList();
        return new Grid(title, List.of("Time", "Demand", title(measure), WITHOUT, "Note"), rows);
    }

    private static List<List<Cell>> byLevel(List<Result> own, List<Result> other) {
        SortedMap<BigDecimal, Cell[]> cells = new TreeMap<>();
        Cell never = Cell.derived("0", 0, own);
        Function<BigDecimal, Cell[]> blank = level -> new Cell[] {
            Cell.key(Systems.text(level), level.doubleValue()), never, other.isEmpty() ? Cell.BLANK : never
        };
        own.forEach(result -> cells.computeIfAbsent(result.level().orElseThrow(), blank)[1] = Cell.of(result));
        other.forEach(result -> cells.computeIfAbsent(result.level().orElseThrow(), blank)[2] = Cell.of(result));
        return cells.values().stream().map(List::of).toList();
    }

    private List<Result> topLevels(Optional<Results> source) {
        return source.stream()
                .flatMap(found -> found.of(Measure.PROBABILITY).stream())
                .filter(result -> result.subject().name().equals(results.top())
                        && result.value().isPresent())
                .toList();
    }

    private String title(Measure measure) {
        return ResultWords.title(measure, results);
    }

    private static <T> List<T> with(List<T> cells, T more) {
        return Stream.concat(cells.stream(), Stream.of(more)).toList();
    }

    private static List<Result> select(Results source, Measure... measures) {
        Set<Measure> wanted = Set.of(measures);
        return source.all().stream()
                .filter(result -> wanted.contains(result.measure()))
                .toList();
    }

    private static Result find(List<Result> line, Measure measure) {
        return line.stream()
                .filter(result -> result.measure() == measure)
                .findFirst()
                .orElse(null);
    }

    static Object occasion(Result result) {
        return List.of(result.time(), result.demand());
    }

    private static Object place(Result result) {
        return List.of(result.subject(), result.level());
    }

    static <T> List<List<T>> grouped(List<T> items, Function<T, Object> key) {
        return List.copyOf(items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
