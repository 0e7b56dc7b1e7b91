package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cofault.model.mss.NamedElement;

/** Measures and fits text without fonts, so that a picture is the same on every machine. */
final class Lettering {
    static final double NORMAL = 13;
    static final double SMALL = 11;

    private Lettering() {}

    static double width(String text, double size) {
        return size * text.codePoints().mapToDouble(Lettering::ems).sum();
    }

    private static double ems(int character) {
        if (" ijl.,:;'|!I".indexOf(character) >= 0) {
            return 0.32;
        }
        if ("ftr()[]-/".indexOf(character) >= 0) {
            return 0.42;
        }
        if (character >= 0x2000 || "mwMW@%".indexOf(character) >= 0) {
            return character > 0xffff ? 1.4 : 1.02;
        }
        if (character > 0x7f) {
            return Character.isUpperCase(character) ? 1 : 0.8;
        }
        return Character.isLowerCase(character) || Character.isDigit(character) ? 0.62 : 0.78;
    }

    /** Cuts from the middle, because like parts tend to differ at the end of their names. */
    static String shortened(String whole, double size, double room) {
        String text = printable(whole);
        if (width(text, size) <= room) {
            return text;
        }
        int[] characters = text.codePoints().toArray();
        String fitting = "…";
        for (int kept = 1; kept < characters.length; kept++) {
            int tail = kept / 3;
            String longer = new String(characters, 0, kept - tail) + "…"
                    + new String(characters, characters.length - tail, tail);
            if (width(longer, size) > room) {
                break;
            }
            fitting = longer;
        }
        return fitting;
    }

    /** Breaks at spaces. The last line takes all that is left, so it may need shortening. */
    static List<String> wrapped(String text, double size, double room, int mostLines) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : printable(text).trim().split(" +")) {
            if (!line.isEmpty() && lines.size() < mostLines - 1 && width(line + " " + word, size) > room) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        if (!line.isEmpty()) {
            lines.add(line.toString());
        }
        return lines;
    }

    /** The text on one line, with a replacement for each character that XML forbids. */
    static String printable(String text) {
        StringBuilder result = new StringBuilder();
        text.codePoints().forEach(character -> {
            boolean forbidden = Character.isISOControl(character)
                    || Character.getType(character) == Character.SURROGATE
                    || character == 0xfffe
                    || character == 0xffff;
            result.appendCodePoint("\t\n\r".indexOf(character) >= 0 ? ' ' : forbidden ? 0xfffd : character);
        });
        return result.toString();
    }

    static String counted(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A question mark for what a half-written model does not name yet. */
    static String name(NamedElement element) {
        return element == null || element.eIsProxy() || element.getName() == null ? "?" : element.getName();
    }
}
