package org.cofault.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.report.chart.Series.Point;
import org.cofault.report.chart.Series.Style;
import org.cofault.report.internal.OptimumWords;

/** What each further unit of cost buys. */
public final class FrontChart {
    private static final int WIDE_RATIO = 20;

    private FrontChart() {}

    /** Empty unless the front has two designs with finite values. */
    public static Optional<Chart> of(OptimumWords words) {
        List<OptimumWords.Step> steps = words.steps().stream()
                .filter(step -> Double.isFinite(step.spent().value().orElse(Double.NaN))
                        && Double.isFinite(step.bought().value().orElse(Double.NaN)))
                .toList();
        if (steps.size() < 2) {
            return Optional.empty();
        }
        boolean turned = steps.get(0).bought().measure() == Measure.RELIABILITY;
        List<Point> dots = steps.stream().map(step -> point(step, turned)).toList();
        List<Point> stairs = new ArrayList<>();
        for (Point dot : dots) {
            if (!stairs.isEmpty()) {
                stairs.add(Point.of(dot.at(), stairs.get(stairs.size() - 1).value()));
            }
            stairs.add(Point.of(dot.at(), dot.value()));
        }
        List<Series> series = List.of(new Series("", Style.LINE, 0, stairs), new Series("", Style.DOTS, 0, dots));
        String name = turned
                ? "1 - reliability"
                : ChartLabels.shortened(List.of(words.bought())).get(0);
        double[] extent = Series.extent(series);
        DoubleSummaryStatistics spread = Arrays.stream(extent).summaryStatistics();
        AxisScale values = spread.getMin() > 0 && spread.getMax() >= WIDE_RATIO * spread.getMin()
                ? AxisScale.log(name, 0, extent)
                : AxisScale.linear(name, extent);
        double[] places = dots.stream().mapToDouble(Point::at).toArray();
        AxisScale base =
                AxisScale.tight(ChartLabels.shortened(List.of(words.spent())).get(0), places);
        boolean whole = Arrays.stream(places).allMatch(place -> place == Math.rint(place));
        List<Result> shown = steps.stream().map(OptimumWords.Step::bought).toList();
        String caption = ChartLabels.sentences(
                "Each dot is a design in the table, at its worst time and demand.",
                ChartLabels.ranges("Whiskers", shown),
                values.remark(),
                ChartLabels.accuracy(shown));
        return Optional.of(new Figure(
                "What more " + words.spent() + " buys",
                caption,
                whole ? base.withWholeTicks() : base,
                values,
                series,
                List.of(),
                List.of()));
    }

    /** Reliabilities crowd near 1, where their complements can still be told apart. */
    private static Point point(OptimumWords.Step step, boolean turned) {
        Point point = Point.of(step.spent().value().orElseThrow(), step.bought());
        if (!turned) {
            return point;
        }
        double missed = step.bought().complement().orElse(1 - point.value());
        return point.hasRange()
                ? new Point(point.at(), missed, 1 - point.upper(), 1 - point.lower())
                : Point.of(point.at(), missed);
    }
}
