package org.cofault.solver.diagram;

/** The cells of a pool that are still in use, and where each would lie if the gaps were closed. */
final class Survivors {
    private final long[] bits;
    private final int[] before;

    /** Takes a bit for each cell. The cell 0 stays empty. */
    Survivors(long[] bits) {
        this.bits = bits;
        before = new int[bits.length + 1];
        before[0] = 1;
        for (int word = 0; word < bits.length; word++) {
            before[word + 1] = before[word] + Long.bitCount(bits[word]);
        }
    }

    /** The first cell in use from the given one on, or -1. */
    int next(int from) {
        int word = from >> 6;
        long rest = bits[word] & -1L << from;
        while (rest == 0 && ++word < bits.length) {
            rest = bits[word];
        }
        return rest == 0 ? -1 : word << 6 | Long.numberOfTrailingZeros(rest);
    }

    /** The new offset of a node. A terminal stays as it is. */
    int moved(int diagram) {
        return diagram < 0 ? diagram : before[diagram >> 6] + Long.bitCount(bits[diagram >> 6] & (1L << diagram) - 1);
    }

    /** One past the highest new offset. */
    int end() {
        return before[bits.length];
    }
}
