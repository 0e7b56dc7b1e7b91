package org.cofault.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.report.chart.Series.Point;
import org.cofault.report.chart.Series.Style;
import org.cofault.report.internal.Bands;
import org.cofault.report.internal.Bands.Band;

/** One row for each level of the top, or for each band of levels. */
final class DistributionChart {
    private static final int MOST_LEVELS = 20;
    private static final int BANDS = 14;

    private DistributionChart() {}

    static Optional<Chart> of(Results results, OptionalDouble time) {
        List<Result> own = Rows.levels(results, time);
        List<Result> other = Rows.withoutCauses(results, baseline -> Rows.levels(baseline, time));
        List<Band> levels = single(own, other);
        if (own.isEmpty() || levels.size() < 2) {
            return Optional.empty();
        }
        boolean banded = levels.size() > MOST_LEVELS;
        List<Band> bands = new ArrayList<>(banded ? Bands.sum(own, other, BANDS) : levels);
        Collections.reverse(bands);
        double[] shares = bands.stream()
                .flatMapToDouble(band ->
                        other.isEmpty() ? DoubleStream.of(band.own()) : DoubleStream.of(band.own(), band.other()))
                .toArray();
        Style style = suitsLog(shares) ? Style.DOTS : Style.BARS;
        List<Series> series = new ArrayList<>();
        series.add(new Series(
                other.isEmpty() ? "" : ChartLabels.WITH, style, 0, points(bands, Band::own, banded ? List.of() : own)));
        if (!other.isEmpty()) {
            series.add(
                    new Series(ChartLabels.WITHOUT, style, 1, points(bands, Band::other, banded ? List.of() : other)));
        }
        AxisScale values = RankedCharts.scale("Probability", style, series);
        List<String> figures = bands.stream()
                .map(band -> share(band, bands, Band::own)
                        + (other.isEmpty() ? "" : " (" + share(band, bands, Band::other) + ")"))
                .toList();
        List<Result> shown = Rows.both(own, other);
        String caption = ChartLabels.sentences(
                "Each row is the probability that the system is "
                        + (banded ? "in that band of levels; bands differ in width." : "at that level."),
                other.isEmpty() ? "" : "Figures in brackets are without common causes.",
                banded ? "" : ChartLabels.ranges("Whiskers", shown),
                values.remark(),
                ChartLabels.accuracy(shown));
        AxisScale rows = AxisScale.rows(
                "Level", ChartLabels.shortened(bands.stream().map(Bands::label).toList()));
        return Optional.of(new Figure(
                "State distribution" + ChartLabels.at(time), caption, rows, values, series, figures, List.of()));
    }

    /** A band for each level that either distribution has, ascending. */
    static List<Band> single(List<Result> own, List<Result> other) {
        Map<BigDecimal, double[]> shares = new TreeMap<>();
        List<List<Result>> sides = List.of(own, other);
        for (int side = 0; side < sides.size(); side++) {
            for (Result row : sides.get(side)) {
                shares.computeIfAbsent(row.level().orElseThrow(), level -> new double[2])[side] =
                        row.value().orElseThrow();
            }
        }
        return shares.entrySet().stream()
                .map(entry -> new Band(entry.getKey(), entry.getKey(), entry.getValue()[0], entry.getValue()[1]))
                .toList();
    }

    /** A few rare levels among many do not outweigh the shape that bars show. Their figures are beside them. */
    private static boolean suitsLog(double[] shares) {
        return AxisScale.suitsLog(DoubleStream.of(shares)
                .filter(share -> share > 0)
                .sorted()
                .skip(shares.length / 8)
                .toArray());
    }

    private static List<Point> points(List<Band> bands, ToDoubleFunction<Band> share, List<Result> withRanges) {
        return IntStream.range(0, bands.size())
                .mapToObj(row -> withRanges.stream()
                        .filter(result -> result.level()
                                        .orElseThrow()
                                        .compareTo(bands.get(row).from())
                                == 0)
                        .findFirst()
                        .map(result -> Point.of(row, result))
                        .orElse(Point.of(row, share.applyAsDouble(bands.get(row)))))
                .toList();
    }

    private static String share(Band band, List<Band> all, ToDoubleFunction<Band> share) {
        double rest =
                all.stream().filter(next -> next != band).mapToDouble(share).sum();
        return ChartLabels.probability(share.applyAsDouble(band), rest);
    }
}
