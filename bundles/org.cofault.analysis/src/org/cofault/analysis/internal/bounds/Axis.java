package org.cofault.analysis.internal.bounds;

import org.cofault.model.mss.Parameter;

/**
 * The range of a parameter as a side of the unit box. A range over several decades is spread by its logarithm, or else
 * a peak among its small values would lie between the first two samples.
 */
record Axis(double lower, double upper) {
    /** A range from 0 is followed down to this share of its upper end. */
    private static final double SMALLEST = 1e-8;

    static Axis of(Parameter parameter) {
        return new Axis(parameter.getLower().doubleValue(), parameter.getUpper().doubleValue());
    }

    double position(double value) {
        return lower < 0 ? (value - lower) / (upper - lower) : Math.log1p((value - lower) / unit()) / logWidth();
    }

    double value(double position) {
        double value = lower + (lower < 0 ? position * (upper - lower) : unit() * Math.expm1(position * logWidth()));
        return position == 1 ? upper : Math.min(upper, value);
    }

    /** One for each factor of e, and at least two. */
    int steps() {
        return lower < 0 ? 2 : (int) Math.max(2, Math.ceil(logWidth()));
    }

    private double unit() {
        return lower > 0 ? lower : SMALLEST * upper;
    }

    private double logWidth() {
        return Math.log1p((upper - lower) / unit());
    }
}
