package org.cofault.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.report.chart.Series.Point;
import org.cofault.report.chart.Series.Style;
import org.cofault.report.internal.SilBands;

/** The unavailability of a system with periodic tests. Its scale is linear, so that the mean can be seen to be one. */
final class SawToothChart {
    /** The limit of a band is drawn up to so many times the peak. */
    private static final double REACH = 2;

    private SawToothChart() {}

    static Optional<Chart> of(Results curve, Result mean) {
        List<Result> rows = Rows.at(curve, Measure.UNRELIABILITY, mean.demand())
                .filter(row -> row.value().isPresent())
                .toList();
        List<Point> points = rows.stream()
                .map(row -> Point.of(row.time().orElseThrow(), row))
                .toList();
        double peak = points.stream().mapToDouble(Point::upper).max().orElse(0);
        if (points.size() < 2 || peak == 0) {
            return Optional.empty();
        }
        double end = points.get(points.size() - 1).at();
        double average = mean.value().orElseThrow();
        List<Series> series = new ArrayList<>();
        series.add(new Series("Unavailability", Style.LINE, 0, points));
        series.add(level("PFDavg", 1, end, average));
        for (int sil = 1; sil <= SilBands.HIGHEST && series.size() < 4; sil++) {
            double limit = SilBands.LOW_DEMAND.limit(sil);
            if (limit <= REACH * peak && limit >= peak / 10) {
                series.add(level("Limit of SIL " + sil, series.size(), end, limit));
            }
        }
        AxisScale values = RankedCharts.scale("Unavailability", Style.BARS, series);
        String caption = ChartLabels.sentences(
                "The probability that the system is failed. It is computed just before and just after each test, so"
                        + " the peaks have their true height.",
                end < mean.time().orElseThrow()
                        ? "The PFDavg is the mean" + ChartLabels.at(mean.time(), Optional.empty(), mean.measure())
                                + ", and only the first tests are drawn."
                        : "",
                series.size() > 2 ? "The limit of a SIL is for the PFDavg, and not for the peaks." : "",
                ChartLabels.ranges("Bands", rows),
                ChartLabels.accuracy(rows));
        return Optional.of(new Figure(
                "Unavailability between tests"
                        + ChartLabels.at(OptionalDouble.empty(), mean.demand(), Measure.UNRELIABILITY),
                caption,
                AxisScale.tight(TimeCharts.TIME_AXIS, 0, end),
                values,
                series,
                List.of(),
                List.of()));
    }

    private static Series level(String name, int look, double end, double value) {
        return new Series(name, Style.LINE, look, List.of(Point.of(0, value), Point.of(end, value)));
    }
}
