package org.cofault.report.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cofault.analysis.Result;

/**
 * Writes a table for a spreadsheet, with every digit. The range, the error and the accuracy of a figure get columns of
 * their own, where the table has any.
 */
public final class GridText {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private record Column(String heading, int source, Function<Cell, String> text) {}

    private GridText() {}

    public static String csv(Grid table) {
        return write(table, ',');
    }

    /** The form that spreadsheets take from the clipboard. */
    public static String tabbed(Grid table) {
        return write(table, '\t');
    }

    /** A leading apostrophe keeps spreadsheets from running the text as a formula. */
    public static String inert(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    private static String write(Grid table, char separator) {
        List<Column> columns = IntStream.range(0, table.header().size())
                .boxed()
                .flatMap(index -> columns(table, index))
                .toList();
        StringBuilder out = new StringBuilder();
        try (CSVPrinter printer = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setRecordSeparator('\n')
                .get()
                .print(out)) {
            printer.printRecord(columns.stream().map(column -> inert(column.heading)));
            for (List<Cell> row : table.lines()) {
                printer.printRecord(columns.stream().map(column -> column.text.apply(row.get(column.source))));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }

    private static Stream<Column> columns(Grid table, int index) {
        String name = table.header().get(index);
        if (table.lines().stream().anyMatch(row -> row.get(index).role() == Cell.Role.CHANGE)) {
            return Stream.of(new Column(table.header().get(index - 1) + ": relative change", index, GridText::value));
        }
        Stream<Column> details = Stream.of(
                new Column(name + ": lower", index, cell -> cell.amount()
                        .range()
                        .map(range -> Numbers.full(range.lower()))
                        .orElse("")),
                new Column(name + ": upper", index, cell -> cell.amount()
                        .range()
                        .map(range -> Numbers.full(range.upper()))
                        .orElse("")),
                new Column(name + ": range", index, cell -> cell.amount()
                        .range()
                        .map(range -> Numbers.id(range.basis()))
                        .orElse("")),
                new Column(
                        name + ": error",
                        index,
                        cell -> cell.amount().error() > 0
                                ? Numbers.full(cell.amount().error())
                                : ""),
                new Column(
                        name + ": accuracy",
                        index,
                        cell -> cell.amount().accuracy() == Result.Accuracy.EXACT
                                ? ""
                                : Numbers.id(cell.amount().accuracy())));
        return Stream.concat(
                Stream.of(new Column(name, index, GridText::value)), details.filter(column -> table.lines().stream()
                        .anyMatch(row -> !column.text.apply(row.get(index)).isEmpty())));
    }

    private static String value(Cell cell) {
        if (cell.amount().hasValue()) {
            return Numbers.full(cell.amount().value());
        }
        return cell.role() == Cell.Role.FIGURE ? "" : inert(cell.text());
    }
}
