package org.cofault.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalInt;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Spread;

/** Spells the distribution of a result that has one. Each figure is multiplied by a factor first. */
public final class SpreadWords {
    private static final int DIGITS = 4;
    /** A relative error below this is rounding. */
    private static final double UNSEEN = 1e-14;

    private SpreadWords() {}

    /** With its sampling error, and the digits down to that. */
    public static String mean(Result result, double factor) {
        Spread spread = result.spread().orElseThrow();
        double mean = spread.mean() * factor;
        double error = spread.meanError() * factor;
        if (!(error > UNSEEN * Math.abs(mean)) || Double.isInfinite(error)) {
            return spelt(mean, RoundingMode.HALF_EVEN);
        }
        BigDecimal shown = BigDecimal.valueOf(error).round(new MathContext(1, RoundingMode.UP));
        BigDecimal exact = BigDecimal.valueOf(mean);
        int scale = Math.max(shown.scale(), exact.round(new MathContext(2)).scale());
        return Numbers.spell(exact.setScale(scale, RoundingMode.HALF_EVEN)) + " ± " + Numbers.spell(shown);
    }

    /** Over the imprecise parameters; empty text if they do not move it. */
    public static String rangeOfMean(Result result, double factor) {
        return result.range()
                .map(range -> limits(range.lower() * factor, range.upper() * factor))
                .orElse("");
    }

    public static String percentile(Result result, int percent, double factor) {
        return spelt(result.spread().orElseThrow().percentile(percent) * factor, RoundingMode.HALF_EVEN);
    }

    /** Over the imprecise parameters; empty text if they do not move it. */
    public static String rangeOfPercentile(Result result, int percent, double factor) {
        Spread spread = result.spread().orElseThrow();
        return limits(spread.lowestPercentile(percent) * factor, spread.highestPercentile(percent) * factor);
    }

    /** Such as "10,000 draws". */
    public static String draws(Results results) {
        OptionalInt draws = results.request().draws();
        return draws.isPresent() ? String.format(Locale.ROOT, "%,d draws", draws.getAsInt()) : "the draws";
    }

    private static String limits(double lower, double upper) {
        return lower < upper
                ? "[" + spelt(lower, RoundingMode.FLOOR) + ", " + spelt(upper, RoundingMode.CEILING) + "]*"
                : "";
    }

    /** A value near 1 keeps the digits that tell it from 1. */
    private static String spelt(double value, RoundingMode mode) {
        if (Double.isNaN(value)) {
            return "-";
        }
        boolean nearOne = value > 0 && value < 1;
        return Numbers.rounded(value, nearOne ? DIGITS + (int) -Math.log10(1 - value) : DIGITS, mode);
    }
}
