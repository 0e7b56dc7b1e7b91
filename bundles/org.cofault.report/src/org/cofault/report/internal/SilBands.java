package org.cofault.report.internal;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofault.analysis.Result;

/** The bands of the safety integrity levels of IEC 61508. Each is a decade, and includes its lower end. */
public enum SilBands {
    /** For the PFDavg. */
    LOW_DEMAND("low demand", -1),
    /** For the PFH, per hour. */
    HIGH_DEMAND("high or continuous demand", -5);

    public static final int HIGHEST = 4;

    private final String mode;
    private final int exponentOfFirst;

    SilBands(String mode, int exponentOfFirst) {
        this.mode = mode;
        this.exponentOfFirst = exponentOfFirst;
    }

    /** What a value must stay under for a level. */
    public double limit(int level) {
        return BigDecimal.ONE.scaleByPowerOfTen(exponentOfFirst + 1 - level).doubleValue();
    }

    /** Such as "in the band of SIL 3 for low demand". */
    String phrase(Result result) {
        return place(level(result.value().orElseThrow())) + " for " + mode;
    }

    /** Such as "SIL 3", or "SIL 2 to SIL 3" if the range or the error of the value leaves that open. */
    String cell(Result result) {
        int worst = Math.min(HIGHEST, level(upper(result)));
        double lower =
                result.range().map(Result.Range::lower).orElse(result.value().orElseThrow())
                        - result.error().orElse(0);
        int best = Math.min(HIGHEST, level(lower));
        return worst == best ? name(worst) : name(worst) + " to " + name(best);
    }

    /** A sentence if the true value may be in a worse band. */
    Optional<String> doubt(String name, Result result) {
        int worst = level(upper(result));
        return worst < Math.min(HIGHEST, level(result.value().orElseThrow()))
                ? Optional.of("At the upper end of its " + (result.range().isPresent() ? "range" : "error") + ", the "
                        + name + " is " + place(worst) + ".")
                : Optional.empty();
    }

    private static double upper(Result result) {
        return result.range().map(Result.Range::upper).orElse(result.value().orElseThrow())
                + result.error().orElse(0);
    }

    /** 0 for a value above all bands, and 5 for one below them. */
    private int level(double value) {
        return (int) IntStream.rangeClosed(1, HIGHEST + 1)
                .filter(level -> value < limit(level))
                .count();
    }

    private static String name(int level) {
        return level == 0 ? "none" : "SIL " + level;
    }

    private static String place(int level) {
        if (level == 0) {
            return "too high for any SIL band";
        }
        return level > HIGHEST ? "lower than even the band of SIL 4" : "in the band of SIL " + level;
    }
}
