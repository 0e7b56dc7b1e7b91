package org.cofault.solver.simulation;

/** The mean of some values and the sum of their squared deviations from it, merged without cancellation. */
public final class Moments {
    private double count;
    private double mean;
    private double squares;

    public long count() {
        return (long) count;
    }

    /** Infinite if some value was. */
    public double mean() {
        return Double.isFinite(mean) ? mean : Double.POSITIVE_INFINITY;
    }

    public double squares() {
        return squares;
    }

    void add(double value) {
        add(1, value, 0);
    }

    void add(Moments other) {
        add(other.count, other.mean, other.squares);
    }

    private void add(double otherCount, double otherMean, double otherSquares) {
        double gap = otherMean - mean;
        double share = otherCount / (count + otherCount);
        squares += otherSquares + gap * gap * count * share;
        mean += gap * share;
        count += otherCount;
    }
}
