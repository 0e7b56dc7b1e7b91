package org.cofault.report.internal;

import java.util.OptionalDouble;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;

/** The last time and the lowest demand of an analysis, which a report answers for. */
public final class Mission {
    private Mission() {}

    /** For a measure of the top that was asked for, and has a time and a demand. */
    public static Result result(Results results, Measure measure) {
        OptionalDouble time =
                results.times().stream().mapToDouble(Double::doubleValue).max();
        return results.of(measure).stream()
                .filter(result -> result.time().equals(time)
                        && result.demand()
                                        .orElseThrow()
                                        .compareTo(results.demands().get(0))
                                == 0)
                .findFirst()
                .orElseThrow();
    }
}
