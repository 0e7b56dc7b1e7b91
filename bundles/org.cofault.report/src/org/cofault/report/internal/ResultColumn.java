package org.cofault.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Spread;
import org.cofault.analysis.Sweep;
import org.cofault.model.query.Systems;

/** The fields of a result in CSV and JSON. Programs rely on them: add new ones at the end, and change none. */
public enum ResultColumn {
    MEASURE(false, result -> result.measure().id()),
    SUBJECT(false, result -> result.subject().name()),
    LEVEL(true, result -> result.level().map(Systems::text).orElse("")),
    TIME(true, result -> number(result.time())),
    DEMAND(true, result -> result.demand().map(Systems::text).orElse("")),
    VALUE(true, result -> number(result.value())),
    LOWER(
            true,
            result -> result.range().map(range -> Numbers.full(range.lower())).orElse("")),
    UPPER(
            true,
            result -> result.range().map(range -> Numbers.full(range.upper())).orElse("")),
    RANGE(
            false,
            result -> result.range().map(range -> Numbers.id(range.basis())).orElse("")),
    ACCURACY(false, result -> result.value().isEmpty() ? "" : Numbers.id(result.accuracy())),
    ERROR(true, result -> number(result.error())),
    KIND(false, result -> Numbers.id(result.subject().kind())),
    FAMILY(false, result -> result.subject().family()),
    NOTE(false, Result::note),
    CASE(
            false,
            (results, result) ->
                    results.request().sweepCase().map(Sweep.Case::label).orElse("")),
    MEAN(Spread::mean),
    STDDEV(Spread::stddev),
    P05(spread -> spread.percentile(5)),
    P50(spread -> spread.percentile(50)),
    P95(spread -> spread.percentile(95)),
    MEAN_ERROR(Spread::meanError);

    private final boolean numeric;
    private final BiFunction<Results, Result, String> cell;

    ResultColumn(ToDoubleFunction<Spread> figure) {
        this(true, (Result result) -> result.spread()
                .map(figure::applyAsDouble)
                .filter(value -> !value.isNaN())
                .map(Numbers::full)
                .orElse(""));
    }

    ResultColumn(boolean numeric, Function<Result, String> cell) {
        this(numeric, (results, result) -> cell.apply(result));
    }

    ResultColumn(boolean numeric, BiFunction<Results, Result, String> cell) {
        this.numeric = numeric;
        this.cell = cell;
    }

    /** Those of a distribution, which come last, only if the request has draws. */
    public static List<ResultColumn> of(Request request) {
        return Arrays.stream(values())
                .filter(column -> request.draws().isPresent() || column.compareTo(CASE) <= 0)
                .toList();
    }

    public boolean isNumeric() {
        return numeric;
    }

    /** Empty text where the column does not apply. */
    public String of(Results results, Result result) {
        return cell.apply(results, result);
    }

    private static String number(OptionalDouble number) {
        return number.isPresent() ? Numbers.full(number.getAsDouble()) : "";
    }
}
