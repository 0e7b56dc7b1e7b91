package org.cofault.launcher;

/** Why the workbench cannot start, in the user's words. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message);
    }
}
