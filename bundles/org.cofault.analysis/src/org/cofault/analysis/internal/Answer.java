package org.cofault.analysis.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.analysis.Results;

/** What an engine found. */
public record Answer(List<BigDecimal> demands, List<ResultRow> rows, List<Results.Module> modules) {
    /** With the rows and modules of another. */
    public Answer and(Answer other) {
        return new Answer(
                demands,
                Stream.concat(rows.stream(), other.rows.stream()).toList(),
                Stream.concat(modules.stream(), other.modules.stream()).toList());
    }
}
