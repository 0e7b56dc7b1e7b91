package org.cofault.ui.views.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Spread;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.SpreadWords;
import org.cofault.ui.views.results.ResultSheet.Column;
import org.cofault.ui.views.results.ResultSheet.Row;

/** Arranges results in a table with one column for each measure. */
final class ResultSheets {
    private static final String POINT = "Point value";
    private static final String WITHOUT_CAUSES = " without common causes";

    private ResultSheets() {}

    private record Key(
            Result.Subject subject, Optional<BigDecimal> level, OptionalDouble time, Optional<BigDecimal> demand) {}

    static ResultSheet of(Results results, List<Measure> measures) {
        Map<Key, Row> rows = new LinkedHashMap<>();
        Set<String> titles = new LinkedHashSet<>();
        add(results, measures, "", rows, titles);
        results.withoutCommonCauses()
                .ifPresent(baseline -> add(baseline, measures.subList(0, 1), WITHOUT_CAUSES, rows, titles));
        List<Column> columns = new ArrayList<>();
        columns.add(Column.ofText("Subject", row -> row.first().subject().name()));
        if (rows.keySet().stream().map(Key::subject).distinct().count() > 1) {
            columns.add(Column.ofText(
                    "Kind", row -> Numbers.id(row.first().subject().kind())));
        }
        columns.add(timeColumn());
        columns.add(Column.ofNumbers("Demand", ResultWords::demand, Result::demand));
        columns.add(Column.ofNumbers("Level", ResultWords::level, Result::level));
        columns.removeIf(column -> rows.values().stream().allMatch(column.isBlank()));
        titles.forEach(title -> columns.add(Column.ofResults(title)));
        columns.add(Column.ofText("Accuracy", ResultSheets::accuracy));
        Column notes = Column.ofText("Note", ResultSheets::notes);
        if (!rows.values().stream().allMatch(notes.isBlank())) {
            columns.add(notes);
        }
        return new ResultSheet(columns, List.copyOf(rows.values()));
    }

    /** One row for each result that has a distribution. */
    static ResultSheet ofSpreads(Results results) {
        List<Row> rows = results.all().stream()
                .filter(result -> result.spread().isPresent())
                .map(result -> new Row(result, Map.of(POINT, result)))
                .toList();
        List<Column> columns = new ArrayList<>(List.<Column>of(
                Column.ofText("Subject", row -> row.first().subject().name()),
                Column.ofText("Measure", row -> ResultWords.title(row.first().measure(), results)),
                timeColumn(),
                Column.ofNumbers("Demand", ResultWords::demand, Result::demand),
                Column.ofResults(POINT),
                Column.ofNumbers("Mean", result -> SpreadWords.mean(result, 1), result -> result.spread()
                        .map(Spread::mean)),
                Column.ofText("Range of the mean", row -> SpreadWords.rangeOfMean(row.first(), 1))));
        for (int percent : List.of(5, 50, 95)) {
            columns.add(Column.ofNumbers(
                    percent + "%",
                    result -> (SpreadWords.percentile(result, percent, 1) + " "
                                    + SpreadWords.rangeOfPercentile(result, percent, 1))
                            .strip(),
                    result -> result.spread().map(spread -> spread.percentile(percent))));
        }
        columns.removeIf(column -> rows.stream().allMatch(column.isBlank()));
        return new ResultSheet(columns, rows);
    }

    private static void add(
            Results results, List<Measure> measures, String suffix, Map<Key, Row> rows, Set<String> titles) {
        for (Measure measure : measures) {
            String title = ResultWords.title(measure, results) + suffix;
            for (Result result : results.of(measure)) {
                titles.add(title);
                // The expected level has no demand, so it stands beside every demand of its time.
                List<Optional<BigDecimal>> demands = measure == Measure.EXPECTED_LEVEL
                                && results.demandPart().isEmpty()
                        ? results.demands().stream().map(Optional::of).toList()
                        : List.of(result.demand());
                for (Optional<BigDecimal> demand : demands) {
                    Key key = new Key(
                            result.subject(),
                            result.level().map(BigDecimal::stripTrailingZeros),
                            result.time(),
                            demand.map(BigDecimal::stripTrailingZeros));
                    rows.computeIfAbsent(key, absent -> new Row(result, new LinkedHashMap<>()))
                            .cells()
                            .put(title, result);
                }
            }
        }
    }

    private static String accuracy(Row row) {
        return ResultWords.accuracy(Collections.max(
                row.cells().values(),
                Comparator.comparing(ResultWords::isOnlyBounded).thenComparing(Result::accuracy)));
    }

    private static String notes(Row row) {
        return row.cells().values().stream()
                .map(Result::note)
                .filter(note -> !note.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private static Column timeColumn() {
        return Column.ofNumbers("Time", ResultWords::time, result -> result.time().stream()
                .boxed()
                .findFirst());
    }
}
