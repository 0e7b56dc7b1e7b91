package org.cofault.dsl.ide.services;

import java.util.List;

/** A replacement. The edits of one list are in the order of the text, do not overlap, and count from the old text. */
public record Edit(int offset, int length, String text) {
    Edit(Region region, String text) {
        this(region.offset(), region.length(), text);
    }

    /** The text after the edits. */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits) {
            result.append(text, done, edit.offset).append(edit.text);
            done = edit.offset + edit.length;
        }
        return result.append(text, done, text.length()).toString();
    }
}
