package org.cofault.report.internal;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cofault.analysis.Result;

/**
 * One cell of a table: its text for reading, and the unrounded number behind it.
 *
 * @param source the result that it is taken from, if there is one
 */
public record Cell(String text, Role role, Amount amount, Optional<Result> source) {
    public static final Cell BLANK = remark("");

    /** What a cell does in its row. */
    public enum Role {
        /** It tells the row from the others, as a name or a time does. */
        KEY,
        REMARK,
        FIGURE,
        /** The relative change of the figure before it. */
        CHANGE
    }

    /** A number and how far it can be trusted. What is not known is not a number. */
    public record Amount(
            double value, double complement, double error, Optional<Result.Range> range, Result.Accuracy accuracy) {
        static final Amount NONE = exactly(Double.NaN);

        static Amount exactly(double value) {
            return new Amount(value, Double.NaN, Double.NaN, Optional.empty(), Result.Accuracy.EXACT);
        }

        static Amount drawn(double value, double error, Optional<Result.Range> range) {
            return new Amount(value, Double.NaN, error, range, Result.Accuracy.SIMULATED);
        }

        /** With draws, the range of a result is that of its mean, and not of its value. */
        static Amount of(Result result, double factor) {
            return new Amount(
                    result.value().orElse(Double.NaN) * factor,
                    factor == 1 ? result.complement().orElse(Double.NaN) : Double.NaN,
                    result.error().orElse(Double.NaN) * factor,
                    result.range().filter(own -> result.spread().isEmpty()).map(own -> scaled(own, factor)),
                    result.accuracy());
        }

        static Result.Range scaled(Result.Range range, double factor) {
            return new Result.Range(range.lower() * factor, range.upper() * factor, range.basis());
        }

        public boolean hasValue() {
            return !Double.isNaN(value);
        }
    }

    static Cell remark(String text) {
        return new Cell(text, Role.REMARK, Amount.NONE, Optional.empty());
    }

    static Cell key(String text) {
        return key(text, Double.NaN);
    }

    static Cell key(String text, double number) {
        return new Cell(text, Role.KEY, Amount.exactly(number), Optional.empty());
    }

    static Cell time(Result result) {
        return key(ResultWords.time(result), result.time().orElse(Double.NaN));
    }

    static Cell demand(Result result) {
        return key(
                ResultWords.demand(result),
                result.demand().map(BigDecimal::doubleValue).orElse(Double.NaN));
    }

    static Cell level(Result result) {
        return key(
                ResultWords.level(result),
                result.level().map(BigDecimal::doubleValue).orElse(Double.NaN));
    }

    static Cell figure(String text, double value) {
        return new Cell(text, Role.FIGURE, Amount.exactly(value), Optional.empty());
    }

    /** A figure that is worked out from results, and so is no more exact than the least exact of them. */
    static Cell derived(String text, double value, List<Result> from) {
        Result.Accuracy accuracy = from.stream()
                .map(Result::accuracy)
                .max(Comparator.naturalOrder())
                .orElse(Result.Accuracy.EXACT);
        return new Cell(
                text,
                Role.FIGURE,
                new Amount(value, Double.NaN, Double.NaN, Optional.empty(), accuracy),
                Optional.empty());
    }

    /** Blank for null. */
    static Cell of(Result result) {
        return result == null ? BLANK : of(ResultWords.cell(result), result, 1);
    }

    static Cell of(String text, Result result, double factor) {
        return new Cell(text, Role.FIGURE, Amount.of(result, factor), Optional.of(result));
    }

    /** For a result that is per hour. Blank for null, and without a value. */
    static Cell perYear(Result result) {
        return result == null || result.value().isEmpty()
                ? BLANK
                : of(
                        (ResultWords.isRough(result) ? "about " : "")
                                + Numbers.brief(result.value().getAsDouble() * Sequences.HOURS_A_YEAR),
                        result,
                        Sequences.HOURS_A_YEAR);
    }

    Cell withText(String other) {
        return other.equals(text) ? this : new Cell(other, role, amount, source);
    }

    Cell asRemark() {
        return new Cell(text, Role.REMARK, amount, source);
    }
}
