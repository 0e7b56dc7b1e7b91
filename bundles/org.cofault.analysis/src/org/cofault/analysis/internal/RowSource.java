package org.cofault.analysis.internal;

import java.util.List;
import org.cofault.transform.numbers.Valuation;

/** Computes some measures. The rows are the same, and in the same order, for every valuation. */
@FunctionalInterface
public interface RowSource {
    List<ResultRow> rows(Valuation valuation, double time);

    /** Whether it is asked once, and not at each time. */
    default boolean spansTime() {
        return false;
    }
}
