package org.cofault.analysis.internal.repair;

import java.util.Optional;
import java.util.function.Supplier;
import org.cofault.analysis.internal.ResultRow;

/** A measure has no value here. Its message tells the user why. */
public final class NoValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoValue(String why) {
        super(why, null, false, false);
    }

    static void throwIf(Optional<String> why) {
        if (why.isPresent()) {
            throw new NoValue(why.get());
        }
    }

    /** The row, or an empty one with the reason. */
    public static ResultRow orEmpty(ResultRow.Key key, Supplier<ResultRow> row) {
        try {
            return row.get();
        } catch (NoValue none) {
            return key.undefined(none.getMessage());
        }
    }
}
