package org.cofault.report.internal;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;

/**
 * The time and the demand that a report answers for: the lowest demand, and the last time. The long run is the last
 * time only if it is the only one, or if the system is repaired and settles.
 *
 * @param demand empty if the demand is a part
 */
public record Mission(OptionalDouble time, Optional<BigDecimal> demand) {
    public static Mission of(Results results) {
        boolean settles = results.hasRepair()
                && results.all().stream()
                        .filter(result -> result.measure().family() == Measure.Family.TOP
                                && result.measure() != Measure.CONDITIONAL_LEVEL)
                        .noneMatch(result -> ResultWords.isLongRun(result.time())
                                && result.value().isEmpty());
        OptionalDouble finite = lastFinite(results);
        OptionalDouble last =
                results.times().stream().mapToDouble(Double::doubleValue).max();
        return new Mission(
                settles || finite.isEmpty() ? last : finite,
                results.demands().stream().findFirst());
    }

    public static OptionalDouble lastFinite(Results results) {
        return results.times().stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .max();
    }

    /** For a measure of the top that was asked for. */
    public static Result result(Results results, Measure measure) {
        return of(results).find(results, measure).orElseThrow();
    }

    /** The result of a measure of the top, if it was asked for. It may have no value. */
    public Optional<Result> find(Results results, Measure measure) {
        return results.of(measure).stream()
                .filter(result -> isAt(result, demand))
                .filter(result ->
                        measure.is(Measure.Trait.WITHOUT_TIME) || result.time().equals(time))
                .findFirst();
    }

    /** The same if it has a value. */
    public Optional<Result> known(Results results, Measure measure) {
        return find(results, measure).filter(result -> result.value().isPresent());
    }

    /** A request for this time and demand alone. */
    public Request narrow(Request request) {
        return request.withTimes(time.stream().boxed().toList())
                .withDemands(demand.stream().toList());
    }

    /** A result without a demand is at all of them. */
    public static boolean isAt(Result result, Optional<BigDecimal> demand) {
        return result.demand()
                .map(own -> demand.isPresent() && own.compareTo(demand.get()) == 0)
                .orElse(true);
    }
}
