package org.cofault.analysis.internal.uncertainty;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.solver.util.Vectors;

/** What the draws show of each row. Its memory has a limit: past that, percentiles come from the first draws alone. */
final class Sample {
    private static final int MOST_KEPT_VALUES = 8_000_000;

    private final double[][] kept;
    private final double[] means;
    private final double[] squares;
    /** For each row and shift, the sum of the values less the first. */
    private final double[][] sums;

    private final Tail[] highs;
    /** Of the values with their signs turned. */
    private final Tail[] lows;

    private int count;

    Sample(int rows, int draws) {
        kept = new double[rows][Math.min(draws, Math.max(2 * Points.SHIFTS, MOST_KEPT_VALUES / Math.max(1, rows)))];
        means = new double[rows];
        squares = new double[rows];
        sums = new double[rows][Points.SHIFTS];
        highs = Stream.generate(() -> new Tail(draws)).limit(rows).toArray(Tail[]::new);
        lows = Stream.generate(() -> new Tail(draws)).limit(rows).toArray(Tail[]::new);
    }

    /** Takes the draws in their order. */
    void add(double[] values) {
        for (int row = 0; row < means.length; row++) {
            if (count < kept[row].length) {
                kept[row][count] = values[row];
            }
            highs[row].add(values[row]);
            lows[row].add(-values[row]);
            double gap = values[row] - means[row];
            // An infinite mean stays so, unless a draw has no value at all.
            means[row] = Double.isFinite(gap) ? means[row] + gap / (count + 1) : means[row] + values[row];
            squares[row] += gap * (values[row] - means[row]);
            sums[row][count % Points.SHIFTS] += values[row] - kept[row][0];
        }
        count++;
    }

    /** How many draws the percentiles are of. */
    int keptDraws() {
        return kept.length == 0 ? count : kept[0].length;
    }

    /** NaN if some draw has no value. */
    double mean(int row) {
        return means[row];
    }

    double stddev(int row) {
        return Math.sqrt(squares[row] / (count - 1));
    }

    /** From the scatter of the shifts, and from what the tails may hold beyond all draws. */
    double meanError(int row, double median) {
        return Math.hypot(scatter(row), Math.max(highs[row].unseen(median, count), lows[row].unseen(-median, count)));
    }

    private double scatter(int row) {
        double[] byShift = new double[Points.SHIFTS];
        Arrays.setAll(byShift, shift -> sums[row][shift] / ((count + Points.SHIFTS - 1 - shift) / Points.SHIFTS));
        double mean = Vectors.sum(byShift) / Points.SHIFTS;
        return Math.sqrt(
                Arrays.stream(byShift).map(own -> (own - mean) * (own - mean)).sum()
                        / (Points.SHIFTS - 1)
                        / Points.SHIFTS);
    }

    /** For each percent from 0 to 100. */
    double[] percentiles(int row) {
        double[] sorted = kept[row].clone();
        Arrays.sort(sorted);
        return IntStream.rangeClosed(0, 100)
                .mapToDouble(percent -> sorted[(int) Math.min(sorted.length - 1, (long) sorted.length * percent / 100)])
                .toArray();
    }
}
