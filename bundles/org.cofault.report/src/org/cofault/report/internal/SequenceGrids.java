package org.cofault.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;

/** The tables of the event trees: totals by end state, and the sequences by rank. */
public final class SequenceGrids {
    private static final int WIDEST_LIST = 100;

    private SequenceGrids() {}

    /**
     * @param results of which those of other measures are passed over
     * @param hourly whether frequencies are known to be per hour
     */
    public static List<Grid> of(List<Result> results, boolean hourly) {
        List<Grid> grids = new ArrayList<>();
        results.stream()
                .filter(result -> result.measure().family() == Measure.Family.SEQUENCES)
                .collect(Collectors.groupingBy(Result::time, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(own -> grids.addAll(atOneTime(own, hourly)));
        grids.removeIf(grid -> grid.rows().isEmpty());
        return grids;
    }

    /** The results of the answer at every time. */
    public static Grid overTime(Results results, Optional<String> first, boolean hourly) {
        List<Result> headline = new Sequences(results).headline(first);
        return new Grid(
                "At each time",
                List.of("Time", "Subject", "Measure", hourly ? "Per hour" : "Value", "Per year"),
                headline.stream()
                        .flatMap(lead -> results.of(lead.measure()).stream()
                                .filter(result -> result.subject().equals(lead.subject())))
                        .map(result -> List.of(
                                Cell.time(result),
                                Cell.key(result.subject().name()),
                                Cell.key(result.measure().title(false)),
                                Cell.of(result),
                                hourly ? Cell.perYear(result) : Cell.BLANK))
                        .toList());
    }

    private static List<Grid> atOneTime(List<Result> results, boolean hourly) {
        String when = ResultWords.circumstances(results.get(0));
        List<Line> lines = lines(results);
        Map<Boolean, List<Line>> sequences = lines.stream()
                .filter(line -> line.subject().kind() == Result.Kind.SEQUENCE)
                .collect(Collectors.partitioningBy(line -> Sequences.mayHappen(line.lead())));
        List<Line> totals = lines.stream()
                .filter(line -> line.subject().kind() != Result.Kind.SEQUENCE)
                .sorted(Comparator.comparing(line -> line.subject().kind()))
                .toList();
        List<Line> never = sequences.get(false);
        return List.of(
                table("Totals by end state" + when, "End state", totals, hourly, false),
                table("Sequences by rank" + when, "Sequence", sequences.get(true), hourly, true),
                Grid.ofText(
                        (never.stream().allMatch(line -> line.frequency != null)
                                        ? "Sequences that never come about"
                                        : "Sequences without any risk")
                                + when,
                        List.of(never.size() + " at exactly 0"),
                        listed(never.stream().map(line -> line.subject().name()).toList())));
    }

    /** The results of one subject. Either may be null. */
    private record Line(Result frequency, Result consequence) {
        Result lead() {
            return frequency == null ? consequence : frequency;
        }

        Result.Subject subject() {
            return lead().subject();
        }
    }

    /** By expected consequence where there is one, and then by frequency. */
    private static List<Line> lines(List<Result> results) {
        Map<Result.Subject, Line> lines = new LinkedHashMap<>();
        for (Result result : results) {
            Line known = lines.getOrDefault(result.subject(), new Line(null, null));
            lines.put(
                    result.subject(),
                    result.measure() == Measure.FREQUENCY
                            ? new Line(result, known.consequence)
                            : new Line(known.frequency, result));
        }
        return lines.values().stream()
                .sorted(Comparator.comparing(Line::consequence, Comparator.nullsLast(Sequences.highestFirst()))
                        .thenComparing(Line::lead, Sequences.highestFirst()))
                .toList();
    }

    private static Grid table(String title, String subject, List<Line> lines, boolean hourly, boolean withFamily) {
        String unit = hourly ? " per hour" : "";
        return new Grid(
                title,
                List.of(
                        subject,
                        "End state",
                        "Frequency" + unit,
                        "Per year",
                        "Expected consequence" + unit,
                        "Consequence per year"),
                lines.stream()
                        .map(line -> List.of(
                                Cell.key(
                                        line.subject().kind() == Result.Kind.SYSTEM
                                                ? "(all paths)"
                                                : line.subject().name()),
                                Cell.remark(withFamily ? line.subject().family() : ""),
                                Cell.of(line.frequency),
                                hourly ? Cell.perYear(line.frequency) : Cell.BLANK,
                                Cell.of(line.consequence),
                                hourly ? Cell.perYear(line.consequence) : Cell.BLANK))
                        .toList());
    }

    /** Many names to a row. */
    private static List<List<String>> listed(List<String> names) {
        List<StringJoiner> rows = new ArrayList<>();
        for (String name : names) {
            if (rows.isEmpty() || rows.get(rows.size() - 1).length() + name.length() > WIDEST_LIST) {
                rows.add(new StringJoiner(", "));
            }
            rows.get(rows.size() - 1).add(name);
        }
        return rows.stream().map(row -> List.of(row.toString())).toList();
    }
}
