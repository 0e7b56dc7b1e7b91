package org.cofault.dsl.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cofault.model.io.Codes;
import org.cofault.model.io.LineIndex;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;

/**
 * The rows of a file that are not empty, split at one separator.
 *
 * @param header the number of the first row with the headings of a list, or -1
 * @param fault why the rows end early, or null
 */
record Sheet(char separator, List<List<Cell>> rows, int header, Problem fault) {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(?:\\R|$)");

    /** Takes the separator that a {@code sep=} line names, or else the one under which there is a header. */
    static Sheet of(String file, String text) {
        LineIndex lines = new LineIndex(file, text);
        Optional<Sheet> declared = declared(file, text, lines);
        if (declared.isPresent()) {
            return declared.get().withHeader();
        }
        Sheet furthest = null;
        for (char separator : SEPARATORS.toCharArray()) {
            Sheet sheet = split(file, text, separator, lines).withHeader();
            if (sheet.header >= 0) {
                return sheet;
            }
            if (furthest == null || sheet.rows.size() > furthest.rows.size()) {
                furthest = sheet;
            }
        }
        return furthest;
    }

    /** For a table that may lack headings: takes the separator that splits most rows. Commas may be decimal ones. */
    static Sheet ofFigures(String file, String text) {
        LineIndex lines = new LineIndex(file, text);
        return declared(file, text, lines)
                .or(() -> ";\t|,"
                        .chars()
                        .filter(separator -> text.indexOf(separator) >= 0)
                        .mapToObj(separator -> split(file, text, (char) separator, lines))
                        .filter(sheet -> 2
                                        * sheet.rows.stream()
                                                .filter(row -> row.size() > 1)
                                                .count()
                                > sheet.rows.size())
                        .findFirst())
                .orElseGet(() -> text.contains(",") ? unsplit(file, text) : split(file, text, ',', lines));
    }

    /** One column, whose commas belong to the numbers. */
    static Sheet unsplit(String file, String text) {
        return split(file, text, ';', new LineIndex(file, text));
    }

    private static Optional<Sheet> declared(String file, String text, LineIndex lines) {
        Matcher declared = DECLARATION.matcher(text);
        if (!declared.lookingAt()) {
            return Optional.empty();
        }
        // Blanks keep the places of all that follows.
        String rest = declared.group().replaceAll("[^\\r\\n]", " ") + text.substring(declared.end());
        return Optional.of(split(file, rest, declared.group(1).charAt(0), lines));
    }

    /** Why there is nothing to read, if so. */
    Optional<Problem> obstacle(String file) {
        if (fault != null) {
            return Optional.of(fault);
        }
        Cell start = new Cell("", Location.startOf(file));
        if (header < 0 && !rows.isEmpty()) {
            return Optional.of(start.error(
                    Codes.LIST_HEADER,
                    "No row has the headings of a list. Add a header such as name,probability or name,rate or"
                            + " name,law,parameters with commas, semicolons or tabs."));
        }
        return rows.isEmpty() ? Optional.of(noComponents(file)) : Optional.empty();
    }

    static Problem noComponents(String file) {
        return new Problem(Severity.ERROR, Codes.EMPTY_FILE, "The list holds no components.", Location.startOf(file));
    }

    Header headings() {
        return Header.of(rows.get(header));
    }

    private static Sheet split(String file, String text, char separator, LineIndex lines) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<List<Cell>> rows = new ArrayList<>();
        Problem fault = null;
        long linesRead = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                List<Cell> cells = cells(row, text, separator, lines);
                if (!cells.stream().allMatch(Cell::isEmpty)) {
                    rows.add(cells);
                }
                linesRead = parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            fault = new Problem(
                    Severity.ERROR,
                    Codes.LIST_ROW,
                    "A quoted cell in this row is not closed, or text follows its closing quote. Double each quote"
                            + " inside a cell, and check that the file is not cut off.",
                    new Location(file, (int) linesRead + 1, 1));
        }
        return new Sheet(separator, rows, -1, fault);
    }

    private Sheet withHeader() {
        int found = firstHeader(rows, Header::statesLaws)
                .orElseGet(() -> firstHeader(rows, Header::impliesLaws).orElse(-1));
        return new Sheet(separator, rows, found, fault);
    }

    /** The parser tells where a row starts. A cell ends at the first separator past those that it holds. */
    private static List<Cell> cells(CSVRecord row, String text, char separator, LineIndex lines) {
        List<Cell> cells = new ArrayList<>();
        int offset = (int) row.getCharacterPosition();
        for (int column = 0; column < row.size(); column++) {
            if (column > 0) {
                long held =
                        row.get(column - 1).chars().filter(c -> c == separator).count();
                for (int passed = 0; passed <= held; passed++) {
                    offset = text.indexOf(separator, offset) + 1;
                }
            }
            cells.add(new Cell(row.get(column), lines.locate(offset)));
        }
        return cells;
    }

    private static OptionalInt firstHeader(List<List<Cell>> rows, Predicate<Header> fits) {
        return IntStream.range(0, rows.size())
                .filter(row -> fits.test(Header.of(rows.get(row))))
                .findFirst();
    }
}
