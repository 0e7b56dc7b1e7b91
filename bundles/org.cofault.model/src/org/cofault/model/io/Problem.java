package org.cofault.model.io;

import java.nio.file.Path;

/**
 * Something to tell the user about a file.
 *
 * @param code stable across releases, unlike the message
 */
public record Problem(Severity severity, String code, String message, Location location) {
    /** For a tool that shows one file: a problem in another moves to its start, and the message tells the place. */
    public Problem seenFrom(Path file) {
        if (file.endsWith(location.file())) {
            return this;
        }
        String place =
                "In line " + location.line() + " of " + Path.of(location.file()).getFileName() + ": ";
        return new Problem(severity, code, place + message, Location.startOf(file.toString()));
    }

    /** The problem as {@code file:line:column: error: message}. */
    @Override
    public String toString() {
        return location + ": " + severity.label() + ": " + message;
    }
}
