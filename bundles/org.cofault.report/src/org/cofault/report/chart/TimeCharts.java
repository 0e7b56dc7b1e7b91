package org.cofault.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.report.chart.Series.Point;
import org.cofault.report.chart.Series.Style;
import org.cofault.report.internal.Folding;

/** Curves over time. */
final class TimeCharts {
    /** Under this unreliability, a linear axis of reliability shows too little. */
    static final double RARE = 0.01;

    private static final int MOST_CURVES = 5;
    static final String TIME_AXIS = "Time, in the model's unit";

    private TimeCharts() {}

    static Optional<Chart> reliability(Results results, Optional<BigDecimal> demand) {
        double[] failures = values(points(course(results, Measure.UNRELIABILITY, demand), Measure.UNRELIABILITY));
        if (failures.length < 2) {
            return Optional.empty();
        }
        double typical =
                median(Arrays.stream(failures).filter(value -> value > 0).toArray());
        Measure measure = typical < RARE ? Measure.UNRELIABILITY : Measure.RELIABILITY;
        List<Result> own = course(results, measure, demand);
        List<Result> other = Rows.withoutCauses(results, baseline -> course(baseline, measure, demand));
        List<Series> series = new ArrayList<>();
        series.add(new Series(other.isEmpty() ? "" : ChartLabels.WITH, Style.CURVE, 0, points(own, measure)));
        if (!other.isEmpty()) {
            series.add(new Series(ChartLabels.WITHOUT, Style.CURVE, 1, points(other, measure)));
        }
        if (series.stream().allMatch(TimeCharts::isFlat)) {
            return Optional.empty();
        }
        String name = measure.title(results.hasRepair());
        double usual = median(Arrays.stream(values(series.get(0).points()))
                .filter(value -> value > 0)
                .toArray());
        double last = series.get(0).points().get(own.size() - 1).value();
        boolean tiny = usual < RARE / 10;
        AxisScale values = measure == Measure.UNRELIABILITY || tiny
                ? AxisScale.log(name, last > 0 ? Math.min(usual, last) : usual, Series.extent(series))
                : AxisScale.linear(name, Series.extent(series));
        List<Result> shown = Rows.both(own, other);
        String caption = ChartLabels.sentences(
                "The probability that the demand is " + (measure == Measure.RELIABILITY ? "met" : "missed")
                        + ", computed at " + own.size() + " times and joined by straight lines.",
                ChartLabels.ranges("Bands", shown),
                gaps(shown),
                values.remark(),
                ChartLabels.accuracy(shown));
        return Optional.of(figure(name, demand, caption, values, series));
    }

    static Optional<Chart> importance(Results results, Optional<BigDecimal> demand) {
        List<Result> rows = timed(Rows.at(results, Measure.FUSSELL_VESELY, demand));
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        OptionalDouble last = rows.get(rows.size() - 1).time();
        List<Folding.Line<Result>> ranked = Folding.of(Rows.ranked(results, Measure.FUSSELL_VESELY, last, demand));
        List<Folding.Line<Result>> lines = ranked.stream().limit(MOST_CURVES).toList();
        List<Result.Subject> leaders =
                lines.stream().map(line -> line.first().subject()).toList();
        List<String> names =
                ChartLabels.shortened(lines.stream().map(Folding.Line::name).toList());
        List<Result> shown =
                rows.stream().filter(row -> leaders.contains(row.subject())).toList();
        List<Series> series = new ArrayList<>();
        for (Result.Subject leader : leaders) {
            List<Point> points = shown.stream()
                    .filter(row -> row.subject().equals(leader))
                    .map(row -> Point.of(row.time().orElseThrow(), row.value().orElse(Double.NaN)))
                    .toList();
            series.add(new Series(names.get(series.size()), Style.CURVE, series.size(), points));
        }
        if (series.stream().allMatch(TimeCharts::isFlat)) {
            return Optional.empty();
        }
        double[] extent = Series.extent(series);
        double[] peaks = series.stream()
                .mapToDouble(one -> Arrays.stream(values(one.points())).max().orElse(0))
                .toArray();
        AxisScale values = AxisScale.suitsLog(peaks) && Arrays.stream(extent).noneMatch(value -> value < 0)
                ? AxisScale.log(RankedCharts.IMPORTANCE_AXIS, 0, extent)
                : RankedCharts.scale(RankedCharts.IMPORTANCE_AXIS, Style.BARS, series);
        String caption = ChartLabels.sentences(
                "Each line is " + RankedCharts.importanceMeaning(results) + ".",
                ranked.size() > leaders.size()
                        ? "These are the " + leaders.size() + " highest of " + ranked.size() + " at the last time."
                        : "",
                "Equal lines lie on each other.",
                lines.stream().anyMatch(line -> line.count() > 1)
                        ? "Of instances that agree at the last time, one is drawn."
                        : "",
                shown.stream().anyMatch(row -> row.range().isPresent()) ? "Ranges are not drawn." : "",
                gaps(shown),
                values.remark(),
                ChartLabels.accuracy(shown));
        return Optional.of(figure("Importance", demand, caption, values, series));
    }

    /** A row of reliability or unreliability, as a point of either. */
    static Point point(double at, Result row, Measure wanted) {
        Point point = Point.of(at, row);
        if (row.measure() == wanted) {
            return point;
        }
        double value = row.complement().orElse(1 - point.value());
        return row.range().isEmpty()
                ? Point.of(at, value)
                : new Point(at, value, Math.min(value, 1 - point.upper()), Math.max(value, 1 - point.lower()));
    }

    /** The rows of reliability or unreliability, or failing that those of the other one. */
    static List<Result> either(Results results, Measure wanted, Optional<BigDecimal> demand) {
        List<Result> rows = Rows.at(results, wanted, demand).toList();
        Measure opposite = wanted == Measure.RELIABILITY ? Measure.UNRELIABILITY : Measure.RELIABILITY;
        return rows.isEmpty() ? Rows.at(results, opposite, demand).toList() : rows;
    }

    /** Not a number if there are no values. */
    static double median(double... values) {
        return Arrays.stream(values)
                .sorted()
                .skip(values.length / 2)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static Figure figure(
            String name, Optional<BigDecimal> demand, String caption, AxisScale values, List<Series> series) {
        double[] times = series.get(0).points().stream().mapToDouble(Point::at).toArray();
        boolean crowded = AxisScale.suitsLog(times) && median(times) < times[times.length - 1] / 20;
        AxisScale base = crowded
                ? AxisScale.log(TIME_AXIS, times[0] > 0 ? times[0] : times[1], times)
                : AxisScale.tight(TIME_AXIS, times);
        String title = name + " over time" + ChartLabels.at(OptionalDouble.empty(), demand, Measure.UNRELIABILITY);
        return new Figure(
                title,
                ChartLabels.sentences(caption, base.hasBreak() ? "Time 0 lies outside the log scale." : ""),
                base,
                values,
                series,
                List.of(),
                List.of());
    }

    private static List<Result> course(Results results, Measure wanted, Optional<BigDecimal> demand) {
        return timed(either(results, wanted, demand).stream());
    }

    private static List<Result> timed(Stream<Result> rows) {
        return rows.filter(row -> Double.isFinite(row.time().orElse(Double.NaN)))
                .sorted(Comparator.comparingDouble(row -> row.time().orElseThrow()))
                .toList();
    }

    private static List<Point> points(List<Result> rows, Measure wanted) {
        return rows.stream()
                .map(row -> point(row.time().orElseThrow(), row, wanted))
                .toList();
    }

    private static double[] values(List<Point> points) {
        return points.stream()
                .mapToDouble(Point::value)
                .filter(Double::isFinite)
                .toArray();
    }

    private static boolean isFlat(Series series) {
        double[] values = values(series.points());
        return DoubleStream.of(values).allMatch(value -> Math.abs(value - values[0]) <= 1e-12 * Math.abs(value));
    }

    private static String gaps(List<Result> rows) {
        return rows.stream().allMatch(row -> Double.isFinite(row.value().orElse(Double.NaN)))
                ? ""
                : "A line is missing where its value is undefined or infinite.";
    }
}
