package org.cofault.design.edits;

/** Why an edit cannot be made, in words for the user. */
final class EditRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    EditRefusal(String message) {
        super(message);
    }
}
