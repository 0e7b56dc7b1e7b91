package org.cofault.analysis.internal.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cofault.solver.util.Vectors;

/**
 * First-order Sobol indices from the draws themselves: the variance between the means of bins of each source, less
 * what their own noise adds to it. The bins are equally wide in normal scores, so that they follow long tails.
 */
final class VarianceShares {
    private static final double WIDEST_SCORE = 4.5;
    private static final int MOST_CELLS = 5_000_000;
    private static final int FEWEST_BINS = 4;

    private final List<UncertainData.Source> sources;
    private final int[] rows;
    private final double[] centres;
    private final double[] edges;
    private final int[][] counts;
    /** By source, row and bin, of the values less their centre. */
    private final double[][][] sums;

    private final double[][][] squares;

    /** @param centres for each of the rows, a value near its mean */
    VarianceShares(List<UncertainData.Source> sources, int[] rows, double[] centres, int draws) {
        this.sources = sources;
        this.rows = rows;
        this.centres = centres;
        int bins = (int) Math.max(
                FEWEST_BINS,
                Math.min(2 * Math.cbrt(draws), MOST_CELLS / Math.max(1.0, (double) sources.size() * rows.length)));
        // The outermost bins must hold some draws of their own.
        double widest = Math.min(WIDEST_SCORE, -NormalScores.of(Math.min(0.25, (double) Points.SHIFTS / draws)));
        edges = IntStream.range(0, bins - 1)
                .mapToDouble(edge -> NormalScores.shareBelow(widest * (2.0 * edge / (bins - 2) - 1)))
                .toArray();
        counts = new int[sources.size()][bins];
        sums = new double[sources.size()][rows.length][bins];
        squares = new double[sources.size()][rows.length][bins];
    }

    void add(double[] shares, double[] values) {
        for (int source = 0; source < counts.length && rows.length > 0; source++) {
            int found = Arrays.binarySearch(edges, shares[sources.get(source).coordinate()]);
            int bin = found >= 0 ? found : -found - 1;
            counts[source][bin]++;
            for (int i = 0; i < rows.length; i++) {
                double value = values[rows[i]] - centres[i];
                sums[source][i][bin] += value;
                squares[source][i][bin] += value * value;
            }
        }
    }

    /** For the row at an index among those given. NaN if it does not vary. */
    double of(int source, int index) {
        double draws = Arrays.stream(counts[source]).sum();
        double[] own = sums[source][index];
        double mean = Vectors.sum(own) / draws;
        double total = Vectors.sum(squares[source][index]) - draws * mean * mean;
        double between = 0;
        for (int bin = 0; bin < own.length; bin++) {
            int count = counts[source][bin];
            if (count > 1) {
                double noise = (squares[source][index][bin] - own[bin] * own[bin] / count) / (count - 1);
                between += count * Math.pow(own[bin] / count - mean, 2) - noise * (1 - count / draws);
            }
        }
        return total > 0 ? Math.max(0, Math.min(1, between / total)) : Double.NaN;
    }
}
