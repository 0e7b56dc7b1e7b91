package org.cofault.model.io;

import java.io.IOException;

/** Says why nothing can be read from a file. */
public final class UnreadableFileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final Severity severity;
    private final String code;

    /** The message is for the user and does not name the file. */
    public UnreadableFileException(Severity severity, String code, String message) {
        super(message);
        this.severity = severity;
        this.code = code;
    }

    /** The fault as a problem of the named file. */
    public Problem problem(String file) {
        return new Problem(severity, code, getMessage(), Location.startOf(file));
    }
}
