package org.cofault.analysis.internal;

import java.util.List;
import java.util.stream.Stream;
import org.cofault.transform.numbers.Valuation;

/** Gives the rows of an answer again for other values, always the same rows in one order. It is for one thread. */
@FunctionalInterface
public interface Repeater {
    List<ResultRow> rows(Valuation valuation);

    /** The values of the rows for each of several valuations. */
    default double[][] values(List<Valuation> valuations) {
        return valuations.stream()
                .map(valuation ->
                        rows(valuation).stream().mapToDouble(ResultRow::number).toArray())
                .toArray(double[][]::new);
    }

    /** Asks each source at each moment, or once if it spans time. */
    static Repeater of(List<RowSource> sources, List<Double> moments) {
        return valuation -> Stream.concat(
                        moments.stream().flatMap(time -> sources.stream()
                                .filter(source -> !source.spansTime())
                                .map(source -> source.rows(valuation, time))),
                        sources.stream()
                                .filter(RowSource::spansTime)
                                .map(source -> source.rows(valuation, AnalysisPlan.TIMELESS)))
                .flatMap(List::stream)
                .toList();
    }
}
