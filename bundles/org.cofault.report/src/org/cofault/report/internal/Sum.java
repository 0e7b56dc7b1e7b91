package org.cofault.report.internal;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Spread;

/**
 * The sum of like results of several files. Their means add up, but their percentiles do not.
 *
 * @param terms empty if some file has no value
 */
record Sum(Measure measure, Subject subject, OptionalDouble time, List<Result> terms, String note) implements Result {
    static final String OTHER_TIMES =
            "A total has no value at a time that one of its files lacks. Give all the same with --time.";

    /** Takes the results of each file at all of its times. */
    static Sum of(List<List<Result>> byFile, OptionalDouble time, String note) {
        List<Result> terms = byFile.stream()
                .flatMap(List::stream)
                .filter(row -> row.time().isEmpty() || row.time().equals(time))
                .toList();
        String fault = terms.size() < byFile.size()
                ? OTHER_TIMES
                : terms.stream().anyMatch(term -> term.value().isEmpty())
                        ? "One of the files has no value for it."
                        : "";
        Result any = byFile.get(0).get(0);
        return new Sum(
                any.measure(), subjectOf(any), time, fault.isEmpty() ? terms : List.of(), (fault + " " + note).strip());
    }

    static Subject subjectOf(Result row) {
        return row.subject().kind() == Kind.SYSTEM ? new Subject(EndStateTotals.MODEL, Kind.SYSTEM, "") : row.subject();
    }

    @Override
    public Optional<BigDecimal> level() {
        return Optional.empty();
    }

    @Override
    public Optional<BigDecimal> demand() {
        return Optional.empty();
    }

    @Override
    public OptionalDouble value() {
        return terms.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(sum(term -> term.value().orElseThrow()));
    }

    @Override
    public OptionalDouble complement() {
        return OptionalDouble.empty();
    }

    /** It has the weakest basis among its terms. */
    @Override
    public Optional<Range> range() {
        return Stream.of(Basis.BEST_FOUND, Basis.GUARANTEED, Basis.PROVED)
                .filter(basis ->
                        terms.stream().flatMap(term -> term.range().stream()).anyMatch(range -> range.basis() == basis))
                .findFirst()
                .map(basis -> new Range(
                        sum(term -> limit(term, Range::lower)), sum(term -> limit(term, Range::upper)), basis));
    }

    @Override
    public Accuracy accuracy() {
        return terms.stream()
                .map(Result::accuracy)
                .max(Comparator.naturalOrder())
                .orElse(Accuracy.EXACT);
    }

    @Override
    public OptionalDouble error() {
        return accuracy() == Accuracy.EXACT
                        || terms.stream()
                                .anyMatch(term -> term.accuracy() != Accuracy.EXACT
                                        && term.error().isEmpty())
                ? OptionalDouble.empty()
                : OptionalDouble.of(sum(term -> term.error().orElse(0)));
    }

    /** The files share their seed, so their errors are added in full. */
    @Override
    public Optional<Spread> spread() {
        return terms.isEmpty() || terms.stream().anyMatch(term -> term.spread().isEmpty())
                ? Optional.empty()
                : Optional.of(new MeanAlone(
                        sum(term -> term.spread().orElseThrow().mean()),
                        sum(term -> term.spread().orElseThrow().meanError())));
    }

    private static double limit(Result term, ToDoubleFunction<Range> side) {
        return term.range()
                .map(side::applyAsDouble)
                .or(() -> term.spread().map(Spread::mean))
                .orElse(term.value().orElseThrow());
    }

    private double sum(ToDoubleFunction<Result> figure) {
        return terms.stream().mapToDouble(figure).sum();
    }

    private record MeanAlone(double mean, double meanError) implements Spread {
        @Override
        public double stddev() {
            return Double.NaN;
        }

        @Override
        public double percentile(int percent) {
            return Double.NaN;
        }

        @Override
        public double lowestPercentile(int percent) {
            return Double.NaN;
        }

        @Override
        public double highestPercentile(int percent) {
            return Double.NaN;
        }
    }
}
