package org.cofault.dsl.syntax;

import org.cofault.model.io.Severity;

/** A syntax error, in the user's words. */
public record SyntaxFault(Severity severity, String code, String message, int offset, int length) {
    SyntaxFault(String code, String message, Word word) {
        this(Severity.ERROR, code, message, word.offset(), word.text().length());
    }
}
