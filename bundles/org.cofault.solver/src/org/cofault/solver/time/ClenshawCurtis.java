package org.cofault.solver.time;

import java.util.stream.IntStream;

/** Integrates over one panel, sampled at both its ends. A drop or a kink shows in the last Chebyshev coefficients. */
final class ClenshawCurtis {
    static final int DEGREE = 16;
    private static final int TAIL = 3;
    private static final double[] COSINES = IntStream.range(0, 2 * DEGREE)
            .mapToDouble(i -> Math.cos(Math.PI * i / DEGREE))
            .toArray();

    private ClenshawCurtis() {}

    /** The place of a sample. They run from the end of the panel to its start. */
    static double node(int index, double from, double to) {
        return index == 0 ? to : from + (to - from) / 2 * (1 + COSINES[index]);
    }

    static Estimate integral(double[] samples, double width) {
        double value = 0;
        double error = 0;
        for (int n = 0; n <= DEGREE; n++) {
            double coefficient = 0;
            for (int i = 0; i <= DEGREE; i++) {
                coefficient += halfAtEnds(i) * samples[i] * COSINES[n * i % COSINES.length];
            }
            coefficient *= halfAtEnds(n) * 2 / DEGREE;
            value += n % 2 == 0 ? 2 * coefficient / (1 - n * n) : 0;
            error += n > DEGREE - TAIL ? 2 * Math.abs(coefficient) : 0;
        }
        return new Estimate(width / 2 * value, width / 2 * error);
    }

    private static double halfAtEnds(int index) {
        return index == 0 || index == DEGREE ? 0.5 : 1;
    }
}
