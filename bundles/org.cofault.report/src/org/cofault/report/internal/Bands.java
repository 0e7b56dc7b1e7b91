package org.cofault.report.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.cofault.analysis.Result;
import org.cofault.model.query.Systems;

/** Sums a distribution with many levels over a few bands of them. */
public final class Bands {
    /** Bands are spread over all but this much probability at each end, which goes into the outer ones. */
    private static final double TAIL = 1e-6;

    /** The levels from one to another, both included, and their probability in each of two distributions. */
    public record Band(BigDecimal from, BigDecimal to, double own, double other) {}

    private Bands() {}

    public static List<Band> sum(List<Result> own, List<Result> other, int count) {
        NavigableMap<BigDecimal, double[]> weights = new TreeMap<>();
        own.forEach(result -> cell(weights, result)[0] = result.value().orElse(0));
        other.forEach(result -> cell(weights, result)[1] = result.value().orElse(0));
        double low = bulkStart(weights).doubleValue();
        double width = (bulkStart(weights.descendingMap()).doubleValue() - low) / count;
        SortedMap<Integer, Band> bands = new TreeMap<>();
        weights.forEach((level, weight) -> bands.merge(
                (int) Math.max(-1, Math.min(count, Math.floor((level.doubleValue() - low) / width))),
                new Band(level, level, weight[0], weight[1]),
                (first, next) -> new Band(first.from, next.to, first.own + next.own, first.other + next.other)));
        return List.copyOf(bands.values());
    }

    static List<List<Cell>> of(List<Result> own, List<Result> other, int count) {
        List<Band> bands = sum(own, other, count);
        return bands.stream()
                .map(band -> List.of(
                        Cell.key(label(band)),
                        share(band, bands, Band::own, own),
                        other.isEmpty() ? Cell.BLANK : share(band, bands, Band::other, other)))
                .toList();
    }

    public static String label(Band band) {
        return Systems.text(band.from) + (band.from.equals(band.to) ? "" : " to " + Systems.text(band.to));
    }

    private static Cell share(Band band, List<Band> all, ToDoubleFunction<Band> weight, List<Result> levels) {
        double own = weight.applyAsDouble(band);
        return Cell.derived(
                Numbers.probability(
                        own,
                        all.stream()
                                .filter(rest -> rest != band)
                                .mapToDouble(weight)
                                .sum()),
                own,
                levels);
    }

    private static double[] cell(Map<BigDecimal, double[]> weights, Result result) {
        return weights.computeIfAbsent(result.level().orElseThrow(), level -> new double[2]);
    }

    private static BigDecimal bulkStart(NavigableMap<BigDecimal, double[]> weights) {
        double passed = 0;
        for (Map.Entry<BigDecimal, double[]> entry : weights.entrySet()) {
            passed += entry.getValue()[0] + entry.getValue()[1];
            if (passed > TAIL) {
                return entry.getKey();
            }
        }
        return weights.firstKey();
    }
}
