package org.cofault.analysis.internal.uncertainty;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Points that fill the unit cube evenly: a Sobol sequence, under independent digital shifts. Draws take the shifts in
 * turn, so the mean of each shift is unbiased, and their scatter tells the error. It is for one thread.
 */
final class Points {
    static final int SHIFTS = 16;

    private static final int MOST_SOBOL_DIMENSIONS = 21_201;
    private static final int BITS = 52;
    private static final double CELLS = 1L << BITS;
    private static final double CELL = 1 / CELLS;

    private final long seed;
    private final long[][] shifts;
    private final SobolSequenceGenerator sobol;
    private double[] point;
    private int pointIndex = -1;

    Points(int dimensions, long seed) {
        this.seed = seed;
        SplittableRandom random = new SplittableRandom(seed);
        shifts = Stream.generate(() -> random.longs(dimensions, 0, 1L << BITS).toArray())
                .limit(SHIFTS)
                .toArray(long[][]::new);
        sobol = new SobolSequenceGenerator(Math.max(1, Math.min(dimensions, MOST_SOBOL_DIMENSIONS)));
    }

    /** The same for a draw, whatever was asked before. No coordinate is 0 or 1. */
    double[] of(int draw) {
        if (pointIndex != draw / SHIFTS) {
            point = pointIndex + 1 == draw / SHIFTS ? sobol.nextVector() : sobol.skipTo(draw / SHIFTS);
            pointIndex = draw / SHIFTS;
        }
        long[] shift = shifts[draw % SHIFTS];
        SplittableRandom beyond = shift.length > point.length ? new SplittableRandom(seed + draw).split() : null;
        double[] shares = new double[shift.length];
        for (int i = 0; i < shares.length; i++) {
            long digits = i < point.length ? (long) (point[i] * CELLS) ^ shift[i] : beyond.nextLong(1L << BITS);
            shares[i] = (digits + 0.5) * CELL;
        }
        return shares;
    }
}
