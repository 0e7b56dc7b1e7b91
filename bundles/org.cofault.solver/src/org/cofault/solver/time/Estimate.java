package org.cofault.solver.time;

/** A value with an estimate of its absolute error, which is 0 if it is exact but for rounding. */
public record Estimate(double value, double error) {
    public static Estimate exact(double value) {
        return new Estimate(value, 0);
    }

    public Estimate plus(Estimate other) {
        return new Estimate(value + other.value, error + other.error);
    }

    public Estimate over(double divisor) {
        return new Estimate(value / divisor, error / divisor);
    }

    public Estimate over(Estimate divisor) {
        double quotient = value / divisor.value;
        return new Estimate(
                quotient,
                Double.isFinite(quotient) ? (error + Math.abs(quotient) * divisor.error) / Math.abs(divisor.value) : 0);
    }
}
