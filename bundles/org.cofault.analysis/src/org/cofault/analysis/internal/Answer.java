package org.cofault.analysis.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cofault.analysis.Results;

/**
 * What an engine found.
 *
 * @param repeaters each makes repeaters for some of the rows
 */
public record Answer(
        List<BigDecimal> demands,
        List<ResultRow> rows,
        List<Results.Module> modules,
        List<Supplier<Repeater>> repeaters) {
    /** One that cannot be repeated. */
    public Answer(List<BigDecimal> demands, List<ResultRow> rows, List<Results.Module> modules) {
        this(demands, rows, modules, List.of());
    }

    /** With all of another but its demands. */
    public Answer and(Answer other) {
        return new Answer(
                demands, both(rows, other.rows), both(modules, other.modules), both(repeaters, other.repeaters));
    }

    public Answer repeatedBy(Supplier<Repeater> repeater) {
        return new Answer(demands, rows, modules, both(repeaters, List.of(repeater)));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
