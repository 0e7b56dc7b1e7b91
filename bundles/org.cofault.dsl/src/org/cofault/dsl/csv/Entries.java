package org.cofault.dsl.csv;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cofault.dsl.csv.Entry.Figure;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;
import org.cofault.model.query.Spelling;

/** Sorts the cells of a sheet by their headings, and reports each that has no place. */
final class Entries {
    private static final Pattern ASSIGNMENT = Pattern.compile("(?<![^\\h\\v,;])([\\p{L}_]++)\\h*+=");
    private static final Pattern UNITS_LABEL = Pattern.compile("(?i)[(\\[]?(?:units?|text)[)\\]]?:?");

    private final Sheet sheet;
    private final List<Problem> problems;
    private final List<String> keys;

    private Entries(Sheet sheet, List<Problem> problems) {
        this.sheet = sheet;
        this.problems = problems;
        keys = sheet.headings().keys();
    }

    /**
     * The rows below the header and its units, which are declared. Unless the file ends with a line end, a short last
     * row counts as cut off.
     */
    static List<Entry> of(Sheet sheet, boolean endsInLineEnd, Units units, List<Problem> problems) {
        Entries reader = new Entries(sheet, problems);
        List<List<Cell>> rows = sheet.rows();
        for (List<Cell> title : rows.subList(0, sheet.header())) {
            Cell first =
                    title.stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
            problems.add(first.note(
                    Codes.LIST_TITLE, "The row " + first.quoted() + " stands above the header and is left out."));
        }
        for (int column = 0; column < reader.keys.size(); column++) {
            reader.heading(column, rows.get(sheet.header()).get(column));
        }
        sheet.headings().units().forEach((column, unit) -> units.declare(reader.keys.get(column), unit));
        int first = sheet.header() + 1;
        if (first < rows.size() && reader.holdsUnits(rows.get(first))) {
            reader.declareUnits(rows.get(first++), units);
        }
        List<Cell> last = rows.get(rows.size() - 1);
        if (!endsInLineEnd && last.size() < reader.keys.size()) {
            problems.add(last.get(last.size() - 1)
                    .error(
                            Codes.LIST_ROW,
                            "The file seems cut off: its last row is shorter than the header and has no line end."));
        }
        return rows.subList(first, rows.size()).stream()
                .filter(reader::fitsHeader)
                .map(reader::entry)
                .toList();
    }

    /** Such a row names no component and holds no value. */
    private boolean holdsUnits(List<Cell> row) {
        return IntStream.range(0, row.size()).allMatch(column -> {
            Cell cell = row.get(column);
            String key = column < keys.size() ? keys.get(column) : "";
            return switch (key) {
                case "" -> cell.isEmpty() || UNITS_LABEL.matcher(cell.text()).matches();
                case Columns.NAME, Columns.LAW, Columns.PARAMETERS ->
                    Unit.isNone(cell.text()) || UNITS_LABEL.matcher(cell.text()).matches();
                default -> !Columns.NUMBERS.contains(key) || Double.isNaN(CellNumbers.estimate(cell));
            };
        });
    }

    private void declareUnits(List<Cell> row, Units units) {
        problems.add(row.get(0).note(Codes.LIST_UNIT, "This row is read as the units of the columns."));
        for (int column = 0; column < Math.min(row.size(), keys.size()); column++) {
            if (Columns.NUMBERS.contains(keys.get(column))) {
                units.declare(keys.get(column), row.get(column));
            }
        }
    }

    private void heading(int column, Cell cell) {
        String key = keys.get(column);
        if (Columns.ALL.contains(key)) {
            if (keys.indexOf(key) < column) {
                problems.add(cell.error(Codes.LIST_HEADER, "Two columns give the " + key + ". Keep one of them."));
            }
        } else if (!cell.isEmpty()) {
            String hint = Spelling.nearest(Columns.vagueKey(key), Columns.ALL)
                    .map(known -> "Did you mean '" + known + "'?")
                    .orElse("The known ones are " + String.join(", ", Columns.ALL) + ".");
            problems.add(cell.warning(
                    Codes.LIST_COLUMN, "The column " + cell.quoted() + " is unknown and is left out. " + hint));
        }
    }

    private boolean fitsHeader(List<Cell> row) {
        if (sheet.separator() == ',' && row.size() > keys.size()) {
            for (int i = 1; i < row.size(); i++) {
                Cell before = row.get(i - 1);
                if (before.text().matches("(?s)(.*=)?\\h*-?\\d+")
                        && row.get(i).text().matches("(?s)\\d.*")) {
                    problems.add(before.error(
                            Codes.LIST_ROW,
                            "The row has more cells than the header, perhaps from a decimal comma after "
                                    + before.quoted() + ". Write a point, or put the cell in double quotes."));
                    return false;
                }
            }
        }
        List<Cell> stray = IntStream.range(0, row.size())
                .filter(column -> column >= keys.size() || keys.get(column).isEmpty())
                .mapToObj(row::get)
                .filter(cell -> !cell.isEmpty())
                .toList();
        stray.forEach(cell -> problems.add(cell.error(
                Codes.LIST_ROW,
                cell.quoted() + " has no heading. Name its column, or put a cell that holds the separator in double"
                        + " quotes.")));
        return stray.isEmpty();
    }

    private Entry entry(List<Cell> row) {
        Entry entry = new Entry(row.get(0), new LinkedHashMap<>(), new LinkedHashMap<>());
        for (int column = 0; column < row.size(); column++) {
            Cell cell = row.get(column);
            if (cell.isEmpty()) {
                continue;
            }
            String key = keys.get(column);
            if (key.equals(Columns.PARAMETERS)) {
                assignments(cell, entry.numbers());
            } else if (Columns.NUMBERS.contains(key)) {
                put(entry.numbers(), key, Figure.of(key, cell, false));
            } else {
                entry.texts().put(key, cell);
            }
        }
        return entry;
    }

    /** A value runs up to the next name, so a comma may both separate and be a decimal mark. */
    private void assignments(Cell cell, Map<String, Figure> numbers) {
        List<MatchResult> names = ASSIGNMENT.matcher(cell.text()).results().toList();
        if (names.isEmpty() || names.get(0).start() > 0) {
            problems.add(cell.error(
                    Codes.LIST_LAW, "In " + cell.quoted() + ", each value needs its name, as in rate=1e-5."));
            return;
        }
        for (int i = 0; i < names.size(); i++) {
            int end = i + 1 < names.size()
                    ? names.get(i + 1).start()
                    : cell.text().length();
            String value = cell.text().substring(names.get(i).end(), end).replaceFirst("[,;]\\s*$", "");
            String key = Columns.key(names.get(i).group(1));
            put(numbers, key, Figure.of(key, new Cell(value, cell.location()), true));
        }
    }

    private void put(Map<String, Figure> numbers, String key, Figure figure) {
        if (numbers.putIfAbsent(key, figure) != null) {
            problems.add(figure.cell().error(Codes.CONFLICTING_VALUES, "This row gives '" + key + "' twice."));
        }
    }
}
