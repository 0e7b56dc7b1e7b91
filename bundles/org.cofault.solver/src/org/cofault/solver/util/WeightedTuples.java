package org.cofault.solver.util;

import java.util.Arrays;

/** A sum of weighted tuples in which like terms are merged. */
public final class WeightedTuples {
    private final TupleIndex tuples;
    private double[] weights = new double[8];

    public WeightedTuples(int width) {
        tuples = new TupleIndex(width);
    }

    public void add(long[] tuple, double weight) {
        int index = tuples.add(tuple);
        if (index == weights.length) {
            weights = Arrays.copyOf(weights, 2 * index);
        }
        weights[index] += weight;
    }

    public TupleIndex tuples() {
        return tuples;
    }

    public double weight(int index) {
        return weights[index];
    }

    public int size() {
        return tuples.size();
    }
}
