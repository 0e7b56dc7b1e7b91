package org.cofault.design.edits;

/** Why an edit cannot be made, in words for the user. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message);
    }
}
