package org.cofault.exchange.galileo;

import java.util.Locale;

/** A word of a Galileo file, a name without its quotes, or one of the signs {@code =} and {@code ;}. */
record Token(String text, boolean quoted, int offset) {
    /** Whether this is the given keyword or sign, in any letter case. */
    boolean is(String keyword) {
        return !quoted && text.equalsIgnoreCase(keyword);
    }

    String keyword() {
        return text.toLowerCase(Locale.ROOT);
    }

    /** As messages show it. */
    @Override
    public String toString() {
        return "'" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "'";
    }
}
