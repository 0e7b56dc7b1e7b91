package org.cofault.report.page;

import org.cofault.analysis.Optimum;
import org.cofault.model.mss.Requirement;
import org.cofault.model.query.Systems;
import org.cofault.report.chart.FrontChart;
import org.cofault.report.internal.OptimumWords;
import org.cofault.report.internal.Requirements;

/** The requirements with which a report opens, and the design study that led to its design. */
final class StudySections {
    private StudySections() {}

    static void requirements(Html page, Review review) {
        if (Systems.declared(review.instance, Requirement.class).isEmpty()) {
            return;
        }
        page.markup("<section class=\"answer\" id=\"requirements\">\n");
        review.verification.ifPresentOrElse(
                verification -> {
                    Requirements requirements = new Requirements(verification.verdicts());
                    page.markup("<p class=\"lead\"><strong>" + Html.escaped(requirements.answer()) + "</strong></p>\n");
                    requirements.misses().forEach(miss -> page.element("p class=\"caution\"", miss));
                    page.table(requirements.table());
                },
                () -> page.element(
                        "p class=\"caution\"", "The requirements could not be verified. The audit says why."));
        page.markup("</section>\n");
    }

    static void study(Html html, Optimum optimum) {
        OptimumWords words = new OptimumWords(optimum);
        html.element("p", String.join(" ", words.sentences()));
        html.table(words.choices());
        html.chart(() -> FrontChart.of(words));
        words.front().ifPresent(front -> {
            html.table(front);
            html.element("p class=\"aside\"", words.scope());
        });
    }
}
