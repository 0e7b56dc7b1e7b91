package org.cofault.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Spread;
import org.cofault.report.chart.Series.Point;
import org.cofault.report.chart.Series.Style;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.SpreadWords;
import org.cofault.report.internal.Spreads;

/** The distribution of a result over the draws of uncertain data. Each is read from its percentiles. */
final class SpreadCharts {
    private static final int BINS = 16;
    private static final int STEPS = 150;
    /** Percentiles that differ by more than this factor get a log scale. */
    private static final double WIDE = 20;

    private final Spreads.Lead lead;
    private final Spread spread;
    private final String draws;
    private final boolean log;

    private SpreadCharts(Spreads.Lead lead, Results results) {
        this.lead = lead;
        spread = lead.result().spread().orElseThrow();
        draws = SpreadWords.draws(results);
        log = spread.lowestPercentile(1) > 0 && spread.percentile(99) > WIDE * spread.percentile(1);
    }

    /** Empty if the result hardly varies, or is infinite in many draws. */
    static Optional<SpreadCharts> of(Spreads.Lead lead, Results results) {
        Spread spread = lead.result().spread().orElseThrow();
        double width = spread.percentile(99) - spread.percentile(1);
        return Double.isFinite(spread.highestPercentile(99) - spread.lowestPercentile(1))
                        && width > 1e-6 * Math.abs(spread.percentile(99))
                ? Optional.of(new SpreadCharts(lead, results))
                : Optional.empty();
    }

    Chart histogram() {
        double[] places = places(spread::percentile);
        List<Point> points = new ArrayList<>();
        for (int bin = 0; bin < BINS; bin++) {
            double from = places[1] + (places[99] - places[1]) * bin / BINS;
            double to = bin + 1 == BINS ? places[99] : places[1] + (places[99] - places[1]) * (bin + 1) / BINS;
            double height = Math.min(99, percentUpTo(places, to)) - (bin == 0 ? 1 : percentUpTo(places, from));
            points.addAll(List.of(
                    Point.of(value(from), 0),
                    new Point(value(from), height, 0, height),
                    new Point(value(to), height, 0, height),
                    Point.of(value(to), 0)));
        }
        List<Series> series = List.of(new Series("", Style.LINE, 0, points));
        return new Figure(
                "Histogram of " + name(),
                "From " + draws
                        + ", without the lowest and the highest 1%. Dotted lines mark the 5th, 50th and 95th"
                        + " percentiles."
                        + (isBox() ? " Imprecise parameters are at their nominal values." : ""),
                axis(places[1], places[99]),
                RankedCharts.scale("Share of the draws, in percent", Style.BARS, series),
                series,
                List.of(),
                marks());
    }

    Chart distributionFunction() {
        double[] middle = places(spread::percentile);
        double[] lowest = places(spread::lowestPercentile);
        double[] highest = places(spread::highestPercentile);
        List<Point> points = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> lowest[1] + (highest[99] - lowest[1]) * step / STEPS)
                .mapToObj(place -> new Point(
                        value(place),
                        percentUpTo(middle, place),
                        percentUpTo(highest, place),
                        percentUpTo(lowest, place)))
                .toList();
        return new Figure(
                (isBox() ? "P-box of " : "Distribution function of ") + name(),
                "The share of " + draws
                        + " that are at or below each value. Dotted lines mark the 5th, 50th and 95th percentiles."
                        + (isBox()
                                ? " The band holds the curves that were found at the ends of the imprecise"
                                        + " parameters; it is not proved."
                                : ""),
                axis(lowest[1], highest[99]),
                AxisScale.linear("Draws at or below, in percent", 0, 100),
                List.of(new Series("", Style.LINE, 0, points)),
                List.of(),
                marks());
    }

    private boolean isBox() {
        return IntStream.range(1, 100)
                .anyMatch(percent -> spread.lowestPercentile(percent) < spread.highestPercentile(percent));
    }

    static Optional<Chart> band(Results curve, Optional<BigDecimal> demand) {
        List<Result> rows = Rows.at(curve, Measure.UNRELIABILITY, demand)
                .filter(row -> row.spread().isPresent())
                .toList();
        List<Point> medians = new ArrayList<>();
        List<Point> means = new ArrayList<>();
        for (Result row : rows) {
            Spread own = row.spread().orElseThrow();
            medians.add(new Point(row.time().orElseThrow(), own.percentile(50), own.percentile(5), own.percentile(95)));
            means.add(Point.of(row.time().orElseThrow(), own.mean()));
        }
        if (rows.size() < 2 || medians.stream().noneMatch(Point::hasRange)) {
            return Optional.empty();
        }
        String name = Measure.UNRELIABILITY.title(curve.hasRepair());
        List<Series> series =
                List.of(new Series("Median", Style.LINE, 0, medians), new Series("Mean", Style.LINE, 1, means));
        Point last = medians.get(medians.size() - 1);
        AxisScale values = last.lower() > 0 && last.upper() > WIDE * last.lower()
                ? AxisScale.log(name, last.lower(), Series.extent(series))
                : RankedCharts.scale(name, Style.BARS, series);
        return Optional.of(new Figure(
                name + " over time with uncertain data"
                        + ChartLabels.at(OptionalDouble.empty(), demand, Measure.UNRELIABILITY),
                ChartLabels.sentences(
                        "The band reaches from the 5th to the 95th percentile at each time, from "
                                + SpreadWords.draws(curve) + ". Any imprecise parameters are at their nominal values.",
                        values.remark()),
                AxisScale.tight(TimeCharts.TIME_AXIS, medians.get(0).at(), last.at()),
                values,
                series,
                List.of(),
                List.of()));
    }

    private String name() {
        return lead.name() + ResultWords.circumstances(lead.result());
    }

    private AxisScale axis(double from, double to) {
        String words = lead.name().substring("the ".length());
        String label = ChartLabels.printable(Character.toUpperCase(words.charAt(0)) + words.substring(1));
        return log ? AxisScale.log(label, value(from), value(from), value(to)) : AxisScale.linear(label, from, to);
    }

    private List<Double> marks() {
        return Stream.of(5, 50, 95)
                .map(percent -> spread.percentile(percent) * lead.factor())
                .toList();
    }

    private double[] places(IntToDoubleFunction percentile) {
        return IntStream.rangeClosed(0, 100)
                .mapToDouble(percent -> percentile.applyAsDouble(percent) * lead.factor())
                .map(value -> log ? Math.log10(Math.max(value, Double.MIN_NORMAL)) : value)
                .toArray();
    }

    private double value(double place) {
        return log ? Math.pow(10, place) : place;
    }

    /** Joins the percentiles by straight lines. */
    private static double percentUpTo(double[] places, double place) {
        int next = 0;
        while (next < places.length && places[next] <= place) {
            next++;
        }
        if (next == 0 || next == places.length) {
            return next == 0 ? 0 : 100;
        }
        return next - 1 + (place - places[next - 1]) / (places[next] - places[next - 1]);
    }
}
