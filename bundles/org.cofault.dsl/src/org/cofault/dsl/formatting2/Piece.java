package org.cofault.dsl.formatting2;

import java.util.Set;

/**
 * A word or a comment, with the number of line breaks that stood before it.
 *
 * @param origin its place among the pieces of the old text, if it is known to come from there
 */
record Piece(String text, Role role, int breaks, int origin) {
    /** The line breaks before, or the origin of, a word that has never been in a text. */
    static final int UNKNOWN = -1;

    Piece(String text, Role role, int breaks) {
        this(text, role, breaks, UNKNOWN);
    }

    boolean isKeyword(Set<String> keywords) {
        return role == Role.KEYWORD && keywords.contains(text);
    }

    boolean isComment() {
        return isComment(text);
    }

    static boolean isComment(String text) {
        return text.startsWith("//") || text.startsWith("/*");
    }

    static int breaksIn(CharSequence space) {
        return (int) (space + ".").lines().count() - 1;
    }
}
