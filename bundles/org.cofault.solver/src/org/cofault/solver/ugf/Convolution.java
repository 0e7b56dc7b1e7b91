package org.cofault.solver.ugf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;
import org.hipparchus.util.ArithmeticUtils;

/** The sum of independent inputs whose levels lie on one grid: a plain product of dense polynomials. */
public final class Convolution implements Circuit {
    private static final long WIDEST_GRID = 20_000_000;
    private static final double MOST_WORK = 3e10;
    private static final int SPARSEST = 16;

    /** For each input, its levels as grid steps above its lowest. */
    private final int[][] offsets;
    /** The grid points that the sum can take. */
    private final int[] points;

    private final long[] levels;
    private final int width;
    private final long work;
    /** A backward pass recomputes partial products from every so-manieth, which saves memory. */
    private final int stride;

    private Convolution(long[][] inputs, long step, long work, Monitor monitor) {
        this.work = work;
        offsets = new int[inputs.length][];
        stride = (int) Math.ceil(Math.sqrt(inputs.length));
        BigInteger possible = BigInteger.ONE;
        long lowest = 0;
        for (int i = 0; i < inputs.length; i++) {
            long[] input = inputs[i];
            offsets[i] = new int[input.length];
            Arrays.setAll(offsets[i], outcome -> (int) ((input[outcome] - input[0]) / step));
            BigInteger before = possible;
            for (int offset : offsets[i]) {
                monitor.poll();
                possible = possible.or(before.shiftLeft(offset));
            }
            lowest += input[0];
        }
        width = possible.bitLength();
        points = IntStream.range(0, width).filter(possible::testBit).toArray();
        long base = lowest;
        levels = Arrays.stream(points).mapToLong(point -> base + point * step).toArray();
    }

    /** Empty if the grid would be mostly unused, or too large. */
    public static Optional<Circuit> of(long[][] inputs, Monitor monitor) {
        long step = 0;
        double combinations = 1;
        for (long[] input : inputs) {
            for (long level : input) {
                step = ArithmeticUtils.gcd(step, level - input[0]);
            }
            combinations *= input.length;
        }
        step = Math.max(step, 1);
        long width = 1;
        double work = 0;
        for (long[] input : inputs) {
            work += (double) width * input.length;
            width += (input[input.length - 1] - input[0]) / step;
        }
        if (width > WIDEST_GRID || work > MOST_WORK || width > SPARSEST * combinations) {
            return Optional.empty();
        }
        return Optional.of(new Convolution(inputs, step, (long) work, monitor));
    }

    @Override
    public long[] levels() {
        return levels;
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public long bytes() {
        return 12L * width * (stride + 2);
    }

    @Override
    public Pass evaluate(double[][] leaves, Monitor monitor) {
        List<double[]> checkpoints = new ArrayList<>();
        // Two arrays take turns, since a new one for each of thousands of inputs costs more than the arithmetic.
        double[] product = new double[width];
        double[] spare = new double[width];
        product[0] = 1;
        int length = 1;
        for (int i = 0; i < leaves.length; i++) {
            if (i % stride == 0) {
                checkpoints.add(Arrays.copyOf(product, length));
            }
            double[] result = spare;
            Arrays.fill(result, 0, length, 0);
            addProduct(product, length, i, leaves[i], result, monitor);
            length += span(i);
            spare = product;
            product = result;
        }
        double[] output = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            output[i] = product[points[i]];
        }
        return new Pass() {
            @Override
            public double[] output() {
                return output;
            }

            @Override
            public Adjoints backward(double[] payoff, Goal goal) {
                return new Adjoints(differentiate(leaves, checkpoints, payoff, monitor), Map.of());
            }
        };
    }

    private double[] multiply(double[] product, int input, double[] weights, Monitor monitor) {
        double[] result = new double[product.length + span(input)];
        addProduct(product, product.length, input, weights, result, monitor);
        return result;
    }

    private int span(int input) {
        return offsets[input][offsets[input].length - 1];
    }

    private void addProduct(
            double[] product, int length, int input, double[] weights, double[] result, Monitor monitor) {
        int[] shifts = offsets[input];
        int first = firstNormal(product);
        for (int outcome = 0; outcome < shifts.length; outcome++) {
            monitor.poll();
            int shift = shifts[outcome];
            double weight = weights[outcome];
            for (int point = first; point < length; point++) {
                result[point + shift] += weight * product[point];
            }
        }
    }

    private double[][] differentiate(double[][] leaves, List<double[]> checkpoints, double[] payoff, Monitor monitor) {
        double[] adjoint = new double[width];
        for (int i = 0; i < points.length; i++) {
            adjoint[points[i]] = payoff[i];
        }
        double[][] derivatives = new double[leaves.length][];
        for (int block = checkpoints.size() - 1; block >= 0; block--) {
            int start = block * stride;
            // No earlier product has weight below this point, and payoffs die away above the other.
            int first = firstNormal(checkpoints.get(Math.max(0, block - 1)));
            int end = adjoint.length;
            while (end > 0 && Math.abs(adjoint[end - 1]) < Double.MIN_NORMAL) {
                adjoint[--end] = 0;
            }
            double[][] products = new double[Math.min(stride, leaves.length - start)][];
            products[0] = checkpoints.get(block);
            for (int i = 1; i < products.length; i++) {
                products[i] = multiply(products[i - 1], start + i - 1, leaves[start + i - 1], monitor);
            }
            for (int input = start + products.length - 1; input >= start; input--) {
                double[] product = products[input - start];
                double[] earlier = new double[product.length];
                derivatives[input] = new double[leaves[input].length];
                for (int outcome = 0; outcome < leaves[input].length; outcome++) {
                    monitor.poll();
                    int shift = offsets[input][outcome];
                    double weight = leaves[input][outcome];
                    double sum = 0;
                    for (int point = first, stop = Math.min(product.length, end - shift); point < stop; point++) {
                        sum += product[point] * adjoint[point + shift];
                        earlier[point] += weight * adjoint[point + shift];
                    }
                    derivatives[input][outcome] = sum;
                }
                adjoint = earlier;
            }
        }
        return derivatives;
    }

    /** The low tail of a long sum underflows, and arithmetic on what is left of it is very slow. */
    private static int firstNormal(double[] product) {
        int first = 0;
        while (first < product.length && product[first] < Double.MIN_NORMAL) {
            first++;
        }
        return first;
    }
}
