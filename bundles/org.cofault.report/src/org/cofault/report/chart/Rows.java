package org.cofault.report.chart;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.report.internal.Mission;

/** Picks the results that a chart shows. */
final class Rows {
    private Rows() {}

    /** The probabilities of the top, by ascending level. */
    static List<Result> levels(Results results, OptionalDouble time) {
        return results.of(Measure.PROBABILITY).stream()
                .filter(row -> row.subject().name().equals(results.top()))
                .filter(row -> row.time().equals(time) && row.value().isPresent())
                .sorted(Comparator.comparing(row -> row.level().orElseThrow()))
                .toList();
    }

    static Stream<Result> at(Results results, Measure measure, Optional<BigDecimal> demand) {
        return results.of(measure).stream().filter(row -> Mission.isAt(row, demand));
    }

    /** Highest first, then those without a value. Values that differ only by rounding go by name. */
    static List<Result> ranked(Results results, Measure measure, OptionalDouble time, Optional<BigDecimal> demand) {
        return at(results, measure, demand)
                .filter(row -> row.time().equals(time))
                .sorted(Comparator.comparingDouble(Rows::rank)
                        .thenComparing(row -> row.subject().name()))
                .toList();
    }

    static List<Result> withoutCauses(Results results, Function<Results, List<Result>> pick) {
        return results.withoutCommonCauses().map(pick).orElse(List.of());
    }

    static List<Result> both(List<Result> first, List<Result> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static double rank(Result row) {
        double value = -row.value().orElse(Double.NaN);
        return Double.longBitsToDouble(Double.doubleToLongBits(value) + (1 << 11) >> 12 << 12);
    }
}
