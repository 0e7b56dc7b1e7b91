package org.cofault.dsl.syntax;

import java.util.regex.Pattern;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;

/** Text between quotes or backquotes. */
final class Escapes {
    private static final String LETTERS = "nrt\\\"`'";
    private static final String MEANINGS = "\n\r\t\\\"`'";
    private static final Pattern UNICODE = Pattern.compile("u\\p{XDigit}{4}");

    private Escapes() {}

    static String quote(String text, char delimiter) {
        StringBuilder quoted = new StringBuilder().append(delimiter);
        text.codePoints().forEach(c -> {
            if (c == delimiter || c == '\\' || c == '\n' || c == '\r' || c == '\t') {
                quoted.append('\\').append(LETTERS.charAt(MEANINGS.indexOf(c)));
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || c == 0xFFFF) {
                quoted.append("\\u").append(String.format("%04X", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append(delimiter).toString();
    }

    static String unquote(String quoted, INode node) {
        StringBuilder text = new StringBuilder();
        int end = quoted.length() - 1;
        int i = 1;
        while (i < end) {
            char c = quoted.charAt(i++);
            if (c != '\\') {
                text.append(c);
            } else if (LETTERS.indexOf(quoted.charAt(i)) >= 0) {
                text.append(MEANINGS.charAt(LETTERS.indexOf(quoted.charAt(i++))));
            } else if (UNICODE.matcher(quoted).region(i, end).lookingAt()) {
                text.append((char) Integer.parseInt(quoted, i + 1, i + 5, 16));
                i += 5;
            } else {
                throw new ValueConverterException(
                        "A backslash starts an escape such as \\n. Write \\\\ for the backslash itself.", node, null);
            }
        }
        return text.toString();
    }
}
