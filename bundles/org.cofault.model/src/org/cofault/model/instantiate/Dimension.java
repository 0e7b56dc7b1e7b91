package org.cofault.model.instantiate;

import java.math.BigDecimal;
import org.cofault.model.query.Meaning.Measurand;
import org.cofault.model.query.Systems;

/**
 * The powers of time that a value may have. Without a unit a number fits any place, and is then in hours. A parameter
 * without a unit may be a time or a rate even beside one with a unit, so a range of powers is kept.
 *
 * @param bare whether no unit has gone into the value
 */
record Dimension(double least, double most, boolean bare) {
    static final Dimension NUMBER = new Dimension(0, 0, true);
    static final Dimension UNSTATED = new Dimension(-1, 1, true);
    static final Dimension TIME = new Dimension(1, 1, false);
    static final Dimension RATE = new Dimension(-1, -1, false);

    private static final double SLACK = 1e-9;

    Dimension times(Dimension other) {
        return new Dimension(least + other.least, most + other.most, bare && other.bare);
    }

    Dimension power(double exponent) {
        return new Dimension(
                Math.min(least * exponent, most * exponent), Math.max(least * exponent, most * exponent), bare);
    }

    /** What two values that are added or compared have in common; null if nothing. */
    Dimension shared(Dimension other) {
        if (bare && other.bare) {
            return new Dimension(Math.min(least, other.least), Math.max(most, other.most), true);
        }
        if (bare || other.bare) {
            return bare ? other : this;
        }
        Dimension both = new Dimension(Math.max(least, other.least), Math.min(most, other.most), false);
        return both.least <= both.most + SLACK ? both : null;
    }

    boolean fits(Measurand wanted) {
        int power =
                switch (wanted) {
                    case NUMBER -> 0;
                    case TIME -> 1;
                    case RATE -> -1;
                };
        return bare || least - SLACK <= power && power <= most + SLACK;
    }

    /** Such as "a time". */
    String words() {
        double power = (least + most) / 2;
        if (Math.abs(power) == 1) {
            return power > 0 ? "a time" : "a rate";
        }
        return power == 0 ? "a plain number" : "a time to the power of " + Systems.text(BigDecimal.valueOf(power));
    }
}
