package org.cofault.solver.interval;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cofault.solver.util.Vectors;
import org.cofault.solver.util.WeightedTuples;

/** The k-th earliest of independent failure times, in time linear in the number of intervals. */
final class IndependentRank {
    private IndependentRank() {}

    /** The k-th is v exactly when fewer than k inputs are before v and at least k are at v or before. */
    static void give(int k, List<WeightedTuples> inputs, Timed.Outcomes outcomes) {
        long[] values = Vectors.distinct(inputs.stream()
                .flatMapToLong(input -> IntStream.range(0, input.size())
                        .mapToLong(i -> input.tuples().get(i, 0)))
                .toArray());
        double[][] at = new double[inputs.size()][values.length];
        double[][] after = new double[inputs.size()][values.length];
        for (int input = 0; input < at.length; input++) {
            WeightedTuples own = inputs.get(input);
            for (int i = 0; i < own.size(); i++) {
                at[input][Arrays.binarySearch(values, own.tuples().get(i, 0))] = own.weight(i);
            }
            for (int v = values.length - 2; v >= 0; v--) {
                after[input][v] = after[input][v + 1] + at[input][v + 1];
            }
        }
        double[] before = new double[inputs.size()];
        for (int v = 0; v < values.length; v++) {
            double[][] counts = new double[k][k + 1];
            counts[0][0] = 1;
            for (int input = 0; input < at.length; input++) {
                counts = withInput(counts, before[input], at[input][v], after[input][v]);
                before[input] += at[input][v];
            }
            outcomes.add(
                    values[v], Arrays.stream(counts).mapToDouble(row -> row[k]).sum());
        }
    }

    /** Rows count the inputs before the value, and columns those at it or before, up to k. */
    private static double[][] withInput(double[][] counts, double before, double at, double after) {
        int k = counts.length;
        double[][] next = new double[k][k + 1];
        for (int earlier = 0; earlier < k; earlier++) {
            for (int reached = earlier; reached <= k; reached++) {
                double weight = counts[earlier][reached];
                next[earlier][reached] += weight * after;
                next[earlier][Math.min(k, reached + 1)] += weight * at;
                if (earlier + 1 < k) {
                    next[earlier + 1][Math.min(k, reached + 1)] += weight * before;
                }
            }
        }
        return next;
    }
}
