package org.cofault.dsl.syntax;

/** A text has a fault, or may have one, that only a reading with Xtext's node model can explain. */
public final class NeedsNodes extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NeedsNodes() {
        super(null, null, false, false);
    }
}
