package org.cofault.report.page;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Folding;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultWords;

/** The answer in a few sentences. */
final class Summary {
    private static final int REMEDIES = 3;

    /** Something to do, and the share of the risk that it removes. */
    private record Remedy(String action, double share, String doubt) {}

    private final Html html;
    private final Review review;
    private final Result met;
    private final Result missed;
    private final String risk;
    private final Map<String, String> descriptions;

    private Summary(Html html, Review review) {
        this.html = html;
        this.review = review;
        met = review.atMission(review.main, Measure.RELIABILITY).orElseThrow();
        missed = review.atMission(review.main, Measure.UNRELIABILITY).orElseThrow();
        risk = Measure.UNRELIABILITY.title(review.main.hasRepair()).toLowerCase(Locale.ROOT);
        descriptions = Systems.declared(review.instance, NamedDeclaration.class).stream()
                .filter(declaration -> declaration.getDescription() != null)
                .collect(Collectors.toMap(NamedDeclaration::getName, NamedDeclaration::getDescription));
    }

    static void write(Html html, Review review) {
        Html text = new Html();
        Summary summary = new Summary(text, review);
        summary.answer();
        summary.settings();
        summary.causes();
        summary.remedies();
        summary.cautions();
        // A browser would break a line after the minus of an exponent.
        String unbroken = text.toString().replaceAll("\\b(1 - )?[\\d.]+e-\\d+", "<span>$0</span>");
        html.markup("<section class=\"answer\">\n" + unbroken + "</section>\n");
    }

    private void answer() {
        String measure = Measure.RELIABILITY.title(review.main.hasRepair()).toLowerCase(Locale.ROOT);
        String given = review.request.evidence().isEmpty() ? "" : ResultWords.given(review.request) + ", the ";
        String when = ResultWords.time(met).isEmpty() ? "" : "time " + ResultWords.time(met) + " and ";
        String about = met.accuracy() == Result.Accuracy.EXACT ? "" : "about ";
        html.markup("<p class=\"lead\">"
                + Html.escaped((given.isEmpty() ? "The " : given) + measure + " at " + when + "demand "
                        + ResultWords.demand(met) + " is " + about)
                + "<strong>" + Numbers.of(met) + "</strong>. The " + risk + " is " + about + Numbers.of(missed)
                + ".</p>\n");
        met.range()
                .ifPresent(range -> html.element(
                        "p",
                        switch (range.basis()) {
                            case PROVED ->
                                "Over all values of the imprecise parameters, the " + measure + " lies in "
                                        + Numbers.rangeOf(met) + ".";
                            case BEST_FOUND ->
                                "A search over the imprecise parameters found the " + measure + " to range over "
                                        + Numbers.rangeOf(met) + ". The true range may be wider.";
                            case GUARANTEED ->
                                "The structure is too hard to solve exactly, but the " + risk + " is sure to lie in "
                                        + Numbers.rangeOf(missed) + ".";
                            case CONFIDENCE_95 ->
                                "It is simulated, with the 95% confidence interval " + Numbers.rangeOf(met) + ".";
                        }));
        if (met.accuracy() == Result.Accuracy.APPROXIMATE && !ResultWords.isEnclosed(met)) {
            html.element("p", "With its estimated error it is " + ResultWords.cell(met) + ".");
        }
    }

    private void settings() {
        if (!review.request.parameters().isEmpty()) {
            html.element("p", "This report sets " + ResultWords.settings(review.request) + ".");
        }
        if (!review.cases.isEmpty()) {
            String own = Systems.declared(review.instance, Parameter.class).stream()
                    .filter(parameter -> review.sweep.swept().contains(parameter.getName()))
                    .map(parameter -> ", " + parameter.getName() + " = "
                            + Numbers.rounded(parameter.getValue().doubleValue()))
                    .collect(Collectors.joining());
            html.markup("<p>The <a href=\"#sweep\">sweep</a> has " + review.cases.size()
                    + " cases. All else is for the model's own values" + Html.escaped(own.replaceFirst(",", ":"))
                    + ".</p>\n");
        }
    }

    private void causes() {
        if (review.request.ignoresCommonCauses()) {
            html.element("p class=\"caution\"", "Every common cause is left out of this report.");
        }
        review.main
                .withoutCommonCauses()
                .flatMap(baseline -> review.atMission(baseline, Measure.UNRELIABILITY))
                .ifPresent(alone -> {
                    if (ResultWords.isEnclosed(missed) || ResultWords.isEnclosed(alone)) {
                        // The bounds may be wider than the difference.
                        html.element(
                                "p",
                                "Without common causes the " + risk + " would be " + ResultWords.cell(alone) + ".");
                        return;
                    }
                    double factor = missed.value().orElseThrow() / alone.value().orElseThrow();
                    String effect = "they make no difference";
                    if (Double.isInfinite(factor)) {
                        effect = "they are all of the risk";
                    } else if (Math.abs(factor - 1) > 1e-9) {
                        effect = factor >= 2
                                ? "they multiply it by " + Numbers.rounded(factor, 3, RoundingMode.HALF_EVEN)
                                : "they " + (factor > 1 ? "raise" : "lower") + " it by "
                                        + percent(Math.abs(factor - 1));
                    }
                    html.element(
                            "p",
                            "Without common causes the " + risk + " would be " + Numbers.of(alone) + ", so " + effect
                                    + ".");
                });
    }

    private void remedies() {
        double odds = met.value().orElseThrow() / missed.value().orElseThrow();
        Stream<Remedy> components = rows(review.importance, Measure.FUSSELL_VESELY)
                .filter(line -> line.first().subject().kind() == Result.Kind.COMPONENT)
                .map(line -> remedy("Making " + label(line) + " perfect", line.first(), 1));
        Stream<Remedy> causes = rows(review.gains, Measure.CCF_GAIN)
                .map(line -> remedy(
                        (line.first().subject().kind() == Result.Kind.GROUP
                                        ? "Removing the common cause "
                                        : "Containing the failures of ")
                                + label(line),
                        line.first(),
                        odds));
        List<Remedy> best = Stream.concat(causes, components)
                .filter(remedy -> remedy.share > 0)
                .sorted(Comparator.comparing(remedy -> -(float) remedy.share))
                .limit(REMEDIES)
                .toList();
        if (!best.isEmpty()) {
            html.element("p", "Most worth fixing, each on its own:").markup("<ol>\n");
            best.forEach(remedy -> html.element(
                    "li",
                    (remedy.action + " removes " + percent(remedy.share) + " of the " + risk + ". " + remedy.doubt)
                            .strip()));
            html.markup("</ol>\n");
        }
    }

    private void cautions() {
        long warnings = Stream.concat(review.document.problems().stream(), review.remarks().stream())
                .filter(problem -> problem.severity() == Severity.WARNING)
                .count();
        if (warnings > 0) {
            html.markup("<p class=\"caution\">Read the <a href=\"#audit\">"
                    + (warnings == 1 ? "warning" : warnings + " warnings") + "</a> before you rely on this.</p>\n");
        }
    }

    private static Remedy remedy(String action, Result result, double factor) {
        return new Remedy(action, result.value().orElse(0) * factor, result.note());
    }

    private String label(Folding.Line<Result> line) {
        String remark = Stream.of(
                        descriptions.get(line.first().subject().name()),
                        line.count() == 1 ? null : "any one of " + line.count())
                .filter(Objects::nonNull)
                .collect(Collectors.joining("; "));
        return remark.isEmpty() ? line.name() : line.name() + " (" + remark + ")";
    }

    private static Stream<Folding.Line<Result>> rows(Optional<Results> results, Measure measure) {
        return results.stream().flatMap(found -> Folding.of(found.of(measure)).stream());
    }

    /** Never 100% for less than all. */
    private static String percent(double share) {
        boolean nearlyAll = share > 0.9995 && share < 1 - 1e-12;
        return nearlyAll ? "over 99.9%" : Numbers.rounded(100 * share, 3, RoundingMode.HALF_EVEN) + "%";
    }
}
