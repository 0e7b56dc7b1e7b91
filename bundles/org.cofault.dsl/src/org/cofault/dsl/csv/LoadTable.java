package org.cofault.dsl.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cofault.dsl.csv.Entry.Figure;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;

/** The columns in the file of a profile, without its title, its row of units and its totals. */
record LoadTable(char separator, List<LoadColumn> columns) {
    /** How many rows are looked at to find the headings, or what a column holds. */
    static final int SAMPLE = 50;

    private static final Pattern UNIT =
            Pattern.compile("(?i)|[(\\[].*[)\\]]|-|%|[kmg]?(?:w|va|wh)|p\\.?u\\.?|(?:m3|m\u00B3|l|t|kg)/\\w+"
                    + "|hh:mm|h|hours|mins?|s|days");
    private static final Pattern WHOLE = Pattern.compile("\\d+");

    static LoadTable of(String file, String text, List<Problem> problems) throws LoadFault {
        Sheet sheet = Sheet.ofFigures(file, text);
        if (sheet.fault() == null && sheet.separator() == ',' && hasDecimalCommas(sheet.rows())) {
            sheet = Sheet.unsplit(file, text);
        }
        if (sheet.fault() != null) {
            throw new LoadFault(sheet.fault());
        }
        List<List<Cell>> rows = sheet.rows();
        int header = header(rows);
        List<List<Cell>> data = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            Cell first = rows.get(row).stream()
                    .filter(cell -> !cell.isEmpty())
                    .findFirst()
                    .orElseThrow();
            if (row < header) {
                String message = "The row with " + first.quoted() + " stands above the headings, and is left out.";
                problems.add(
                        isFigure(first)
                                ? first.warning(Codes.LIST_TITLE, message)
                                : first.note(Codes.LIST_TITLE, message));
            } else if (row > header && rows.get(row).stream().anyMatch(Totals::isLabel)) {
                problems.add(first.warning(Codes.LIST_TOTAL, "This row is taken for totals and is left out."));
            } else if (row == header + 1 && header >= 0 && holdsUnits(rows.get(row))) {
                problems.add(first.note(Codes.LIST_UNIT, "This row is taken for units. The levels are not converted."));
            } else if (row > header) {
                data.add(rows.get(row));
            }
        }
        if (data.isEmpty()) {
            throw new LoadFault(
                    new Cell("", Location.startOf(file)),
                    Codes.EMPTY_FILE,
                    "The file holds no levels. Give one in each row.");
        }
        return new LoadTable(sheet.separator(), columns(header < 0 ? List.of() : rows.get(header), data));
    }

    static boolean isNumber(Cell cell) {
        return !Double.isNaN(
                CellNumbers.estimate(Figure.of(LoadProfile.TIME, cell, false).cell()));
    }

    /** A spreadsheet saves one column of decimal commas without quotes, so that it looks like two of whole numbers. */
    private static boolean hasDecimalCommas(List<List<Cell>> rows) throws LoadFault {
        int header = header(rows);
        List<List<Cell>> data = rows.subList(header + 1, rows.size());
        Optional<List<Cell>> pair = data.stream()
                .filter(row -> row.size() == 2
                        && row.stream()
                                .allMatch(cell -> WHOLE.matcher(cell.text()).matches()))
                .findFirst();
        if (pair.isEmpty() || header >= 0 && rows.get(header).size() > 1) {
            return false;
        }
        if (header >= 0 && LoadHeading.isPlain(rows.get(header).get(0))) {
            return true;
        }
        if (data.stream()
                .anyMatch(row -> row.size() > 2
                        || row.stream().anyMatch(cell -> cell.text().contains(".")))) {
            return false;
        }
        if (header >= 0
                || data.stream()
                        .anyMatch(row -> row.size() == 1 || row.get(1).text().matches("0\\d+"))) {
            Cell start = pair.get().get(0);
            throw new LoadFault(
                    start,
                    Codes.LIST_AMBIGUOUS,
                    "'" + start.text() + "," + pair.get().get(1).text() + "' may be one level or two numbers. Put the"
                            + " heading 'level' above one column, or 'level,duration' above two.");
        }
        return false;
    }

    /** The first row of known headings; else the fullest of the rows of text that start the file; else -1. */
    private static int header(List<List<Cell>> rows) {
        int best = -1;
        boolean leading = true;
        for (int row = 0; row < Math.min(SAMPLE, rows.size()); row++) {
            List<Cell> cells = rows.get(row);
            if (cells.stream().anyMatch(LoadTable::isFigure)) {
                if (best >= 0 && isKnown(rows.get(best))) {
                    break;
                }
                leading = false;
            } else if ((leading || isKnown(cells)) && (best < 0 || outranks(cells, rows.get(best)))) {
                best = row;
            }
        }
        return best;
    }

    private static boolean outranks(List<Cell> row, List<Cell> earlier) {
        return !holdsUnits(row)
                        && (filled(row) > filled(earlier)
                                || isKnown(row)
                                || filled(row) == filled(earlier) && !isKnown(earlier))
                || holdsUnits(row) && isKnown(row) && !isKnown(earlier) && filled(row) > filled(earlier);
    }

    private static boolean isKnown(List<Cell> row) {
        return row.stream().anyMatch(LoadHeading::isPlain);
    }

    private static long filled(List<Cell> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static boolean holdsUnits(List<Cell> row) {
        return row.stream().allMatch(cell -> UNIT.matcher(cell.text()).matches());
    }

    private static boolean isFigure(Cell cell) {
        return isNumber(cell) || Stamps.isStamp(cell);
    }

    private static List<LoadColumn> columns(List<Cell> headings, List<List<Cell>> data) throws LoadFault {
        int width = Math.max(headings.size(), data.get(0).size());
        boolean titleOnly = headings.size() < 2 && data.get(0).size() > 1 && !isKnown(headings);
        for (List<Cell> row : data) {
            int allowed = headings.isEmpty() || titleOnly ? width : headings.size();
            Optional<Cell> stray =
                    row.stream().skip(allowed).filter(cell -> !cell.isEmpty()).findFirst();
            if (stray.isPresent()) {
                throw new LoadFault(
                        stray.get(),
                        Codes.LIST_ROW,
                        stray.get().quoted() + " lies beyond the last column. Give it a heading. With decimal commas,"
                                + " separate the cells by semicolons.");
            }
        }
        List<LoadColumn> columns = new ArrayList<>();
        for (int position = 0; position < width; position++) {
            int column = position;
            List<Cell> cells = data.stream()
                    .map(row -> column < row.size()
                            ? row.get(column)
                            : new Cell("", row.get(0).location()))
                    .toList();
            Cell heading = column < headings.size() && !titleOnly
                    ? headings.get(column)
                    : new Cell("", cells.get(0).location());
            if (!cells.stream().allMatch(Cell::isEmpty) || LoadHeading.of(heading) != LoadHeading.UNKNOWN) {
                columns.add(new LoadColumn(heading, column + 1, cells));
            }
        }
        return columns;
    }
}
