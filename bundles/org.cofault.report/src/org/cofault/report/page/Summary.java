package org.cofault.report.page;

import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Parameter;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Mission;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.Verdict;

/** The answer in a few sentences. */
final class Summary {
    private final Html html;
    private final Review review;

    private Summary(Html html, Review review) {
        this.html = html;
        this.review = review;
    }

    static void write(Html html, Review review) {
        Html text = new Html();
        Summary summary = new Summary(text, review);
        summary.answer();
        summary.settings();
        summary.causes();
        Remedies.write(text, review);
        summary.cautions();
        // A browser would break a line after the minus of an exponent.
        String unbroken = text.toString().replaceAll("\\b(1 - )?[\\d.]+e-\\d+", "<span>$0</span>");
        html.markup("<section class=\"answer\">\n" + unbroken + "</section>\n");
    }

    private void answer() {
        Verdict verdict = new Verdict(review.main, review.outlook);
        if (verdict.claims().isEmpty()) {
            review.mission
                    .find(review.main, Measure.UNRELIABILITY)
                    .ifPresent(missed -> html.element(
                            "p class=\"lead\"", "There is no answer for the time asked. " + missed.note()));
        }
        verdict.claims()
                .forEach(claim -> html.markup("<p class=\"lead\">" + Html.escaped(claim.before()) + "<strong>"
                        + Html.escaped(claim.figure()) + "</strong>" + Html.escaped(claim.after()) + "</p>\n"));
        verdict.remarks()
                .forEach(remark ->
                        html.element(remark.equals(Verdict.NO_CERTIFICATE) ? "p class=\"caution\"" : "p", remark));
        if (review.outlook.kind() == Outlook.Kind.SAFETY) {
            review.peak().ifPresent(this::peak);
        }
        String unit = review.outlook.inHours() ? " hours" : " units of time";
        review.mission.known(review.main, Measure.MEAN_UP_TIME).ifPresent(up -> review.mission
                .known(review.main, Measure.MEAN_DOWN_TIME)
                .ifPresent(down -> html.element(
                        "p",
                        "Once it has settled, it stays up for " + brief(up) + unit + " and down for " + brief(down)
                                + unit + " at a stretch, on average.")));
    }

    private void peak(Result peak) {
        List<Double> drawn = review.curve.orElseThrow().times();
        double end = drawn.get(drawn.size() - 1);
        String scope = end < review.mission.time().orElseThrow()
                ? " Tests after time " + ResultWords.time(OptionalDouble.of(end)) + " were not looked at."
                : "";
        html.element(
                "p",
                "The unavailability peaks at " + brief(peak) + ", which it reaches at time " + ResultWords.time(peak)
                        + "." + scope);
    }

    private static String brief(Result result) {
        return (result.accuracy() == Result.Accuracy.SIMULATED ? "about " : "")
                + Numbers.rounded(result.value().orElseThrow(), 4, RoundingMode.HALF_EVEN);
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
        String risk = ResultWords.name(review.risk, review.main);
        review.main
                .withoutCommonCauses()
                .flatMap(baseline -> review.mission.known(baseline, review.risk))
                .filter(alone -> review.mission.known(review.main, review.risk).isPresent())
                .ifPresent(alone -> {
                    Result missed = Mission.result(review.main, review.risk);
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
                                        + Numbers.percent(Math.abs(factor - 1));
                    }
                    html.element(
                            "p",
                            "Without common causes the " + risk + " would be "
                                    + (alone.accuracy() == Result.Accuracy.SIMULATED ? brief(alone) : Numbers.of(alone))
                                    + ", so " + effect + ".");
                });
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
}
