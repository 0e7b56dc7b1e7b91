package org.cofault.dsl.formatting2;

/** A word or a comment, with the number of line breaks that stood before it. */
record Piece(String text, int breaks) {
    /** The line breaks before a word that has never been in a text. */
    static final int UNKNOWN = -1;

    boolean isComment() {
        return text.startsWith("/");
    }

    static int breaksIn(CharSequence space) {
        return (int) (space + ".").lines().count() - 1;
    }
}
