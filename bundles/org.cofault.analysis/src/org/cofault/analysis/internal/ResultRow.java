package org.cofault.analysis.internal;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.solver.time.Estimate;

/** A result in the making. A number that does not apply is NaN, and an object null. */
public record ResultRow(
        Key key,
        double number,
        double rest,
        Range limits,
        Accuracy accuracy,
        double estimatedError,
        String note,
        boolean isRankUndecided)
        implements Result {

    private static final int ROUNDING_ULPS = 8;
    private static final double CANCELLED = 1e-9;
    private static final String UNDERFLOW = "Zero, or below 1e-307.";

    /** What a row is about. */
    public record Key(Measure measure, Subject subject, BigDecimal level, double time, BigDecimal demand) {
        public ResultRow value(double value) {
            return new ResultRow(this, value + 0.0, Double.NaN, null, Accuracy.EXACT, Double.NaN, "", false);
        }

        /** Exact if the estimate has no error. */
        public ResultRow of(Estimate estimate) {
            ResultRow row = value(estimate.value());
            return estimate.error() == 0 ? row : row.approximate(estimate.error());
        }

        public ResultRow undefined(String why) {
            return value(Double.NaN).noting(why);
        }

        /** The quotient, which is infinite for a divisor of 0, unless it is 0 / 0. */
        public ResultRow ratio(double dividend, double divisor, String whyUndefined) {
            return dividend == 0 && divisor == 0 ? undefined(whyUndefined) : value(dividend / divisor);
        }

        /** The probability of some cases, from their weight and that of all others. */
        public ResultRow probability(double weight, double otherWeight, String whyUndefined) {
            double total = weight + otherWeight;
            String note = weight < Double.MIN_NORMAL ? UNDERFLOW : "";
            return total == 0
                    ? undefined(whyUndefined)
                    : new ResultRow(
                            this, weight / total, otherWeight / total, null, Accuracy.EXACT, Double.NaN, note, false);
        }
    }

    public ResultRow noting(String remark) {
        String both = note.isEmpty() ? remark : note + " " + remark;
        return new ResultRow(key, number, rest, limits, accuracy, estimatedError, both, isRankUndecided);
    }

    public ResultRow withoutDemand() {
        return new ResultRow(
                new Key(key.measure, key.subject, key.level, key.time, null),
                number,
                rest,
                limits,
                accuracy,
                estimatedError,
                note,
                isRankUndecided);
    }

    public ResultRow withRankUndecided() {
        return new ResultRow(key, number, rest, limits, accuracy, estimatedError, note, true);
    }

    public ResultRow within(Range range) {
        return new ResultRow(key, number, rest, range, accuracy, estimatedError, note, isRankUndecided);
    }

    public ResultRow approximate(double error) {
        String remark = error > 0 && note.equals(UNDERFLOW) ? "" : note;
        return new ResultRow(key, number, rest, limits, Accuracy.APPROXIMATE, error, remark, isRankUndecided);
    }

    /** Marks a value that is the difference of two numbers of the given size, if too few of its digits are left. */
    public ResultRow fromDifference(double size) {
        boolean cancelled = Math.abs(number) < CANCELLED * size && Double.isFinite(size);
        double own = accuracy == Accuracy.APPROXIMATE ? estimatedError : 0;
        return cancelled ? approximate(own + ROUNDING_ULPS * Math.ulp(size)) : this;
    }

    /** What lies within the rounding of two sums has no sign, and would rank harmless subjects at random. */
    public static double difference(double left, double right) {
        return Math.abs(left - right) <= ROUNDING_ULPS * Math.ulp(left) ? 0 : left - right;
    }

    /** Adds an error of the probabilities behind the value. What it does to a difference of them is not known. */
    public ResultRow withRelativeError(double share) {
        double own = accuracy == Accuracy.APPROXIMATE ? estimatedError : 0;
        // A ratio of two risks has the errors of both.
        double size =
                switch (key.measure) {
                    case RAW, RRW -> 2 * number;
                    case FUSSELL_VESELY, CCF_SHARE -> 2 * (1 - number);
                    case CCF_GAIN -> 2 * (1 + number);
                    default -> key.measure.is(Measure.Trait.RANKED) ? Double.NaN : number;
                };
        return Double.isFinite(number) ? approximate(own + 2 * share * Math.abs(size)) : this;
    }

    public ResultRow simulated(Range interval) {
        return new ResultRow(key, number, rest, interval, Accuracy.SIMULATED, Double.NaN, note, isRankUndecided);
    }

    @Override
    public Measure measure() {
        return key.measure;
    }

    @Override
    public Subject subject() {
        return key.subject;
    }

    @Override
    public Optional<BigDecimal> level() {
        return Optional.ofNullable(key.level);
    }

    @Override
    public OptionalDouble time() {
        return optional(key.time);
    }

    @Override
    public Optional<BigDecimal> demand() {
        return Optional.ofNullable(key.demand);
    }

    @Override
    public OptionalDouble value() {
        return optional(number);
    }

    @Override
    public OptionalDouble complement() {
        return optional(rest);
    }

    @Override
    public Optional<Range> range() {
        return Optional.ofNullable(limits);
    }

    @Override
    public OptionalDouble error() {
        return optional(estimatedError);
    }

    private static OptionalDouble optional(double number) {
        return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
    }
}
