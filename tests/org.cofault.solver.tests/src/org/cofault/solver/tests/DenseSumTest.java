package org.cofault.solver.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.ugf.Convolution;
import org.cofault.solver.util.Vectors;
import org.junit.jupiter.api.Test;

/** A dense sum skips the tails that underflow. Setting an input to an outcome that it never has can land in them. */
class DenseSumTest {
    @Test
    void theLossOfALargePerfectUnitMissesTheDemand() {
        long[][] levels = new long[10][];
        Arrays.setAll(levels, unit -> new long[] {0, unit == 0 ? 20 : 1});
        double[][] perfect = new double[10][];
        Arrays.fill(perfect, new double[] {0, 1});
        Circuit sum = Convolution.of(levels, Monitor.SILENT).orElseThrow();
        double[] missing = Arrays.stream(sum.levels())
                .mapToDouble(level -> level < 15 ? 1 : 0)
                .toArray();
        double[][] derivatives = sum.evaluate(perfect, Monitor.SILENT)
                .backward(missing, Circuit.Goal.DERIVATIVES)
                .leaves();
        assertArrayEquals(new double[] {1, 0}, derivatives[0]);
        assertArrayEquals(new double[] {0, 0}, derivatives[1]);
    }

    @Test
    void sumsAndDerivativesAgreeWithAPlainProduct() {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            long[][] levels = new long[random.nextInt(6, 30)][];
            double[][] weights = new double[levels.length][];
            for (int i = 0; i < levels.length; i++) {
                levels[i] = Vectors.distinct(random.longs(random.nextInt(2, 8), 0, random.nextInt(8) == 0 ? 150 : 9)
                        .toArray());
                double[] drawn = random.ints(levels[i].length, 0, 4)
                        .mapToDouble(kind -> new double[] {0, 1e-70, 1e-3, 1}[kind])
                        .toArray();
                drawn[random.nextInt(drawn.length)] = 1;
                weights[i] = Vectors.divided(drawn, Vectors.sum(drawn));
            }
            compare(levels, weights, random);
        }
    }

    private static void compare(long[][] levels, double[][] weights, SplittableRandom random) {
        Circuit sum = Convolution.of(levels, Monitor.SILENT).orElseThrow();
        Circuit.Pass pass = sum.evaluate(weights, Monitor.SILENT);
        double[][] any =
                Arrays.stream(levels).map(own -> Vectors.filled(own.length, 1)).toArray(double[][]::new);
        double[] ways = product(levels, any);
        assertArrayEquals(
                LongStream.range(0, ways.length)
                        .filter(level -> ways[(int) level] > 0)
                        .toArray(),
                sum.levels());
        double[] plain = product(levels, weights);
        for (int i = 0; i < sum.levels().length; i++) {
            assertClose(plain[(int) sum.levels()[i]], pass.output()[i]);
        }
        int missed = random.nextInt(sum.levels().length);
        double[] payoff = Arrays.copyOf(Vectors.filled(missed, 1), sum.levels().length);
        double[][] derivatives = pass.backward(payoff, Circuit.Goal.DERIVATIVES).leaves();
        for (int input = 0; input < levels.length; input++) {
            for (int outcome = 0; outcome < levels[input].length; outcome++) {
                double[][] forced = weights.clone();
                forced[input] = new double[levels[input].length];
                forced[input][outcome] = 1;
                assertClose(
                        Vectors.sum(product(levels, forced), 0, (int) sum.levels()[missed]),
                        derivatives[input][outcome]);
            }
        }
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-12 * expected + 1e-300);
    }

    private static double[] product(long[][] levels, double[][] weights) {
        double[] product = {1};
        for (int i = 0; i < levels.length; i++) {
            double[] next = new double[product.length + (int) levels[i][levels[i].length - 1]];
            for (int level = 0; level < product.length; level++) {
                for (int outcome = 0; outcome < levels[i].length; outcome++) {
                    next[level + (int) levels[i][outcome]] += product[level] * weights[i][outcome];
                }
            }
            product = next;
        }
        return product;
    }
}
