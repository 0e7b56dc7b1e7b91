package org.cofault.dsl.csv;

import java.util.regex.Pattern;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;

/** The trimmed text of a cell, or of one value in it, and the place of the cell. */
record Cell(String text, Location location) {
    private static final Pattern MARGINS = Pattern.compile("^[\\h\\v]+|(?<![\\h\\v])[\\h\\v]++$");
    private static final Pattern LINE_END = Pattern.compile("\\R");

    Cell {
        text = LINE_END.matcher(MARGINS.matcher(text).replaceAll("")).replaceAll("\n");
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** The text for a message: in quotes, on one line, and cut if it is long. */
    String quoted() {
        return "'" + text.replace('\n', ' ').replaceFirst("(?s)(.{60}).+", "$1...") + "'";
    }

    Problem error(String code, String message) {
        return new Problem(Severity.ERROR, code, message, location);
    }

    Problem note(String code, String message) {
        return new Problem(Severity.NOTE, code, message, location);
    }

    Problem warning(String code, String message) {
        return new Problem(Severity.WARNING, code, message, location);
    }
}
