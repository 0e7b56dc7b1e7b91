package org.cofault.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;

/** Spells numbers. */
public final class Numbers {
    private static final int DIGITS = 7;
    private static final int RANGE_DIGITS = 5;
    private static final double SMALLEST_PLAIN = 1e-4;
    private static final double LARGEST_PLAIN = 1e9;
    /** Closer to 1 than this, a probability is shown as 1 minus its complement. */
    private static final double CLOSEST_PLAIN = 1e-10;

    private Numbers() {}

    /** Enough digits to read the same double back. */
    public static String full(double value) {
        return Double.isInfinite(value) ? infinity(value) : spell(BigDecimal.valueOf(value));
    }

    public static String rounded(double value) {
        return rounded(value, DIGITS, RoundingMode.HALF_EVEN);
    }

    /** Four digits, for a sentence. */
    public static String brief(double value) {
        return rounded(value, 4, RoundingMode.HALF_EVEN);
    }

    /** Never 100% for less than all. */
    public static String percent(double share) {
        boolean nearlyAll = share > 0.9995 && share < 1 - 1e-12;
        return nearlyAll ? "over 99.9%" : rounded(100 * share, 3, RoundingMode.HALF_EVEN) + "%";
    }

    public static String rounded(double value, int digits, RoundingMode mode) {
        return Double.isInfinite(value)
                ? infinity(value)
                : spell(BigDecimal.valueOf(value).round(new MathContext(digits, mode)));
    }

    /** Rounded, but never to 1 unless it is certain. */
    public static String probability(double value, double complement) {
        if (complement > 0 && complement < CLOSEST_PLAIN) {
            return "1 - " + rounded(complement, 3, RoundingMode.HALF_EVEN);
        }
        return rounded(value, digitsBeside(DIGITS, complement), RoundingMode.HALF_EVEN);
    }

    /** The value of a result for reading, or a dash. */
    public static String of(Result result) {
        if (result.value().isEmpty()) {
            return "-";
        }
        double value = result.value().getAsDouble();
        if (result.measure() == Measure.CUT_SETS && result.accuracy() == Result.Accuracy.EXACT) {
            return Long.toString((long) value);
        }
        if (result.measure() == Measure.VARIANCE_SHARE) {
            return rounded(value, 2, RoundingMode.HALF_EVEN);
        }
        return result.complement().isPresent()
                ? probability(value, result.complement().getAsDouble())
                : rounded(value);
    }

    /** The range of a result, rounded outwards, or empty text. */
    public static String rangeOf(Result result) {
        return result.range()
                .map(range -> {
                    boolean uncertain = result.complement().orElse(0) > 0;
                    double lower = uncertain ? Math.min(range.lower(), Math.nextDown(1.0)) : range.lower();
                    double nearestToOne = range.upper() < 1 ? range.upper() : lower;
                    int digits = digitsBeside(RANGE_DIGITS, uncertain ? 1 - nearestToOne : 0);
                    return "[" + rounded(lower, digits, RoundingMode.FLOOR) + ", "
                            + rounded(range.upper(), digits, RoundingMode.CEILING) + "]";
                })
                .orElse("");
    }

    /** The name of a constant in CSV and JSON. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static int digitsBeside(int fewest, double complement) {
        return complement <= 0 ? fewest : Math.max(fewest, 3 + (int) -Math.log10(complement));
    }

    private static String infinity(double value) {
        return value > 0 ? "inf" : "-inf";
    }

    /** Every digit of a decimal, with an exponent if it is very small or large. */
    public static String spell(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        double size = shortest.abs().doubleValue();
        if (size == 0 || size >= SMALLEST_PLAIN && size < LARGEST_PLAIN) {
            return shortest.toPlainString();
        }
        int exponent = shortest.precision() - shortest.scale() - 1;
        return shortest.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
