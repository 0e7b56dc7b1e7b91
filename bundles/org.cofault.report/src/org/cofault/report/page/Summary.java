package org.cofault.report.page;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Parameter;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.Sequences;
import org.cofault.report.internal.Spreads;
import org.cofault.report.internal.Verdict;

/** The answer in a few sentences. */
final class Summary {
    private static final int MOST_LEADS = 2;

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
        summary.spreads();
        summary.settings();
        summary.causes();
        Remedies.write(text, review);
        summary.cautions();
        // A browser would break a line after the minus of an exponent.
        String unbroken = text.toString().replaceAll("\\b(1 - )?[\\d.]+e-\\d+", "<span>$0</span>");
        html.markup("<section class=\"answer\">\n" + unbroken + "</section>\n");
    }

    private void answer() {
        Verdict verdict = new Verdict(review.main, review.outlook, review.outcome.map(Review.Outcome::name));
        if (verdict.claims().isEmpty()) {
            review.mission
                    .find(review.main, Measure.UNRELIABILITY)
                    .ifPresent(missed -> html.element(
                            "p class=\"lead\"", "There is no answer for the time asked. " + missed.note()));
        }
        verdict.claims().forEach(claim -> claim(claim, verdict.claims().indexOf(claim) < MOST_LEADS));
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

    private void claim(Verdict.Claim claim, boolean leads) {
        html.markup((leads ? "<p class=\"lead\">" : "<p>") + Html.escaped(claim.before()) + "<strong>"
                + Html.escaped(claim.figure()) + "</strong>" + Html.escaped(claim.after()) + "</p>\n");
    }

    private void spreads() {
        review.drawn
                .absence()
                .ifPresent(why ->
                        html.element("p class=\"caution\"", why + " All values take each distribution at its mean."));
        for (Results results : review.drawn.answers()) {
            List<Verdict.Claim> claims = Spreads.claims(results, review.outlook);
            claims.stream().limit(MOST_LEADS).forEach(claim -> claim(claim, claim.equals(claims.get(0))));
            UncertaintySection.advice(results).ifPresent(advice -> html.element("p", advice));
        }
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
        if (!review.cases.all().isEmpty()) {
            String own = Systems.declared(review.instance, Parameter.class).stream()
                    .filter(parameter -> review.sweep.swept().contains(parameter.getName()))
                    .map(parameter -> ", " + parameter.getName() + " = "
                            + Numbers.rounded(parameter.getValue().doubleValue()))
                    .collect(Collectors.joining());
            html.markup("<p>The <a href=\"#sweep\">sweep</a> has "
                    + review.cases.all().size()
                    + " cases. All else is for the model's own values" + Html.escaped(own.replaceFirst(",", ":"))
                    + ".</p>\n");
        }
    }

    private void causes() {
        if (review.request.ignoresCommonCauses()) {
            html.element("p class=\"caution\"", "Every common cause is left out of this report.");
        }
        review.main.withoutCommonCauses().ifPresent(baseline -> {
            review.mission.known(review.main, review.risk).ifPresent(missed -> review.mission
                    .known(baseline, review.risk)
                    .ifPresent(alone -> compare(ResultWords.name(review.risk, review.main), missed, alone, false)));
            review.outcome.map(Review.Outcome::name).ifPresent(name -> frequency(review.main, name)
                    .ifPresent(own -> frequency(baseline, name)
                            .ifPresent(alone ->
                                    compare("frequency of " + name, own, alone, review.outlook.hourlyFrequencies()))));
        });
    }

    private static Optional<Result> frequency(Results results, String outcome) {
        return new Sequences(results).find(Measure.FREQUENCY, outcome).filter(result -> result.value()
                .isPresent());
    }

    private void compare(String risk, Result missed, Result alone, boolean hourly) {
        String opening = "Without common causes the " + risk + " would be ";
        if (ResultWords.isEnclosed(missed) || ResultWords.isEnclosed(alone)) {
            // The bounds may be wider than the difference.
            html.element("p", opening + ResultWords.cell(alone) + (hourly ? " per hour." : "."));
            return;
        }
        double factor = missed.value().orElseThrow() / alone.value().orElseThrow();
        String effect = "they make no difference";
        if (Double.isInfinite(factor)) {
            effect = "they are all of the risk";
        } else if (Math.abs(factor - 1) > 1e-9) {
            effect = factor >= 2
                    ? "they multiply it by " + Numbers.rounded(factor, 3, RoundingMode.HALF_EVEN)
                    : "they " + (factor > 1 ? "raise" : "lower") + " it by " + Numbers.percent(Math.abs(factor - 1));
        }
        String figure = alone.accuracy() == Result.Accuracy.SIMULATED ? brief(alone) : Numbers.of(alone);
        html.element(
                "p",
                opening
                        + (hourly
                                ? Numbers.brief(alone.value().orElseThrow() * Sequences.HOURS_A_YEAR) + " per year"
                                : figure)
                        + ", so " + effect + ".");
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
