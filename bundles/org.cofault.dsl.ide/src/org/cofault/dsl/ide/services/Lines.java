package org.cofault.dsl.ide.services;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Between offsets and lines and columns that count from 0. A line ends with LF, CRLF or a lone CR. */
public final class Lines {
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private final int[] starts;
    private final int[] ends;

    public Lines(String text) {
        IntStream.Builder lineStarts = IntStream.builder().add(0);
        IntStream.Builder lineEnds = IntStream.builder();
        for (Matcher end = LINE_END.matcher(text); end.find(); ) {
            lineEnds.add(end.start());
            lineStarts.add(end.end());
        }
        starts = lineStarts.build().toArray();
        ends = lineEnds.add(text.length()).build().toArray();
    }

    /** A place past the end of its line, or of the text, counts as that end. */
    public int offset(int line, int column) {
        if (line >= starts.length) {
            return ends[ends.length - 1];
        }
        return line < 0 ? 0 : starts[line] + Math.max(0, Math.min(column, ends[line] - starts[line]));
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int column(int offset) {
        return offset - starts[line(offset)];
    }
}
