package org.cofault.transform.lowering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalLong;

/** Turns exact decimal levels into the solver's whole numbers, and back. */
public record Scale(int decimals) {
    private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE);

    /** Empty if the level is not a whole number of steps, or is too large. */
    public OptionalLong exactly(BigDecimal level) {
        BigDecimal steps = level.movePointRight(decimals);
        boolean fits = steps.abs().compareTo(LARGEST) < 0
                && (steps.scale() == 0 || steps.stripTrailingZeros().scale() <= 0);
        return fits ? OptionalLong.of(steps.longValue()) : OptionalLong.empty();
    }

    /** The lowest whole level that meets a demand. */
    public long ceiling(BigDecimal demand) {
        return demand.movePointRight(decimals)
                .setScale(0, RoundingMode.CEILING)
                .min(LARGEST)
                .longValue();
    }

    public BigDecimal level(long steps) {
        BigDecimal level = BigDecimal.valueOf(steps, decimals).stripTrailingZeros();
        return level.scale() < 0 ? level.setScale(0) : level;
    }
}
