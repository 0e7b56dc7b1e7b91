package org.cofault.model.io;

import java.nio.file.Path;
import java.util.List;

/**
 * Something to tell the user about a file.
 *
 * @param code stable across releases, unlike the message
 * @param statement what is wrong
 * @param arguments the data for a quick fix or a filter, whose meaning depends on the code
 */
public record Problem(
        Severity severity, String code, String statement, Location location, List<String> arguments, Advice advice) {
    /** Copies the arguments. */
    public Problem {
        arguments = List.copyOf(arguments);
    }

    /** A problem without arguments or separate advice. */
    public Problem(Severity severity, String code, String message, Location location) {
        this(severity, code, message, location, List.of());
    }

    /** A problem without separate advice. */
    public Problem(Severity severity, String code, String message, Location location, List<String> arguments) {
        this(severity, code, message, location, arguments, Advice.NONE);
    }

    /** The whole text: the statement and then the advice. */
    public String message() {
        return advice.after(statement);
    }

    /** This refusal as a warning, after a sentence that says what is missing because of it. */
    public Problem asWarning(String consequence) {
        return new Problem(Severity.WARNING, code, consequence + " " + statement, location, arguments, advice);
    }

    /** For a tool that shows one file: a problem in another moves to its start, and the message tells the place. */
    public Problem seenFrom(Path file) {
        if (file.endsWith(location.file())) {
            return this;
        }
        String place =
                "In line " + location.line() + " of " + Path.of(location.file()).getFileName() + ": ";
        return new Problem(severity, code, place + statement, Location.startOf(file.toString()), List.of(), advice);
    }

    /** The problem as {@code file:line:column: error: message}. */
    @Override
    public String toString() {
        return location + ": " + severity.label() + ": " + message();
    }
}
