package org.cofault.model.io;

import java.nio.file.Path;
import java.util.List;

/**
 * Something to tell the user about a file.
 *
 * @param code stable across releases, unlike the message
 * @param arguments the data for a quick fix, whose meaning depends on the code
 */
public record Problem(Severity severity, String code, String message, Location location, List<String> arguments) {
    /** Copies the arguments. */
    public Problem {
        arguments = List.copyOf(arguments);
    }

    /** A problem without arguments. */
    public Problem(Severity severity, String code, String message, Location location) {
        this(severity, code, message, location, List.of());
    }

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
