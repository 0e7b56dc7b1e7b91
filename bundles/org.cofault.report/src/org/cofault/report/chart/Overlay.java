package org.cofault.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.report.chart.Series.Point;

/** Adds to a figure what a baseline showed in its place. */
final class Overlay {
    private static final String BASELINE = "Baseline";
    private static final int LOOKS = 5;

    private Overlay() {}

    static Figure of(Figure now, Figure baseline) {
        Figure before = isComplement(baseline, now) ? turned(baseline, now) : baseline;
        int look = now.series().stream().mapToInt(Series::look).max().orElse(0) + 1;
        boolean alike = now.title().equals(before.title())
                && now.hasRows() == before.hasRows()
                && now.base().quantity().equals(before.base().quantity())
                && now.values().quantity().equals(before.values().quantity());
        // A row has room for two series.
        if (!alike
                || look >= (now.hasRows() ? 2 : LOOKS)
                || now.hasRows() && before.series().size() > 1) {
            return now;
        }
        Series first = now.series().get(0);
        Series old = before.series().stream()
                .filter(own -> own.name().equals(first.name()))
                .findFirst()
                .orElse(before.series().get(0));
        List<Series> series = new ArrayList<>(now.series());
        series.set(
                0,
                new Series(first.name().isEmpty() ? "Now" : first.name(), first.style(), first.look(), first.points()));
        List<Point> points = now.hasRows() ? inRowsOf(now, before, old) : old.points();
        series.add(new Series(BASELINE, first.style(), look, points));
        String caption = ChartLabels.sentences(
                now.caption(),
                old.name().isEmpty() || now.series().size() == 1 ? "" : "The baseline is that of “" + old.name() + "”.",
                now.hasRows() && points.size() < now.figures().size()
                        ? "Some rows are not in the chart of the baseline."
                        : "");
        return new Figure(
                now.title(),
                caption,
                now.hasRows()
                        ? now.base()
                        : now.base()
                                .widened(
                                        before.base(),
                                        series.stream()
                                                .flatMap(own -> own.points().stream())
                                                .mapToDouble(Point::at)
                                                .toArray()),
                now.values().widened(before.values(), Series.extent(series)),
                series,
                now.figures(),
                now.marks());
    }

    private static List<Point> inRowsOf(Figure now, Figure before, Series old) {
        List<String> names =
                now.base().ticks().stream().map(AxisScale.Tick::text).toList();
        return old.points().stream()
                .map(point -> new Point(
                        names.indexOf(
                                before.base().ticks().get((int) point.at()).text()),
                        point.value(),
                        point.lower(),
                        point.upper()))
                .filter(point -> point.at() >= 0)
                .toList();
    }

    /** A curve is of the reliability or of the unreliability, according to its values. */
    private static boolean isComplement(Figure one, Figure other) {
        Set<String> quantities =
                new HashSet<>(List.of(one.values().quantity(), other.values().quantity()));
        return Stream.of(false, true)
                .anyMatch(repair -> quantities.equals(
                        Set.of(Measure.RELIABILITY.title(repair), Measure.UNRELIABILITY.title(repair))));
    }

    private static Figure turned(Figure figure, Figure like) {
        String quantity = like.values().quantity();
        List<Series> series = figure.series().stream()
                .map(own -> new Series(
                        own.name(),
                        own.style(),
                        own.look(),
                        own.points().stream()
                                .map(point ->
                                        new Point(point.at(), 1 - point.value(), 1 - point.upper(), 1 - point.lower()))
                                .toList()))
                .toList();
        double[] extent = Series.extent(series.subList(0, 1));
        boolean log = like.values().isLog() && Arrays.stream(extent).anyMatch(value -> value > 0);
        return new Figure(
                figure.title().replaceFirst(figure.values().quantity(), quantity),
                figure.caption(),
                figure.base(),
                log ? AxisScale.log(quantity, 0, extent) : AxisScale.linear(quantity, extent),
                series,
                figure.figures(),
                figure.marks());
    }
}
