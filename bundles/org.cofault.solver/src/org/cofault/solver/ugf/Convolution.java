package org.cofault.solver.ugf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;
import org.hipparchus.util.ArithmeticUtils;

/** The sum of independent inputs whose levels lie on one grid: a plain product of dense polynomials. */
public final class Convolution implements Circuit {
    private static final long WIDEST_GRID = 20_000_000;
    private static final double MOST_WORK = 3e10;
    private static final int SPARSEST = 16;
    private static final Band ONE = new Band(0, new double[] {1});

    /** For each input, its levels as grid steps above its lowest. */
    private final int[][] offsets;
    /** The grid points that the sum can take. */
    private final int[] points;

    private final long[] levels;
    private final int width;
    private final int widestSpan;
    private final long work;
    /** A backward pass recomputes partial products from every so-manieth, which saves memory. */
    private final int stride;

    private Convolution(long[][] inputs, long step, long work, Monitor monitor) {
        this.work = work;
        offsets = new int[inputs.length][];
        stride = (int) Math.ceil(Math.sqrt(inputs.length));
        long lowest = 0;
        int spans = 0;
        int widest = 0;
        for (int i = 0; i < inputs.length; i++) {
            long[] input = inputs[i];
            offsets[i] = new int[input.length];
            for (int outcome = 0; outcome < input.length; outcome++) {
                offsets[i][outcome] = (int) ((input[outcome] - input[0]) / step);
            }
            lowest += input[0];
            spans += span(i);
            widest = Math.max(widest, span(i));
        }
        width = spans + 1;
        widestSpan = widest;
        points = possiblePoints(monitor);
        long base = lowest;
        levels = Arrays.stream(points).mapToLong(point -> base + point * step).toArray();
    }

    private int[] possiblePoints(Monitor monitor) {
        long[] bits = new long[width / Long.SIZE + 2];
        bits[0] = 1;
        int highest = 0;
        for (int input = 0; input < offsets.length; input++) {
            monitor.poll();
            // Going down, a word is read before any lower one adds to it.
            for (int word = highest / Long.SIZE; word >= 0; word--) {
                long own = bits[word];
                for (int offset : offsets[input]) {
                    bits[word + (offset >> 6)] |= own << offset;
                    bits[word + (offset >> 6) + 1] |= own >>> 1 >>> ~offset;
                }
            }
            highest += span(input);
        }
        return BitSet.valueOf(bits).stream().toArray();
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
        return 12L * width * (stride + 4);
    }

    @Override
    public Pass evaluate(double[][] leaves, Monitor monitor) {
        RunningProduct product = new RunningProduct(width, widestSpan);
        product.set(ONE);
        for (int input = 0; input < leaves.length; input++) {
            product.multiply(offsets[input], leaves[input], monitor);
        }
        Band sum = product.band();
        double[] output = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            output[i] = points[i] >= sum.first() && points[i] < sum.end() ? sum.values()[points[i] - sum.first()] : 0;
        }
        return new Pass() {
            /** Only a backward pass needs them. */
            private Band[] checkpoints;

            @Override
            public double[] output() {
                return output;
            }

            @Override
            public Adjoints backward(double[] payoff, Goal goal) {
                checkpoints =
                        checkpoints == null ? products(ONE, 0, leaves.length, stride, leaves, monitor) : checkpoints;
                return new Adjoints(differentiate(leaves, checkpoints, payoff, monitor), Map.of());
            }
        };
    }

    /** The product before every so-manieth input of a range, given that before the first. */
    private Band[] products(Band start, int from, int to, int every, double[][] leaves, Monitor monitor) {
        Band[] products = new Band[(to - from + every - 1) / every];
        RunningProduct product = new RunningProduct(width, widestSpan);
        product.set(start);
        products[0] = start;
        for (int done = 1; done <= (products.length - 1) * every; done++) {
            product.multiply(offsets[from + done - 1], leaves[from + done - 1], monitor);
            if (done % every == 0) {
                products[done / every] = product.band();
            }
        }
        return products;
    }

    private int span(int input) {
        return offsets[input][offsets[input].length - 1];
    }

    private double[][] differentiate(double[][] leaves, Band[] checkpoints, double[] payoff, Monitor monitor) {
        double[] adjoint = new double[width];
        for (int i = 0; i < points.length; i++) {
            adjoint[points[i]] = payoff[i];
        }
        double[] earlier = new double[width];
        int from = 0;
        int to = width;
        int length = width;
        double[][] derivatives = new double[leaves.length][];
        for (int block = checkpoints.length - 1; block >= 0; block--) {
            int start = block * stride;
            Band[] products =
                    products(checkpoints[block], start, Math.min(leaves.length, start + stride), 1, leaves, monitor);
            for (int input = start + products.length - 1; input >= start; input--) {
                Band product = products[input - start];
                // Payoffs die away towards the end of the grid.
                while (to > from && Math.abs(adjoint[to - 1]) < Double.MIN_NORMAL) {
                    to--;
                }
                length -= span(input);
                // Setting an earlier input to another outcome moves the product by up to its span.
                int low = Math.max(0, product.first() - widestSpan);
                int high = Math.max(low, Math.min(Math.min(length, to), product.end() + widestSpan));
                Arrays.fill(earlier, low, high, 0);
                derivatives[input] = new double[leaves[input].length];
                for (int outcome = 0; outcome < leaves[input].length; outcome++) {
                    monitor.poll();
                    int shift = offsets[input][outcome];
                    derivatives[input][outcome] = dot(product, adjoint, shift, from, to);
                    addMultiple(
                            leaves[input][outcome],
                            adjoint,
                            shift,
                            earlier,
                            Math.max(low, from - shift),
                            Math.min(high, to - shift));
                }
                double[] spare = adjoint;
                adjoint = earlier;
                earlier = spare;
                from = low;
                to = high;
            }
        }
        return derivatives;
    }

    /** The adjoint holds only within a range, and counts as 0 outside it. */
    private static double dot(Band product, double[] adjoint, int shift, int from, int to) {
        double[] values = product.values();
        int base = product.first() + shift;
        int stop = Math.min(values.length, to - base);
        double even = 0;
        double odd = 0;
        int i = Math.max(0, from - base);
        for (; i + 1 < stop; i += 2) {
            even += values[i] * adjoint[base + i];
            odd += values[i + 1] * adjoint[base + i + 1];
        }
        return even + odd + (i < stop ? values[i] * adjoint[base + i] : 0);
    }

    private static void addMultiple(double weight, double[] adjoint, int shift, double[] into, int from, int to) {
        for (int point = from; point < to; point++) {
            into[point] += weight * adjoint[point + shift];
        }
    }
}
