package org.cofault.report.page;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Results;
import org.cofault.report.chart.Charts;
import org.cofault.report.internal.Grids;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.SpreadGrids;
import org.cofault.report.internal.Spreads;

/** The section on how the answer varies with the uncertain data, and which of it to improve. */
final class UncertaintySection {
    private UncertaintySection() {}

    static void write(Html html, Review review) {
        for (Results results : review.drawn.answers()) {
            Spreads.leads(results, review.outlook).stream().findFirst().ifPresent(lead -> {
                html.chart(() -> Charts.histogram(results, lead));
                html.chart(() -> Charts.distributionFunction(results, lead));
            });
            SpreadGrids.of(results.all(), results, review.outlook.hourlyFrequencies())
                    .forEach(grid -> html.table(grid, Page.MOST_ROWS));
            if (results.request().sequence().isEmpty()) {
                review.drawn.curve().ifPresent(curve -> html.chart(() -> Charts.band(curve, review.mission.demand())));
            }
            if (hasShares(results)) {
                html.chart(() -> Charts.varianceShares(results));
                new Grids(results).varianceShares().forEach(grid -> html.table(grid, Page.MOST_ROWS));
            }
        }
        review.drawn.answers().stream()
                .flatMap(results -> ResultWords.signs(results).stream())
                .distinct()
                .forEach(sign -> html.element("p class=\"aside\"", sign));
    }

    /** The source with the highest share in the variance, as a sentence. */
    static Optional<String> advice(Results results) {
        return results.of(Measure.VARIANCE_SHARE).stream()
                .filter(share -> hasShares(results) && share.value().orElse(0) > 0)
                .max(Comparator.comparingDouble(share -> share.value().orElseThrow()))
                .map(share ->
                        "The data most worth improving is " + share.subject().name() + ", with about "
                                + Numbers.rounded(100 * share.value().orElseThrow(), 2, RoundingMode.HALF_EVEN)
                                + "% of the variance of the " + ResultWords.risk(results) + ".");
    }

    /** A single source has all of the variance, which needs no telling. */
    private static boolean hasShares(Results results) {
        return results.of(Measure.VARIANCE_SHARE).size() > 1;
    }
}
