package org.cofault.dsl.ide.live;

import java.util.Optional;

/** The difference between two texts, taken as one replaced stretch. */
final class TextChange {
    private final String now;
    private final int growth;
    private final int start;
    private final int oldEnd;

    TextChange(String old, String now) {
        this.now = now;
        growth = now.length() - old.length();
        int shorter = Math.min(old.length(), now.length());
        int prefix = 0;
        while (prefix < shorter && old.charAt(prefix) == now.charAt(prefix)) {
            prefix++;
        }
        int suffix = 0;
        while (suffix < shorter && old.charAt(old.length() - 1 - suffix) == now.charAt(now.length() - 1 - suffix)) {
            suffix++;
        }
        start = prefix;
        oldEnd = old.length() - suffix;
    }

    /** The hint beside the same word in the new text, as out of date; empty if that word was changed. */
    Optional<Hint> follow(Hint hint) {
        int anchor = hint.anchor();
        if (anchor + hint.word().length() <= start && stands(hint.word(), anchor)) {
            return Optional.of(hint.staleAt(anchor));
        }
        return anchor >= oldEnd && stands(hint.word(), anchor + growth)
                ? Optional.of(hint.staleAt(anchor + growth))
                : Optional.empty();
    }

    private boolean stands(String word, int offset) {
        return now.startsWith(word, offset) && !isInWord(offset - 1) && !isInWord(offset + word.length());
    }

    private boolean isInWord(int offset) {
        return offset >= 0 && offset < now.length() && Character.isJavaIdentifierPart(now.charAt(offset));
    }
}
