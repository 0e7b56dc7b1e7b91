package org.cofault.report.internal;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Spread;

/** The tables of how results vary over the draws of uncertain data, one for each measure. */
public final class SpreadGrids {
    private SpreadGrids() {}

    /** @param hourly whether frequencies are known to be per hour */
    public static List<Grid> of(List<Result> rows, Results results, boolean hourly) {
        return rows.stream()
                .filter(result -> result.spread().isPresent() && Sequences.mayHappen(result))
                .collect(Collectors.groupingBy(Result::measure, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(own -> own.stream().anyMatch(SpreadGrids::varies))
                .flatMap(own -> Stream.of(table(own, results, hourly, false), table(own, results, hourly, true)))
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
    }

    /** @param ranges whether it gives how far imprecise parameters move each figure */
    private static Grid table(List<Result> own, Results results, boolean hourly, boolean ranges) {
        Measure measure = own.get(0).measure();
        boolean ofTrees = measure.family() == Measure.Family.SEQUENCES;
        boolean yearly = ofTrees && hourly;
        double factor = yearly ? Sequences.HOURS_A_YEAR : 1;
        Comparator<Result> byMean = Comparator.<Result>comparingDouble(
                        result -> result.time().orElse(0))
                .thenComparing(result -> result.demand().orElse(BigDecimal.ZERO))
                .thenComparing(result -> result.subject().kind() == Result.Kind.SEQUENCE)
                .thenComparingDouble(result -> -result.spread().orElseThrow().mean());
        return Folding.of(new Grid(
                ResultWords.title(measure, results) + (yearly ? " per year" : "") + " over the uncertain data"
                        + (ranges ? ": ranges over the imprecise parameters" : ""),
                List.of("Subject", "Level", "Time", "Demand", "Mean", "5%", "50%", "95%"),
                (ofTrees || measure.is(Measure.Trait.RANKED) ? own.stream().sorted(byMean) : own.stream())
                        .filter(result -> !ranges
                                || !SpreadWords.rangeOfMean(result, factor).isEmpty())
                        .map(result -> List.of(
                                Cell.key(result.subject().name()),
                                Cell.level(result),
                                Cell.time(result),
                                Cell.demand(result),
                                mean(result, factor, ranges),
                                percentile(result, 5, factor, ranges),
                                percentile(result, 50, factor, ranges),
                                percentile(result, 95, factor, ranges)))
                        .toList()));
    }

    private static Cell mean(Result result, double factor, boolean ranges) {
        Spread spread = result.spread().orElseThrow();
        return ranges
                ? drawn(
                        SpreadWords.rangeOfMean(result, factor),
                        result,
                        Double.NaN,
                        Double.NaN,
                        result.range().map(range -> Cell.Amount.scaled(range, factor)))
                : drawn(
                        SpreadWords.mean(result, factor),
                        result,
                        spread.mean() * factor,
                        spread.meanError() * factor,
                        Optional.empty());
    }

    private static Cell percentile(Result result, int percent, double factor, boolean ranges) {
        Spread spread = result.spread().orElseThrow();
        Result.Range range = new Result.Range(
                spread.lowestPercentile(percent) * factor,
                spread.highestPercentile(percent) * factor,
                Result.Basis.BEST_FOUND);
        return ranges
                ? drawn(
                        SpreadWords.rangeOfPercentile(result, percent, factor),
                        result,
                        Double.NaN,
                        Double.NaN,
                        Optional.of(range))
                : drawn(
                        SpreadWords.percentile(result, percent, factor),
                        result,
                        spread.percentile(percent) * factor,
                        Double.NaN,
                        Optional.empty());
    }

    private static Cell drawn(String text, Result source, double value, double error, Optional<Result.Range> range) {
        return new Cell(text, Cell.Role.FIGURE, Cell.Amount.drawn(value, error, range), Optional.of(source));
    }

    private static boolean varies(Result result) {
        Spread spread = result.spread().orElseThrow();
        return spread.stddev() != 0 || !SpreadWords.rangeOfMean(result, 1).isEmpty();
    }
}
