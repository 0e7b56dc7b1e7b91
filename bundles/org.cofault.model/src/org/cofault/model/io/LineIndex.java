package org.cofault.model.io;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets in a text into lines and columns. A line ends with LF, CRLF or a lone CR. */
public final class LineIndex {
    private final String file;
    private final int[] lineStarts;

    /** Indexes the text of the named file. */
    public LineIndex(String file, String text) {
        this.file = file;
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1)) {
                starts.add(i + 1);
            }
        }
        lineStarts = starts.build().toArray();
    }

    /** The place of the character at this offset. */
    public Location locate(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Location(file, line + 1, offset - lineStarts[line] + 1);
    }
}
