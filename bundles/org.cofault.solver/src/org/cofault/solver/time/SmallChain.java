package org.cofault.solver.time;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofault.solver.Monitor;
import org.cofault.solver.util.IntList;
import org.cofault.solver.util.Vectors;

/**
 * A continuous-time Markov chain small enough for dense matrices, whose states stand for outcomes.
 *
 * @param rates from row to column, with a diagonal of zeros
 * @param outcomes the outcome that each state shows
 */
public record SmallChain(double[] initial, double[][] rates, int[] outcomes, int outcomeCount) implements Evolution {
    private static final int SERIES_TERMS = 18;

    /** A chain whose states are the outcomes. */
    public SmallChain(double[] initial, double[][] rates) {
        this(initial, rates, IntStream.range(0, initial.length).toArray(), initial.length);
    }

    @Override
    public double[] at(double time) {
        return at(time, Monitor.SILENT);
    }

    public double[] at(double time, Monitor monitor) {
        double[][] transitions = transitions(time, monitor);
        double[] weights = new double[outcomeCount];
        for (int from = 0; from < initial.length; from++) {
            for (int to = 0; to < initial.length; to++) {
                weights[outcomes[to]] += initial[from] * transitions[from][to];
            }
        }
        return weights;
    }

    @Override
    public Optional<SmallChain> asChain() {
        return Optional.of(this);
    }

    @Override
    public Optional<Flux> flux(double time) {
        double[] states = new SmallChain(initial, rates).at(time);
        IntList sources = new IntList();
        IntList targets = new IntList();
        DoubleStream.Builder masses = DoubleStream.builder();
        for (int from = 0; from < states.length; from++) {
            for (int to = 0; to < states.length; to++) {
                if (rates[from][to] > 0 && outcomes[from] != outcomes[to]) {
                    sources.add(outcomes[from]);
                    targets.add(outcomes[to]);
                    masses.add(states[from] * rates[from][to]);
                }
            }
        }
        return Optional.of(
                new Flux(sources.toArray(), targets.toArray(), masses.build().toArray()));
    }

    @Override
    public double pace() {
        return Arrays.stream(rates).mapToDouble(Vectors::sum).max().orElseThrow();
    }

    /**
     * The matrix exponential, by uniformisation over a short step and repeated squaring. No term is negative, so each
     * entry is accurate relative to its own size, however stiff the rates are.
     */
    public double[][] transitions(double time, Monitor monitor) {
        int count = initial.length;
        double fastest = pace();
        if (fastest == 0 || time == 0) {
            return identity(count);
        }
        // By the largest finite time every chain of any use has settled.
        double span = Math.min(time, Double.MAX_VALUE);
        // At least as many steps as states, so that no path needs more jumps in one step than the series has terms.
        int squarings = Math.max(Math.getExponent(fastest) + Math.getExponent(span) + 3, Math.getExponent(count) + 1);
        double step = Math.scalb(span, -squarings);
        double[][] shifted = new double[count][count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                shifted[from][to] = step * (from == to ? fastest - Vectors.sum(rates[from]) : rates[from][to]);
            }
        }
        double[][] matrix = identity(count);
        for (int term = SERIES_TERMS; term >= 1; term--) {
            matrix = product(shifted, matrix, 1.0 / term, monitor);
            for (int state = 0; state < count; state++) {
                matrix[state][state] += 1;
            }
        }
        normalise(matrix);
        for (int i = 0; i < squarings; i++) {
            matrix = squared(matrix, monitor);
        }
        return matrix;
    }

    /** The transitions over twice the time. */
    public static double[][] squared(double[][] transitions, Monitor monitor) {
        double[][] square = product(transitions, transitions, 1, monitor);
        normalise(square);
        return square;
    }

    /** Keeps rounding in the row sums from doubling with each squaring. */
    private static void normalise(double[][] matrix) {
        Arrays.setAll(matrix, row -> Vectors.divided(matrix[row], Vectors.sum(matrix[row])));
    }

    private static double[][] identity(int count) {
        double[][] matrix = new double[count][count];
        for (int state = 0; state < count; state++) {
            matrix[state][state] = 1;
        }
        return matrix;
    }

    private static double[][] product(double[][] left, double[][] right, double factor, Monitor monitor) {
        int count = left.length;
        double[][] product = new double[count][count];
        for (int row = 0; row < count; row++) {
            monitor.poll();
            double[] sums = product[row];
            for (int inner = 0; inner < count; inner++) {
                double weight = factor * left[row][inner];
                double[] addends = right[inner];
                if (weight != 0) {
                    for (int column = 0; column < count; column++) {
                        sums[column] += weight * addends[column];
                    }
                }
            }
        }
        return product;
    }
}
