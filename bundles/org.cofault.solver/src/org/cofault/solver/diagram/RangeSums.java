package org.cofault.solver.diagram;

/**
 * Adds values to ranges of positions in constant time each, and then gives the total at every position. Unlike a
 * running difference it never subtracts, so a tiny total beside a large one keeps its digits.
 */
final class RangeSums {
    private final int length;
    private final double[] singles;
    /** Row h holds the ends of the ranges that straddle the middle of a block of 2^(h + 1) positions. */
    private final double[][] ends;

    RangeSums(int length) {
        this.length = length;
        singles = new double[length];
        ends = new double[Integer.SIZE - Integer.numberOfLeadingZeros(length)][length];
    }

    /** Adds to the positions from first to last, both included; an empty range is fine. */
    void add(int first, int last, double value) {
        if (first == last) {
            singles[first] += value;
        } else if (first < last) {
            double[] row = ends[Integer.SIZE - 1 - Integer.numberOfLeadingZeros(first ^ last)];
            row[first] += value;
            row[last] += value;
        }
    }

    double[] totals() {
        double[] totals = singles.clone();
        for (int h = 0; h < ends.length; h++) {
            int half = 1 << h;
            for (int middle = half; middle < length; middle += 2 * half) {
                double running = 0;
                for (int position = middle - half; position < middle; position++) {
                    running += ends[h][position];
                    totals[position] += running;
                }
                running = 0;
                for (int position = Math.min(length, middle + half) - 1; position >= middle; position--) {
                    running += ends[h][position];
                    totals[position] += running;
                }
            }
        }
        return totals;
    }
}
