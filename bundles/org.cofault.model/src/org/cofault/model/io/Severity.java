package org.cofault.model.io;

/** How much a problem matters. */
public enum Severity {
    /** The model is sound so far but too large or too deep to handle. */
    LIMIT("error"),
    /** The model cannot be analysed. */
    ERROR("error"),
    /** The model can be analysed but may not say what was meant. */
    WARNING("warning"),
    /** Nothing is wrong, but the results need a remark. */
    NOTE("note");

    private final String label;

    Severity(String label) {
        this.label = label;
    }

    /** The word that stands before the message. */
    public String label() {
        return label;
    }

    /** Whether a problem of this severity stops an analysis. */
    public boolean blocks() {
        return this == LIMIT || this == ERROR;
    }
}
