package org.cofault.analysis.internal.uncertainty;

import org.hipparchus.special.Erf;

/** The standard normal distribution. Nearly every draw needs a score, so all but the tails come from a table. */
final class NormalScores {
    private static final int CELLS = 2048;
    /** In the cells between, a cubic is right to nine digits. */
    private static final int TAIL_CELLS = 64;

    private static final double[] SCORES = new double[CELLS];
    /** The rise of the score over one cell. */
    private static final double[] SLOPES = new double[CELLS];

    static {
        for (int cell = TAIL_CELLS; cell <= CELLS - TAIL_CELLS; cell++) {
            SCORES[cell] = solved((double) cell / CELLS);
            SLOPES[cell] = Math.sqrt(2 * Math.PI) * Math.exp(SCORES[cell] * SCORES[cell] / 2) / CELLS;
        }
    }

    private NormalScores() {}

    /** The score that this share lies below. */
    static double of(double share) {
        int cell = (int) (share * CELLS);
        if (cell < TAIL_CELLS || cell >= CELLS - TAIL_CELLS) {
            return solved(share);
        }
        double within = share * CELLS - cell;
        double rise = SCORES[cell + 1] - SCORES[cell];
        double bend = (1 - within) * (SLOPES[cell] - rise) + within * (rise - SLOPES[cell + 1]);
        return SCORES[cell] + within * (rise + (1 - within) * bend);
    }

    static double shareBelow(double score) {
        return Erf.erfc(-score / Math.sqrt(2)) / 2;
    }

    private static double solved(double share) {
        return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    }
}
