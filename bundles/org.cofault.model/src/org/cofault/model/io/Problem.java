package org.cofault.model.io;

/**
 * Something to tell the user about a file.
 *
 * @param code stable across releases, unlike the message
 */
public record Problem(Severity severity, String code, String message, Location location) {
    /** The problem as {@code file:line:column: error: message}. */
    @Override
    public String toString() {
        return location + ": " + severity.label() + ": " + message;
    }
}
