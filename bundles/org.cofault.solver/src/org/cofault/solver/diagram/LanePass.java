package org.cofault.solver.diagram;

import java.util.Arrays;
import java.util.Deque;

/**
 * Evaluates a diagram for many weights at once. A node hands its array on when it is done with, so that only the width
 * of the diagram takes memory.
 */
final class LanePass {
    private final FlatDiagram diagram;
    private final int root;
    private final double[][][] leaves;
    private final int lanes;
    private final Deque<double[]> free;

    /** @param free arrays of the right length that it may use, and to which it adds */
    LanePass(FlatDiagram diagram, int root, double[][][] leaves, int lanes, Deque<double[]> free) {
        this.free = free;
        this.diagram = diagram;
        this.root = root;
        this.leaves = leaves;
        this.lanes = lanes;
    }

    /** @param ofTerminals the output that each terminal counts for, or -1 */
    double[][] outputs(int[] ofTerminals, int count) {
        if (count != 2 || ofTerminals.length != 2 || ofTerminals[0] < 0 || ofTerminals[1] != 1 - ofTerminals[0]) {
            return downwards(ofTerminals, count);
        }
        // A pass upwards costs half as much, and gives one output. What a small one leaves of 1 has all its digits.
        double[] low = upwards(ofTerminals[0]);
        boolean small = Arrays.stream(low).allMatch(chance -> chance <= 0.5);
        return new double[][] {
            low, small ? Arrays.stream(low).map(chance -> 1 - chance).toArray() : upwards(ofTerminals[1])
        };
    }

    /** The chance of ending at one of two terminals. */
    private double[] upwards(int terminal) {
        int[] parents = new int[diagram.size()];
        int end = 0;
        for (int node = 0; node < diagram.nodes; node++) {
            end += leaves[diagram.rank[node]].length;
        }
        for (int edge = 0; edge < end; edge++) {
            parents[diagram.children[edge]]++;
        }
        double[][] chances = new double[diagram.size()][];
        chances[diagram.nodes + terminal] = filled(1);
        chances[diagram.nodes + 1 - terminal] = filled(0);
        for (int node = diagram.nodes - 1; node >= root; node--) {
            double[][] weights = leaves[diagram.rank[node]];
            int first = end - weights.length;
            double[] own = weights.length == 1
                    ? product(weights[0], chances[diagram.children[first]], spare())
                    : twoProducts(
                            weights[0],
                            chances[diagram.children[first]],
                            weights[1],
                            chances[diagram.children[first + 1]],
                            spare());
            for (int edge = first + 2; edge < end; edge++) {
                addProduct(weights[edge - first], chances[diagram.children[edge]], own);
            }
            for (; end > first; end--) {
                int child = diagram.children[end - 1];
                if (--parents[child] == 0) {
                    free.push(chances[child]);
                }
            }
            chances[node] = own;
        }
        return chances[root];
    }

    private double[][] downwards(int[] ofTerminals, int count) {
        double[][] reach = new double[diagram.size()][];
        reach[root] = filled(1);
        for (int node = 0, edge = 0; node < diagram.nodes; node++) {
            double[] mass = reach[node];
            for (double[] weights : leaves[diagram.rank[node]]) {
                int child = diagram.children[edge++];
                if (mass != null && reach[child] == null) {
                    reach[child] = product(mass, weights, spare());
                } else if (mass != null) {
                    addProduct(mass, weights, reach[child]);
                }
            }
            if (mass != null) {
                free.push(mass);
            }
        }
        double[][] outputs = new double[count][lanes];
        for (int terminal = 0; terminal < ofTerminals.length; terminal++) {
            if (ofTerminals[terminal] >= 0 && reach[diagram.nodes + terminal] != null) {
                outputs[ofTerminals[terminal]] = reach[diagram.nodes + terminal];
            }
        }
        return outputs;
    }

    private double[] filled(double value) {
        double[] array = spare();
        Arrays.fill(array, value);
        return array;
    }

    private double[] spare() {
        return free.isEmpty() ? new double[lanes] : free.pop();
    }

    private static double[] twoProducts(double[] a, double[] b, double[] c, double[] d, double[] into) {
        for (int lane = 0; lane < into.length; lane++) {
            into[lane] = a[lane] * b[lane] + c[lane] * d[lane];
        }
        return into;
    }

    private static double[] product(double[] left, double[] right, double[] into) {
        for (int lane = 0; lane < into.length; lane++) {
            into[lane] = left[lane] * right[lane];
        }
        return into;
    }

    private static void addProduct(double[] left, double[] right, double[] into) {
        for (int lane = 0; lane < into.length; lane++) {
            into[lane] += left[lane] * right[lane];
        }
    }
}
