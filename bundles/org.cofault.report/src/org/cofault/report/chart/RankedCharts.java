package org.cofault.report.chart;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.report.chart.Series.Point;
import org.cofault.report.chart.Series.Style;
import org.cofault.report.internal.Folding;
import org.cofault.report.internal.Mission;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.Sequences;

/** One row for each subject, the highest first. */
final class RankedCharts {
    static final String IMPORTANCE_AXIS = "Fussell-Vesely importance";
    static final int MOST_ROWS = 15;
    /** Rows keep their place on a log scale down to this. */
    private static final double DEEPEST = 1e-24;

    private RankedCharts() {}

    static Optional<Chart> importance(Results results, OptionalDouble time, Optional<BigDecimal> demand) {
        List<Result> ranked = Rows.ranked(results, Measure.FUSSELL_VESELY, time, demand);
        if (results.request().sequence().isPresent()) {
            // Most parts of a plant have no share in one sequence. An array is kept whole, so that it folds rightly.
            ranked = ranked.stream()
                    .filter(row ->
                            Sequences.mayHappen(row) || row.subject().name().contains("["))
                    .toList();
        }
        if (ranked.size() < 2) {
            return Optional.empty();
        }
        String reading = "Each row is " + importanceMeaning(results) + ".";
        return of(
                "Importance" + ChartLabels.at(time, demand, results.request().importanceOf()),
                reading,
                IMPORTANCE_AXIS,
                ranked,
                1,
                false);
    }

    static Optional<Chart> shares(Results results, OptionalDouble time, Optional<BigDecimal> demand) {
        List<Result> ranked = Rows.ranked(results, Measure.CCF_SHARE, time, demand);
        String risk = ResultWords.risk(results);
        boolean rises = Folding.of(ranked).stream()
                .limit(MOST_ROWS)
                .anyMatch(line -> line.first().value().orElse(0) < 0);
        String reading = ChartLabels.sentences(
                "Each row is the share of the " + risk
                        + " that goes if that cause alone is localised, so that it fails no parts together.",
                rises ? "A negative share is a rise." : "");
        String title = "Share of each common cause"
                + ChartLabels.at(time, demand, results.request().importanceOf());
        return of(title, reading, "Share of the " + risk + ", in percent", ranked, 100, true);
    }

    static Optional<Chart> varianceShares(Results results) {
        Mission mission = Mission.of(results);
        List<Result> ranked = Rows.ranked(results, Measure.VARIANCE_SHARE, mission.time(), mission.demand());
        String reading = "Each row is the share of the variance of the " + ResultWords.risk(results)
                + " that would go, on average, if that source were known exactly. What the rows leave of 100% comes"
                + " from sources acting together.";
        return ranked.size() < 2
                ? Optional.empty()
                : of("Which data to improve", reading, "Share of the variance, in percent", ranked, 100, true);
    }

    static Optional<Chart> sequences(Results results, boolean hourly) {
        List<Result> ranked = new Sequences(results)
                .ranked(Measure.FREQUENCY, Result.Kind.SEQUENCE).stream()
                        .filter(Sequences::mayHappen)
                        .toList();
        return ranked.size() < 2
                ? Optional.empty()
                : of(
                        "Frequency of each sequence"
                                + ChartLabels.at(ranked.get(0).time()),
                        "Each row is how often that sequence comes about.",
                        hourly ? "Frequency per year" : "Frequency",
                        ranked,
                        hourly ? Sequences.HOURS_A_YEAR : 1,
                        false);
    }

    static String importanceMeaning(Results results) {
        return "the share of the "
                + ResultWords.risk(results)
                + " that would go if that part were always at its best, or that event never occurred";
    }

    /** Bars need a linear scale that holds 0; dots get a log scale. */
    static AxisScale scale(String label, Style style, List<Series> series) {
        double[] extent = Series.extent(series);
        return style == Style.DOTS
                ? AxisScale.log(
                        label,
                        Arrays.stream(extent)
                                .filter(value -> value > DEEPEST)
                                .min()
                                .orElse(0),
                        extent)
                : AxisScale.linear(
                        label,
                        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(extent))
                                .toArray());
    }

    private static Optional<Chart> of(
            String title, String reading, String axis, List<Result> ranked, double factor, boolean percent) {
        List<Folding.Line<Result>> all = Folding.of(ranked);
        List<Folding.Line<Result>> lines = all.stream().limit(MOST_ROWS).toList();
        List<Result> shown = lines.stream().map(Folding.Line::first).toList();
        List<Point> points = IntStream.range(0, shown.size())
                .mapToObj(row -> Point.of(row, shown.get(row)).times(factor))
                .toList();
        if (points.stream()
                .noneMatch(point -> Double.isFinite(point.value()) && (point.value() != 0 || point.hasRange()))) {
            return Optional.empty();
        }
        boolean log = points.size() > 1
                && shown.get(0).measure() != Measure.VARIANCE_SHARE
                && AxisScale.suitsLog(points.stream().mapToDouble(Point::value).toArray())
                && points.stream().noneMatch(point -> point.lower() < 0);
        Style style = log ? Style.DOTS : Style.BARS;
        List<Series> series = List.of(new Series("", style, 0, points));
        AxisScale values = scale(axis, style, series);
        String caption = ChartLabels.sentences(
                reading,
                all.size() > shown.size() ? "These are the " + shown.size() + " highest of " + all.size() + "." : "",
                ChartLabels.folds(lines),
                ChartLabels.ranges("Whiskers", shown),
                points.stream().allMatch(point -> Double.isFinite(point.value()))
                        ? ""
                        : "Infinite and undefined values are written but not drawn.",
                points.stream()
                                .anyMatch(point -> Double.isFinite(point.value())
                                        && Double.isInfinite(point.upper() - point.lower()))
                        ? "A whisker without a limit runs to the end of the axis."
                        : "",
                values.remark(),
                ChartLabels.accuracy(shown));
        List<String> names = lines.stream().map(Folding.Line::name).toList();
        List<String> figures = points.stream()
                .map(point -> percent ? ChartLabels.percent(point.value()) : ChartLabels.number(point.value()))
                .toList();
        return Optional.of(new Figure(
                title, caption, AxisScale.rows("", ChartLabels.shortened(names)), values, series, figures, List.of()));
    }
}
