package org.cofault.benchmark;

import java.util.stream.IntStream;

/** The published way: one pass over the system for each combination of causes. It is timed, to show where it ends. */
final class Enumeration {
    private Enumeration() {}

    /** The unreliability of {@link Families#chain}, over all 2^b combinations of bursts. */
    static double chain(int stages) {
        double failed = 0;
        for (long bursts = 0; bursts < 1L << stages; bursts++) {
            double weight = 1;
            double misses = 0;
            for (int i = 0; i < stages; i++) {
                boolean burst = (bursts >> i & 1) == 1;
                int units = (bursts << 2 >> i & 3) == 0 ? 3 : 2;
                double own = burst
                        ? Families.stageMisses(0, units)
                        : (0.008 * Families.stageMisses(0, units) + 0.02 * Families.stageMisses(1, units)) / 0.998;
                weight *= burst ? 0.002 : 0.998;
                misses += (1 - misses) * own;
            }
            failed += weight * misses;
        }
        return failed;
    }

    /** The unreliability of {@link Families#voting}, by applying each of the 2^m - 1 events to each set of failures. */
    static double voting(int size) {
        double[] failures = new double[1 << size];
        failures[0] = 1;
        for (int event = 1; event < failures.length; event++) {
            int k = Integer.bitCount(event);
            double chance = 0.01
                    * (k == 1 ? 1 - (size - 1) * 0.001 : 0.001)
                    / Families.choose(size - 1, k - 1).doubleValue();
            for (int set = failures.length - 1; set >= 0; set--) {
                double moved = failures[set] * chance;
                failures[set] -= moved;
                failures[set | event] += moved;
            }
        }
        return IntStream.range(0, failures.length)
                .filter(set -> size - Integer.bitCount(set) < 3 * size / 4)
                .mapToDouble(set -> failures[set])
                .sum();
    }
}
