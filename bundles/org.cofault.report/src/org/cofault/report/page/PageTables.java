package org.cofault.report.page;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.report.internal.Grid;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultWords;

/** The tables and formulas that only the page has. */
final class PageTables {
    private static final int MOST_TERMS = 60;

    private PageTables() {}

    /** What has most probably failed, given that the demand is missed. */
    static Grid diagnosis(Review review, Results results) {
        Map<Result.Subject, Result> priors = failed(results, Measure.PROBABILITY);
        Map<Result.Subject, Result> consequences = failed(results, Measure.CONDITIONAL_UNRELIABILITY);
        List<Result> posteriors = failed(results, Measure.POSTERIOR).values().stream()
                .filter(result ->
                        result.value().isPresent() && !result.subject().name().equals(results.top()))
                .sorted(Comparator.comparing(result -> -(float) result.value().orElseThrow()))
                .toList();
        return new Grid(
                "What has failed, given that the demand is missed"
                        + review.moment
                                .find(review.snapshot, Measure.RELIABILITY)
                                .map(ResultWords::circumstances)
                                .orElse(""),
                List.of(
                        "Subject",
                        "Kind",
                        "Posterior",
                        "Prior",
                        Measure.UNRELIABILITY.title(results.hasRepair()) + " if it has failed"),
                posteriors.stream()
                        .map(result -> List.of(
                                result.subject().name(),
                                Numbers.id(result.subject().kind()),
                                ResultWords.cell(result),
                                ResultWords.cell(priors.get(result.subject())),
                                ResultWords.cell(consequences.get(result.subject()))))
                        .toList());
    }

    /** What has most probably failed when a sequence or an end state comes about. */
    static Grid diagnosis(String outcome, Results results) {
        Map<Result.Subject, Result> frequencies = failed(results, Measure.CONDITIONAL_UNRELIABILITY);
        return new Grid(
                "What has failed when " + outcome + " comes about",
                List.of("Subject", "Kind", "Posterior", "Frequency if it has failed"),
                failed(results, Measure.POSTERIOR).values().stream()
                        .filter(result -> result.value().isPresent())
                        .sorted(Comparator.comparing(
                                result -> -(float) result.value().orElseThrow()))
                        .map(result -> List.of(
                                result.subject().name(),
                                Numbers.id(result.subject().kind()),
                                ResultWords.cell(result),
                                ResultWords.cell(frequencies.get(result.subject()))))
                        .toList());
    }

    static Grid events(Results results) {
        List<Result> events = failed(results, Measure.PROBABILITY).values().stream()
                .filter(result -> result.subject().kind() == Result.Kind.EVENT)
                .sorted(Comparator.comparing(result -> -(float) result.value().orElse(0)))
                .toList();
        return new Grid(
                "Common-cause events" + (events.isEmpty() ? "" : ResultWords.circumstances(events.get(0))),
                List.of("Event", "Group", "Probability"),
                events.stream()
                        .map(event ->
                                List.of(event.subject().name(), event.subject().family(), ResultWords.cell(event)))
                        .toList());
    }

    /** The generating function of the top at the moment of the review, as markup. */
    static String polynomial(Review review) {
        List<Result> terms = review.snapshot.of(Measure.PROBABILITY).stream()
                .filter(result -> result.time().equals(review.moment.time())
                        && result.value().orElse(0) > 0)
                .toList();
        List<Result> byWeight = terms.stream()
                .sorted(Comparator.comparingDouble(result -> -result.value().orElseThrow()))
                .toList();
        String sum = byWeight.stream()
                .limit(MOST_TERMS)
                .sorted(Comparator.comparing(result -> result.level().orElseThrow()))
                .map(term -> term(Numbers.of(term), ResultWords.level(term)))
                .collect(Collectors.joining(" + ", "<i>u</i>(<i>z</i>) = ", ""));
        double rest = byWeight.stream()
                .skip(MOST_TERMS)
                .mapToDouble(term -> term.value().orElseThrow())
                .sum();
        return terms.size() <= MOST_TERMS
                ? sum
                : sum + " + " + (terms.size() - MOST_TERMS) + " smaller terms, whose coefficients add up to "
                        + Numbers.rounded(rest);
    }

    static String term(String coefficient, String level) {
        return "<span>" + coefficient.replaceFirst("^(1 - .*)", "($1)") + " <i>z</i><sup>" + level + "</sup></span>";
    }

    private static Map<Result.Subject, Result> failed(Results results, Measure measure) {
        Map<Result.Subject, Result> found = new LinkedHashMap<>();
        results.of(measure).stream()
                .filter(result -> result.level().orElseThrow().signum() == 0)
                .forEach(result -> found.put(result.subject(), result));
        return found;
    }
}
