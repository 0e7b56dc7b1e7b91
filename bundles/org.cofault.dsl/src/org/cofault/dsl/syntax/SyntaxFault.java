package org.cofault.dsl.syntax;

import java.util.List;
import org.cofault.model.io.Severity;

/** A syntax error, in the user's words. */
public record SyntaxFault(
        Severity severity, String code, String message, int offset, int length, List<String> arguments) {
    /** A fault without data for a quick fix. */
    public SyntaxFault(Severity severity, String code, String message, int offset, int length) {
        this(severity, code, message, offset, length, List.of());
    }

    SyntaxFault(String code, String message, Word word) {
        this(Severity.ERROR, code, message, word.offset(), word.text().length());
    }

    SyntaxFault blaming(Word comma) {
        return new SyntaxFault(severity, code, message, offset, length, DecimalComma.arguments(comma.offset()));
    }
}
