package org.cofault.report.internal;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;

/** One narrow table with a row for each result, for a place that has no room for a table of each measure. */
public final class ResultList {
    private static final Set<Measure> RATES = Set.of(
            Measure.FAILURE_FREQUENCY, Measure.MEAN_FAILURE_FREQUENCY, Measure.FREQUENCY, Measure.EXPECTED_CONSEQUENCE);

    private ResultList() {}

    /** @param hourly whether frequencies are known to be per hour */
    public static Grid of(String title, Results results, boolean hourly, Measure... measures) {
        Map<Object, Result> localised = new HashMap<>();
        results.withoutCommonCauses()
                .ifPresent(other -> other.all().forEach(result -> localised.put(key(result), result)));
        List<Result> rows = Stream.of(measures)
                .flatMap(measure -> results.of(measure).stream())
                .toList();
        return new Grid(
                title,
                List.of(
                        "Subject",
                        "Measure",
                        "Time",
                        "Demand",
                        "Level",
                        measures.length == 1 ? ResultWords.title(measures[0], results) : "Value",
                        "Per year",
                        Grids.WITHOUT),
                rows.stream()
                        .map(result -> List.of(
                                Cell.key(
                                        result.subject().name().equals(results.top())
                                                ? ""
                                                : result.subject().name()),
                                Cell.key(measures.length == 1 ? "" : ResultWords.title(result.measure(), results)),
                                Cell.time(result),
                                Cell.demand(result),
                                Cell.level(result),
                                Cell.of(result),
                                hourly && RATES.contains(result.measure()) ? Cell.perYear(result) : Cell.BLANK,
                                Cell.of(localised.get(key(result)))))
                        .toList());
    }

    private static Object key(Result result) {
        return List.of(
                result.measure(),
                result.subject(),
                Grids.occasion(result),
                result.level().map(BigDecimal::stripTrailingZeros));
    }
}
