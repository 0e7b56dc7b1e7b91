package org.cofault.ui.views.results;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cofault.analysis.Result;
import org.cofault.report.internal.ResultWords;

/** The content of one table. Cells are spelt only when they are shown. */
record ResultSheet(List<Column> columns, List<Row> rows) {
    static final ResultSheet EMPTY = new ResultSheet(List.of(), List.of());

    /**
     * The results that share a subject, level, time and demand.
     *
     * @param cells by the title of their column
     */
    record Row(Result first, Map<String, Result> cells) {}

    /** @param isBlank rows without a value stay last in either direction */
    record Column(
            String title, boolean numeric, Function<Row, String> text, Predicate<Row> isBlank, Comparator<Row> order) {
        static Column ofText(String title, Function<Row, String> text) {
            return new Column(
                    title,
                    false,
                    text,
                    row -> text.apply(row).isEmpty(),
                    Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER));
        }

        static <T extends Comparable<T>> Column ofNumbers(
                String title, Function<Result, String> text, Function<Result, Optional<T>> number) {
            return new Column(
                    title,
                    true,
                    row -> text.apply(row.first()),
                    row -> number.apply(row.first()).isEmpty(),
                    Comparator.comparing(row -> number.apply(row.first()).orElseThrow()));
        }

        /** Probabilities that both round to 1 are told apart by their complements. */
        static Column ofResults(String title) {
            Function<Row, Result> cell = row -> row.cells().get(title);
            Comparator<Result> order = Comparator.<Result>comparingDouble(
                            result -> result.value().orElseThrow())
                    .thenComparingDouble(result -> -result.complement().orElse(0));
            return new Column(
                    title,
                    true,
                    cell.andThen(ResultWords::cell),
                    row -> cell.apply(row) == null || cell.apply(row).value().isEmpty(),
                    Comparator.comparing(cell, order));
        }
    }

    ResultSheet sortedBy(Column column, boolean descending) {
        Stream<Row> filled = rows.stream()
                .filter(column.isBlank().negate())
                .sorted(descending ? column.order().reversed() : column.order());
        return new ResultSheet(
                columns,
                Stream.concat(filled, rows.stream().filter(column.isBlank())).toList());
    }

    Optional<Column> column(String title) {
        return columns.stream().filter(column -> column.title().equals(title)).findFirst();
    }
}
