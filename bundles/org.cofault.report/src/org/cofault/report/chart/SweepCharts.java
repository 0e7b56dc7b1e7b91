package org.cofault.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.report.chart.Series.Point;
import org.cofault.report.chart.Series.Style;
import org.cofault.report.internal.Mission;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.Sequences;

/** The answer against the swept parameter with the most values, as a curve for each combination of the others. */
final class SweepCharts {
    private static final int CURVES_IN_A_CHART = 5;
    private static final int MOST_CHARTS = 4;
    private static final int WIDE_RATIO = 50;

    private final List<Results> cases;
    private final String across;
    private final Measure measure;

    /** The sequence or end state that stands in for a missing top. */
    private final Optional<String> outcome;

    private SweepCharts(List<Results> cases, Optional<String> outcome) {
        this.cases = cases;
        this.outcome = outcome;
        across = Collections.max(values(cases.get(0)).keySet(), Comparator.comparingLong(name -> cases.stream()
                .map(own -> values(own).get(name))
                .distinct()
                .count()));
        double typical = TimeCharts.median(cases.stream()
                .flatMap(own -> Mission.of(own).find(own, Measure.UNRELIABILITY).stream())
                .flatMapToDouble(own -> own.value().stream())
                .toArray());
        if (outcome.isPresent()) {
            measure = Measure.FREQUENCY;
        } else if (cases.stream()
                .allMatch(own ->
                        Mission.of(own).known(own, Measure.MEAN_UNAVAILABILITY).isPresent())) {
            measure = Measure.MEAN_UNAVAILABILITY;
        } else {
            measure = typical < TimeCharts.RARE ? Measure.UNRELIABILITY : Measure.RELIABILITY;
        }
    }

    static List<Chart> of(List<Results> cases, Optional<String> outcome) {
        if (cases.size() < 2) {
            return List.of();
        }
        if (!cases.get(0).top().isEmpty()) {
            return new SweepCharts(cases, Optional.empty()).charts();
        }
        boolean inAll = outcome.filter(name -> cases.stream()
                        .allMatch(own ->
                                new Sequences(own).find(Measure.FREQUENCY, name).isPresent()))
                .isPresent();
        return inAll ? new SweepCharts(cases, outcome).charts() : List.of();
    }

    private Result answer(Results results) {
        return outcome.flatMap(name -> new Sequences(results).find(measure, name))
                .orElseGet(() -> Mission.result(results, measure));
    }

    private List<Chart> charts() {
        List<List<Results>> curves = List.copyOf(cases.stream()
                .collect(Collectors.groupingBy(this::curveName, LinkedHashMap::new, Collectors.toList()))
                .values());
        int drawn = Math.min(curves.size(), CURVES_IN_A_CHART * MOST_CHARTS);
        int count = (drawn + CURVES_IN_A_CHART - 1) / CURVES_IN_A_CHART;
        List<Chart> charts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int from = i * drawn / count;
            int to = (i + 1) * drawn / count;
            charts.add(chart(
                    curves.subList(from, to),
                    count == 1 ? "" : "These are curves " + (from + 1) + " to " + to + " of " + curves.size() + "."));
        }
        return charts;
    }

    private Chart chart(List<List<Results>> curves, String part) {
        List<String> names = ChartLabels.shortened(
                curves.stream().map(curve -> curveName(curve.get(0))).toList());
        List<Series> series = new ArrayList<>();
        for (List<Results> curve : curves) {
            List<Point> points = curve.stream()
                    .map(own -> Point.of(values(own).get(across).number().doubleValue(), answer(own)))
                    .sorted(Comparator.comparingDouble(Point::at))
                    .toList();
            series.add(new Series(names.get(series.size()), Style.CURVE, series.size(), points));
        }
        List<Result> shown =
                curves.stream().flatMap(List::stream).map(own -> answer(own)).toList();
        String name = measure.title(cases.get(0).hasRepair())
                + outcome.map(own -> " of " + ChartLabels.printable(own)).orElse("");
        double[] extent = Series.extent(series);
        boolean log = AxisScale.suitsLog(extent) || measure != Measure.RELIABILITY && isWide(extent);
        AxisScale values = log ? AxisScale.log(name, 0, extent) : AxisScale.linear(name, extent);
        boolean oneTime = shown.stream().map(Result::time).distinct().count() == 1;
        boolean oneDemand = shown.stream().map(ResultWords::demand).distinct().count() == 1;
        OptionalDouble time = oneTime ? shown.get(0).time() : OptionalDouble.empty();
        String caption = ChartLabels.sentences(
                meaning() + ", computed at " + curves.get(0).size() + " values and joined by straight lines.",
                part,
                oneTime ? "" : "Each case is at its own last time.",
                oneDemand ? "" : "The demand changes from case to case.",
                ChartLabels.ranges("Bands", shown),
                values.remark(),
                ChartLabels.accuracy(shown));
        String when = ChartLabels.at(time, oneDemand ? shown.get(0).demand() : Optional.empty(), measure);
        return new Figure(
                name + " against " + across + when, caption, base(series.get(0)), values, series, List.of(), List.of());
    }

    private String meaning() {
        return outcome.isPresent()
                ? "How often it comes about, per hour in a model with units"
                : (measure == Measure.MEAN_UNAVAILABILITY ? "The mean" : "The") + " probability that the demand is "
                        + (measure == Measure.RELIABILITY ? "met" : "missed");
    }

    private AxisScale base(Series curve) {
        String label = ChartLabels.shortened(List.of(across)).get(0)
                + switch (values(cases.get(0)).get(across).dimension()) {
                    case TIME -> ", in hours";
                    case RATE -> ", per hour";
                    case UNSTATED -> "";
                };
        double[] places = curve.points().stream().mapToDouble(Point::at).toArray();
        boolean crowded = places[0] > 0 && isWide(places) && TimeCharts.median(places) < places[places.length - 1] / 3;
        if (crowded) {
            return AxisScale.log(label, places[0], places);
        }
        AxisScale scale = AxisScale.tight(label, places);
        boolean whole = Arrays.stream(places).allMatch(place -> place == Math.rint(place));
        return whole ? scale.withWholeTicks() : scale;
    }

    private String curveName(Results results) {
        return values(results).entrySet().stream()
                .filter(entry -> !entry.getKey().equals(across))
                .map(entry -> entry.getKey() + " = " + ResultWords.value(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static boolean isWide(double... numbers) {
        DoubleSummaryStatistics positive =
                Arrays.stream(numbers).filter(number -> number > 0).summaryStatistics();
        return positive.getMax() >= WIDE_RATIO * positive.getMin();
    }

    private static Map<String, Sweep.Value> values(Results results) {
        return results.request().sweepCase().orElseThrow().values();
    }
}
