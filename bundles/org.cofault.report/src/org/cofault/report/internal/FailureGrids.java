package org.cofault.report.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;

/** The tables of what has failed, the likeliest first. */
public final class FailureGrids {
    private FailureGrids() {}

    /** For each time and demand, given that the demand is missed or that the sequence of the request comes about. */
    public static List<Grid> diagnosis(Results results) {
        Optional<String> outcome = results.request().sequence();
        Map<Object, Result> priors = bySubject(results, Measure.PROBABILITY, result -> result.time());
        Map<Object, Result> risks = bySubject(results, Measure.CONDITIONAL_UNRELIABILITY, Grids::occasion);
        List<Result> posteriors = failed(results, Measure.POSTERIOR)
                .filter(result -> result.value().isPresent()
                        && (outcome.isPresent() || !result.subject().name().equals(results.top())))
                .toList();
        return Grids.grouped(posteriors, Grids::occasion).stream()
                .map(own -> folded(
                        results,
                        new Grid(
                                outcome.map(name -> "What has failed when " + name + " comes about")
                                        .orElse("What has failed, given that the demand is missed"
                                                + ResultWords.circumstances(own.get(0))),
                                List.of(
                                        "Subject",
                                        "Kind",
                                        "Posterior",
                                        "Prior",
                                        (outcome.isPresent() ? Measure.FREQUENCY : Measure.UNRELIABILITY)
                                                        .title(results.hasRepair())
                                                + " if it has failed"),
                                likeliestFirst(own.stream())
                                        .map(result -> List.of(
                                                Cell.key(result.subject().name()),
                                                Cell.remark(Numbers.id(
                                                        result.subject().kind())),
                                                Cell.of(result),
                                                Cell.of(priors.get(List.of(result.subject(), result.time()))),
                                                Cell.of(risks.get(List.of(result.subject(), Grids.occasion(result))))))
                                        .toList())))
                .toList();
    }

    /** The probability of each common-cause event, from results for one time. */
    public static Grid events(Results results) {
        List<Result> events = likeliestFirst(failed(results, Measure.PROBABILITY)
                        .filter(result -> result.subject().kind() == Result.Kind.EVENT))
                .toList();
        return folded(
                results,
                new Grid(
                        "Common-cause events" + (events.isEmpty() ? "" : ResultWords.circumstances(events.get(0))),
                        List.of("Event", "Group", "Probability"),
                        events.stream()
                                .map(event -> List.of(
                                        Cell.key(event.subject().name()),
                                        Cell.remark(event.subject().family()),
                                        Cell.of(event)))
                                .toList()));
    }

    private static Grid folded(Results all, Grid table) {
        return table.lines().isEmpty()
                ? table
                : Folding.of(
                        table, all.all().stream().map(result -> result.subject().name()));
    }

    private static Stream<Result> likeliestFirst(Stream<Result> results) {
        return results.sorted(
                Comparator.comparing(result -> -(float) result.value().orElse(0)));
    }

    private static Map<Object, Result> bySubject(Results results, Measure measure, Function<Result, Object> occasion) {
        Map<Object, Result> found = new HashMap<>();
        failed(results, measure)
                .forEach(result -> found.put(List.of(result.subject(), occasion.apply(result)), result));
        return found;
    }

    private static Stream<Result> failed(Results results, Measure measure) {
        return results.of(measure).stream()
                .filter(result -> result.level().orElseThrow().signum() == 0);
    }
}
