package org.cofault.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.report.chart.Series.Point;
import org.cofault.report.chart.Series.Style;
import org.cofault.report.internal.Bands.Band;

/** Reliability or unreliability as a step function of the demand. */
final class DemandChart {
    private static final int MANY_LEVELS = 40;
    /** With many levels, the axis leaves out this much probability at each end. */
    private static final double TAIL = 1e-6;

    private final List<Band> levels;

    private DemandChart(List<Band> levels) {
        this.levels = levels;
    }

    static Optional<Chart> of(Results results, OptionalDouble time) {
        List<Result> own = Rows.levels(results, time);
        List<Result> other = Rows.withoutCauses(results, baseline -> Rows.levels(baseline, time));
        List<Band> levels = DistributionChart.single(own, other);
        // Two levels make one step, which is one number.
        return own.isEmpty() || levels.size() < 3
                ? Optional.empty()
                : Optional.of(new DemandChart(levels).figure(results, time, Rows.both(own, other), !other.isEmpty()));
    }

    private Figure figure(Results results, OptionalDouble time, List<Result> rows, boolean compares) {
        double[] failures = sums(Band::own, Measure.UNRELIABILITY);
        double rarest = results.demands().stream()
                .mapToDouble(demand -> failures[firstMeeting(demand)])
                .filter(failure -> failure > 0)
                .min()
                .orElse(1);
        Measure measure = rarest < TimeCharts.RARE ? Measure.UNRELIABILITY : Measure.RELIABILITY;
        String name = measure.title(results.hasRepair());
        double[] sums = sums(Band::own, measure);
        List<Double> marks =
                results.demands().stream().map(BigDecimal::doubleValue).toList();
        AxisScale base = demandScale(marks);
        List<Series> series = new ArrayList<>();
        series.add(new Series(compares ? ChartLabels.WITH : name, Style.LINE, 0, steps(sums, base)));
        if (compares) {
            series.add(new Series(ChartLabels.WITHOUT, Style.LINE, 1, steps(sums(Band::other, measure), base)));
        }
        List<Result> stated = new ArrayList<>();
        List<Point> dots = new ArrayList<>();
        for (BigDecimal demand : results.demands()) {
            Optional<Result> row = TimeCharts.either(results, measure, Optional.of(demand)).stream()
                    .filter(candidate -> candidate.time().equals(time))
                    .findFirst();
            row.ifPresent(stated::add);
            dots.add(row.map(found -> TimeCharts.point(demand.doubleValue(), found, measure))
                    .orElse(Point.of(demand.doubleValue(), sums[firstMeeting(demand)])));
        }
        if (!dots.isEmpty()) {
            series.add(new Series("Stated demand", Style.DOTS, 0, dots));
        }

        double least = dots.stream()
                .mapToDouble(Point::value)
                .filter(value -> value > 0)
                .min()
                .orElse(1);
        AxisScale values = least < TimeCharts.RARE
                ? AxisScale.log(name, least, Series.extent(series))
                : AxisScale.linear(name, Series.extent(series));
        String caption = ChartLabels.sentences(
                "The probability that the system's level is "
                        + (measure == Measure.RELIABILITY ? "at least" : "under")
                        + " the demand. At a step, the value to its left holds.",
                base.from() > level(0) || base.to() < level(levels.size() - 1)
                        ? "The axis leaves out the least likely levels."
                        : "",
                ChartLabels.ranges("Whiskers", stated),
                values.remark(),
                ChartLabels.accuracy(rows));
        return new Figure(
                name + " against demand" + ChartLabels.at(time), caption, base, values, series, List.of(), marks);
    }

    /** Element i holds for demands above level i - 1 up to level i. Summing keeps its digits. */
    private double[] sums(ToDoubleFunction<Band> share, Measure measure) {
        int count = levels.size();
        double[] sums = new double[count + 1];
        for (int i = 0; i < count; i++) {
            if (measure == Measure.UNRELIABILITY) {
                sums[i + 1] = sums[i] + share.applyAsDouble(levels.get(i));
            } else {
                sums[count - i - 1] = sums[count - i] + share.applyAsDouble(levels.get(count - i - 1));
            }
        }
        return Arrays.stream(sums).map(sum -> Math.min(1, sum)).toArray();
    }

    private AxisScale demandScale(List<Double> marks) {
        int first = 0;
        int last = levels.size() - 1;
        if (levels.size() > MANY_LEVELS) {
            double[] under = sums(band -> band.own() + band.other(), Measure.UNRELIABILITY);
            double[] over = sums(band -> band.own() + band.other(), Measure.RELIABILITY);
            while (first + 2 < last && under[first + 2] < TAIL) {
                first++;
            }
            while (last - 2 > first && over[last - 1] < TAIL) {
                last--;
            }
        }
        double[] ends = DoubleStream.concat(
                        DoubleStream.of(level(first), level(last)),
                        marks.stream().mapToDouble(mark -> mark))
                .toArray();
        return AxisScale.tight("Demand, in the model's unit of level", ends);
    }

    private List<Point> steps(double[] sums, AxisScale base) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < sums.length; i++) {
            double from = i == 0 ? base.from() : Math.max(base.from(), level(i - 1));
            double to = i == levels.size() ? base.to() : Math.min(base.to(), level(i));
            if (from < to) {
                points.add(Point.of(from, sums[i]));
                points.add(Point.of(to, sums[i]));
            }
        }
        return points;
    }

    private int firstMeeting(BigDecimal demand) {
        return (int) levels.stream()
                .filter(band -> band.from().compareTo(demand) < 0)
                .count();
    }

    private double level(int index) {
        return levels.get(index).from().doubleValue();
    }
}
