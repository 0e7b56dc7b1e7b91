package org.cofault.dsl.formatting2;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The white space of a text, to be put back wherever a change to the model has left the words alone. */
final class OldSpaces {
    private static final String SELF_CONTAINED = ",()[]{}:=*+-/^.\"`";

    private final List<String> spaces = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();

    /** Notes the next piece of the old text and gives its place. The last one is empty, and stands for the end. */
    int add(String spaceBefore, String text) {
        spaces.add(spaceBefore);
        texts.add(text);
        return texts.size() - 1;
    }

    /** Replaces tidy spaces, one before each piece and one at the end, by the old ones that still fit. */
    void restore(List<Piece> pieces, List<String> tidy) {
        List<String> now =
                Stream.concat(pieces.stream().map(Piece::text), Stream.of("")).toList();
        int[] origins = IntStream.concat(pieces.stream().mapToInt(Piece::origin), IntStream.of(texts.size() - 1))
                .toArray();
        traceRewrittenWords(now, origins);
        for (int i = 0; i < origins.length; i++) {
            int origin = origins[i];
            if (origin == Piece.UNKNOWN) {
                continue;
            }
            String old = spaces.get(origin);
            boolean sameNeighbour = i == 0 ? origin == 0 : origin > 0 && origins[i - 1] == origin - 1;
            int breaks = Piece.breaksIn(old);
            boolean fits = sameNeighbour
                    ? !old.isEmpty() || i == 0 || mayTouch(now.get(i - 1), now.get(i), origin)
                    : breaks > 0 && Math.min(breaks, 2) == Piece.breaksIn(tidy.get(i));
            if (fits) {
                tidy.set(i, old);
            }
        }
    }

    /** Finds the places of new words that repeat the old ones beside a known word, or stand in for a single one. */
    private void traceRewrittenWords(List<String> now, int[] origins) {
        for (int i = 1; i < origins.length; i++) {
            if (origins[i] == Piece.UNKNOWN
                    && origins[i - 1] != Piece.UNKNOWN
                    && isAt(now.get(i), origins[i - 1] + 1)
                    && !startsLine(origins[i - 1] + 1)) {
                origins[i] = origins[i - 1] + 1;
            }
        }
        for (int i = origins.length - 2; i > 0; i--) {
            if (origins[i] != Piece.UNKNOWN || origins[i + 1] < 1) {
                continue;
            }
            int place = origins[i + 1] - 1;
            boolean standsIn = place > 0 && origins[i - 1] == place - 1 && !Piece.isComment(texts.get(place));
            if (standsIn || isAt(now.get(i), place) && !startsLine(place + 1)) {
                origins[i] = place;
            }
        }
    }

    private boolean isAt(String text, int place) {
        return texts.get(place).equals(text);
    }

    /** Likeness across a line break is chance: a new statement starts and ends much like its neighbours. */
    private boolean startsLine(int place) {
        return Piece.breaksIn(spaces.get(place)) > 0;
    }

    private boolean mayTouch(String left, String right, int origin) {
        if (left.equals("-") && right.startsWith("-")) {
            return false;
        }
        return right.isEmpty()
                || isAt(left, origin - 1) && isAt(right, origin)
                || isArrow(left)
                || isArrow(right)
                || SELF_CONTAINED.indexOf(left.charAt(left.length() - 1)) >= 0
                || SELF_CONTAINED.indexOf(right.charAt(0)) >= 0;
    }

    private static boolean isArrow(String word) {
        return word.equals("->") || word.equals("--");
    }
}
