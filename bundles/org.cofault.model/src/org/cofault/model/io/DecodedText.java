package org.cofault.model.io;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * The text of a file, without its byte-order mark.
 *
 * @param assumed whether the encoding is a guess that the user should hear of
 */
public record DecodedText(String text, Charset charset, boolean assumed) {
    /** The warning about a guessed encoding, at the first character that depends on it. */
    public Optional<Problem> warning(String file) {
        if (!assumed) {
            return Optional.empty();
        }
        int offset = 0;
        while (text.charAt(offset) < 0x80) {
            offset++;
        }
        String message = "The file is not UTF-8, so Windows-1252 was assumed, which reads '" + text.charAt(offset)
                + "' here. Save the file as UTF-8 to be sure of its names.";
        return Optional.of(new Problem(
                Severity.WARNING, Codes.ENCODING_ASSUMED, message, new LineIndex(file, text).locate(offset)));
    }
}
