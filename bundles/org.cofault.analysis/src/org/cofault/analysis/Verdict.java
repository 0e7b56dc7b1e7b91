package org.cofault.analysis;

import org.cofault.model.io.Location;

/**
 * How a design stands to one requirement, at the time and demand where it stands worst.
 *
 * @param quantity the name of the parameter or measure
 * @param relation one of {@code <=}, {@code <}, {@code >=} and {@code >}
 * @param worst the result that decides, with its range or its error
 * @param margin how far the worst end of that result is on the right side of the limit: below 0 on the wrong side, and
 *     NaN if it has no value
 */
public record Verdict(
        String requirement,
        String quantity,
        String relation,
        double limit,
        Result worst,
        double margin,
        Status status,
        Location location) {
    /** False too if it is undecided. */
    public boolean isMet() {
        return status == Status.MET;
    }

    /** From best to worst. */
    public enum Status {
        MET,
        /** The range or the error straddles the limit, or there is no value. */
        UNDECIDED,
        NOT_MET
    }
}
