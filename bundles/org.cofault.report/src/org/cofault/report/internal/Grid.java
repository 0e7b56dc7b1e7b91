package org.cofault.report.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A titled table, the same for every kind of report and for the workbench.
 *
 * @param lines the rows as they are shown, in which like instances may share one
 * @param allLines the rows before that folding
 */
public record Grid(String title, List<String> header, List<List<Cell>> lines, List<List<Cell>> allLines) {

    /** Leaves out the columns that are empty in every row. */
    public Grid {
        List<List<Cell>> given = lines;
        int[] used = IntStream.range(0, header.size())
                .filter(column ->
                        given.stream().anyMatch(row -> !row.get(column).text().isEmpty()))
                .toArray();
        if (used.length < header.size()) {
            header = pick(header, used);
            lines = given.stream().map(row -> pick(row, used)).toList();
            allLines = allLines == given
                    ? lines
                    : allLines.stream().map(row -> pick(row, used)).toList();
        }
    }

    public Grid(String title, List<String> header, List<List<Cell>> lines) {
        this(title, header, lines, lines);
    }

    /** A table that is only for reading. */
    public static Grid ofText(String title, List<String> header, List<List<String>> rows) {
        return new Grid(
                title,
                header,
                rows.stream()
                        .map(row -> row.stream().map(Cell::remark).toList())
                        .toList());
    }

    /** The text of each line. */
    public List<List<String>> rows() {
        return new AbstractList<>() {
            @Override
            public List<String> get(int index) {
                return texts(lines.get(index));
            }

            @Override
            public int size() {
                return lines.size();
            }
        };
    }

    public boolean isFolded() {
        return lines.size() < allLines.size();
    }

    public Grid unfolded() {
        return with(allLines);
    }

    /** The same columns with other rows. */
    public Grid with(List<List<Cell>> others) {
        return new Grid(title, header, others);
    }

    public Grid titled(String other) {
        return new Grid(other, header, lines, allLines);
    }

    /** Sorts by the numbers of a column, or else by its text. Cells without either stay last in both directions. */
    public Grid sortedBy(int column, boolean descending) {
        boolean numeric = isNumeric(column);
        // Probabilities that both round to 1 are told apart by their complements.
        Comparator<Cell> rising = numeric
                ? Comparator.<Cell>comparingDouble(cell -> cell.amount().value())
                        .thenComparingDouble(cell -> -cell.amount().complement())
                : Comparator.comparing(Cell::text, String.CASE_INSENSITIVE_ORDER);
        Comparator<List<Cell>> order = Comparator.comparing(
                row -> row.get(column),
                Comparator.<Cell, Boolean>comparing(cell -> numeric
                                ? !cell.amount().hasValue()
                                : cell.text().isEmpty())
                        .thenComparing(descending ? rising.reversed() : rising));
        return new Grid(
                title,
                header,
                lines.stream().sorted(order).toList(),
                allLines.stream().sorted(order).toList());
    }

    public boolean isNumeric(int column) {
        return lines.stream().anyMatch(row -> row.get(column).amount().hasValue());
    }

    static List<String> texts(List<Cell> row) {
        return row.stream().map(Cell::text).toList();
    }

    private static <T> List<T> pick(List<T> row, int[] columns) {
        return Arrays.stream(columns).mapToObj(row::get).toList();
    }
}
