package org.cofault.report.diagram;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets a caller stop a drawing that it no longer needs. */
record Cancellation(BooleanSupplier requested) {
    void check() {
        if (requested.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
