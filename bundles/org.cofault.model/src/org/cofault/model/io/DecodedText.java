package org.cofault.model.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The text of a file, without its byte-order mark.
 *
 * @param assumed whether the encoding is a guess that the user should hear of
 */
public record DecodedText(String text, Charset charset, boolean assumed) {
    static final String ENCODING_ADVICE =
            "or name its code page with --encoding, such as windows-1251, Shift_JIS or GBK.";

    /** The warning about a guessed or unlikely encoding, at the first character that depends on it. */
    public Optional<Problem> warning(String file) {
        int offset = 0;
        while (offset < text.length() && text.charAt(offset) < 0x80) {
            offset++;
        }
        if (offset == text.length() || !assumed && !isUtf8Too()) {
            return Optional.empty();
        }
        String reading = ", which reads '" + Character.toString(text.codePointAt(offset)) + "' here. ";
        String message = assumed
                ? "The file is not UTF-8, so Windows-1252 was assumed" + reading
                        + "If that is wrong, save the file as UTF-8, " + ENCODING_ADVICE
                : "The file seems to be UTF-8, but is read as " + charset.name() + reading
                        + "If that is wrong, leave out --encoding.";
        String code = assumed ? Codes.ENCODING_ASSUMED : Codes.ENCODING_DOUBTFUL;
        return Optional.of(new Problem(Severity.WARNING, code, message, new LineIndex(file, text).locate(offset)));
    }

    /** Text in a code page is hardly ever valid UTF-8 by chance, unless all its bytes are ASCII. */
    private boolean isUtf8Too() {
        return !charset.name().contains("UTF")
                && charset.canEncode()
                && TextFiles.decodeStrictly(text.getBytes(charset), StandardCharsets.UTF_8)
                        .filter(utf8 -> utf8.chars().anyMatch(character -> character >= 0x80))
                        .isPresent();
    }
}
