package org.cofault.solver.quadrature;

import org.cofault.solver.util.Vectors;
import org.hipparchus.analysis.solvers.BisectionSolver;

/**
 * Radau IIA collocation on the unit interval: its last node is 1, and 0 is none. It stays stable however fast a
 * solution decays within the interval, so fast rates need no short steps.
 */
final class Collocation {
    private static final int SCAN_PER_NODE = 40;

    private final int order;
    private final double[] nodes;
    private final double[] barycentric;
    /** The derivative at each node of the polynomial that is 1 at one node, and 0 at the others and at 0. */
    private final double[] derivatives;

    private final double[] matrix;

    Collocation(int order) {
        this.order = order;
        nodes = nodes(order);
        barycentric = new double[order];
        derivatives = new double[order * order];
        matrix = new double[order * order];
        for (int i = 0; i < order; i++) {
            barycentric[i] = 1;
            for (int j = 0; j < order; j++) {
                barycentric[i] /= i == j ? 1 : nodes[i] - nodes[j];
            }
        }
        for (int i = 0; i < order; i++) {
            derivatives[i * order + i] = 1 / nodes[i];
            for (int j = 0; j < order; j++) {
                if (i != j) {
                    derivatives[i * order + j] =
                            barycentric[j] * nodes[i] / (barycentric[i] * nodes[j] * (nodes[i] - nodes[j]));
                    derivatives[i * order + i] += 1 / (nodes[i] - nodes[j]);
                }
            }
        }
    }

    int order() {
        return order;
    }

    double node(int index) {
        return nodes[index];
    }

    /**
     * Solves y' = g - decay · y for as many functions as there are start values.
     *
     * @param values g at each node in turn, to be replaced by y
     */
    void solve(double[] decay, double[] start, double[] values) {
        int width = start.length;
        System.arraycopy(derivatives, 0, matrix, 0, matrix.length);
        for (int i = 0; i < order; i++) {
            double rowSum = Vectors.sum(derivatives, i * order, (i + 1) * order);
            matrix[i * order + i] += decay[i];
            for (int k = 0; k < width; k++) {
                values[i * width + k] += rowSum * start[k];
            }
        }
        // Scaled by a diagonal the matrix is positive definite, so it needs no pivoting.
        for (int i = 0; i < order; i++) {
            for (int row = i + 1; row < order; row++) {
                double factor = matrix[row * order + i] / matrix[i * order + i];
                subtract(matrix, row * order + i, i * order + i, order - i, factor);
                subtract(values, row * width, i * width, width, factor);
            }
        }
        for (int i = order - 1; i >= 0; i--) {
            for (int j = i + 1; j < order; j++) {
                subtract(values, i * width, j * width, width, matrix[i * order + j]);
            }
            for (int k = 0; k < width; k++) {
                values[i * width + k] /= matrix[i * order + i];
            }
        }
    }

    /** Adds the functions' values at a position, from their values at the nodes, to a part of an array. */
    void interpolate(double[] values, double position, double[] into, int offset) {
        int width = values.length / order;
        double total = 0;
        for (int i = 0; i < order; i++) {
            total += weight(i, position);
        }
        for (int i = 0; i < order; i++) {
            double weight = weight(i, position) / total;
            for (int k = 0; k < width; k++) {
                into[offset + k] += weight * values[i * width + k];
            }
        }
    }

    private double weight(int node, double position) {
        return barycentric[node] / (position == nodes[node] ? 1e-100 : position - nodes[node]);
    }

    private static void subtract(double[] array, int to, int from, int count, double factor) {
        for (int k = 0; k < count; k++) {
            array[to + k] -= factor * array[from + k];
        }
    }

    /** The roots of the difference of two successive Legendre polynomials. */
    private static double[] nodes(int order) {
        double[] nodes = new double[order];
        nodes[order - 1] = 1;
        int steps = SCAN_PER_NODE * order * order;
        int found = 0;
        for (int step = 0; found < order - 1; step++) {
            double from = (double) step / steps;
            double to = (step + 1.0) / steps;
            if (radau(order, from) > 0 != radau(order, to) > 0) {
                nodes[found++] = new BisectionSolver(1e-15).solve(Integer.MAX_VALUE, x -> radau(order, x), from, to);
            }
        }
        return nodes;
    }

    private static double radau(int order, double position) {
        double x = 2 * position - 1;
        double before = 1;
        double last = x;
        for (int n = 1; n < order; n++) {
            double next = ((2 * n + 1) * x * last - n * before) / (n + 1);
            before = last;
            last = next;
        }
        return last - before;
    }
}
