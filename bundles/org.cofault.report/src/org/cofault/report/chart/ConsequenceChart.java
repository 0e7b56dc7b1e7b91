package org.cofault.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.report.chart.Series.Point;
import org.cofault.report.chart.Series.Style;
import org.cofault.report.internal.Sequences;

/** How often the consequence is at least each value: the F-N curve. */
final class ConsequenceChart {
    private ConsequenceChart() {}

    static Optional<Chart> of(Results results, boolean hourly) {
        Sequences sequences = new Sequences(results);
        List<Result> losses = sequences.ranked(Measure.EXPECTED_CONSEQUENCE, Result.Kind.SEQUENCE);
        if (losses.stream().anyMatch(loss -> loss.value().isEmpty())) {
            return Optional.empty();
        }
        Map<Result.Subject, Double> frequencies = new HashMap<>();
        sequences
                .ranked(Measure.FREQUENCY, Result.Kind.SEQUENCE)
                .forEach(row -> frequencies.put(row.subject(), row.value().orElse(0)));
        NavigableMap<Double, Double> byConsequence = new TreeMap<>();
        for (Result loss : losses) {
            double frequency = frequencies.getOrDefault(loss.subject(), 0.0);
            if (frequency > 0 && loss.value().orElseThrow() > 0) {
                // Equal consequences come out of the division with different last digits.
                double consequence =
                        new BigDecimal(loss.value().orElseThrow() / frequency, new MathContext(10)).doubleValue();
                byConsequence.merge(consequence, frequency * (hourly ? Sequences.HOURS_A_YEAR : 1), Double::sum);
            }
        }
        if (byConsequence.isEmpty()) {
            return Optional.empty();
        }
        List<Point> corners = new ArrayList<>();
        double atLeast = 0;
        for (Map.Entry<Double, Double> step : byConsequence.descendingMap().entrySet()) {
            atLeast += step.getValue();
            corners.add(0, Point.of(step.getKey(), atLeast));
        }
        double least = byConsequence.firstKey() / 2;
        double rarest = corners.get(corners.size() - 1).value() / 2;
        List<Point> steps = new ArrayList<>(List.of(Point.of(0, atLeast)));
        for (int i = 0; i < corners.size(); i++) {
            steps.add(corners.get(i));
            steps.add(Point.of(
                    corners.get(i).at(),
                    i + 1 < corners.size() ? corners.get(i + 1).value() : 0));
        }
        return Optional.of(new Figure(
                "Frequency against consequence" + ChartLabels.at(losses.get(0).time()),
                ChartLabels.sentences(
                        "How often a sequence comes about whose consequence is at least each value.",
                        losses.stream().anyMatch(loss -> loss.range().isPresent()) ? "Ranges are not drawn." : "",
                        ChartLabels.accuracy(losses)),
                AxisScale.log("Consequence", least, least, byConsequence.lastKey() * 1.2),
                AxisScale.log(hourly ? "Frequency per year" : "Frequency", rarest, rarest, atLeast * 1.2),
                List.of(new Series("", Style.LINE, 0, steps), new Series("", Style.DOTS, 0, corners)),
                List.of(),
                List.of()));
    }
}
