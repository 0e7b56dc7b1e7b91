package org.cofault.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cofault.solver.Monitor;
import org.cofault.solver.sparse.Fate;
import org.cofault.solver.sparse.Propagator;
import org.cofault.solver.sparse.SparseChain;
import org.cofault.solver.time.Evolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the sparse methods against independent two-state parts, whose joint chain has a closed form. */
class SparseChainTest {
    /** Bit i of a state is set while part i is failed. */
    private record Parts(double[] rates, double[] repairs) {
        /** The parts get slower by a factor, from the first to the last, and are failed with about the given odds. */
        static Parts of(int count, double slowdown, double odds) {
            double[] repairs = IntStream.range(0, count)
                    .mapToDouble(i -> Math.pow(slowdown, -i / (count - 1.0)))
                    .toArray();
            return new Parts(
                    IntStream.range(0, count)
                            .mapToDouble(i -> odds * repairs[i] * (1 + i / 7.0))
                            .toArray(),
                    repairs);
        }

        SparseChain chain() {
            SparseChain.Builder rows = new SparseChain.Builder();
            for (int state = 0; state < 1 << rates.length; state++) {
                for (int i = 0; i < rates.length; i++) {
                    rows.add(state ^ 1 << i, (state >> i & 1) == 0 ? rates[i] : repairs[i]);
                }
                rows.endRow();
            }
            return rows.build();
        }

        void check(double[] weights, double time, double claimedError) {
            for (int state = 0; state < weights.length; state++) {
                double expected = 1;
                for (int i = 0; i < rates.length; i++) {
                    expected *= new Evolution.Repairable(rates[i], repairs[i]).at(time)[1 - (state >> i & 1)];
                }
                assertEquals(expected, weights[state], (claimedError + 1e-11) * expected, "state " + state);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"6, 1e12, 1e-6", "9, 1e9, 1e-4", "11, 1, 1e-3", "11, 1e4, 1e-3"})
    void theLimitKeepsTheDigitsOfEveryState(int count, double slowdown, double odds) {
        Parts parts = Parts.of(count, slowdown, odds);
        Fate fate = new Fate(parts.chain(), fresh(1 << count), Monitor.SILENT);
        parts.check(fate.limit(), Double.POSITIVE_INFINITY, fate.relativeError());
    }

    @ParameterizedTest
    @CsvSource({
        "5, 1e12, 1e-6, 1e9",
        "6, 1e3, 1e-5, 1e-3",
        "10, 1, 1e-3, 1e6",
        "10, 1e14, 1e-3, 3e3",
        "10, 30, 1e-3, 1e5"
    })
    void eachStateKeepsItsDigitsOverTime(int count, double slowdown, double odds, double time) {
        Parts parts = Parts.of(count, slowdown, odds);
        Propagator propagator = new Propagator(parts.chain(), Monitor.SILENT);
        double[] half = propagator.advance(fresh(1 << count), time / 2);
        parts.check(propagator.advance(half, time / 2), time, propagator.relativeError());
    }

    /** Both halves settle at once, and trade too slowly for any sweep to see. The limit has a third in the first. */
    @Test
    void aNearlyDecomposableChainIsNotTakenToHaveSettled() {
        SparseChain half = Parts.of(10, 2, 0.5).chain();
        SparseChain.Builder rows = new SparseChain.Builder();
        for (int state = 0; state < 2 * half.size(); state++) {
            int own = state % half.size();
            for (int move = half.first()[own]; move < half.first()[own + 1]; move++) {
                rows.add(state - own + half.targets()[move], half.rates()[move]);
            }
            rows.add(state ^ half.size(), own > 0 ? 0 : state == 0 ? 2e-30 : 1e-30);
            rows.endRow();
        }
        Fate fate = new Fate(rows.build(), fresh(2 * half.size()), Monitor.SILENT);
        assertEquals(1.0 / 3, Arrays.stream(fate.limit(), 0, half.size()).sum(), fate.relativeError() + 1e-12);
    }

    @Test
    void aLongLadderGivesItsMeanTimeAndItsRareAbsorption() {
        int rungs = 1000;
        SparseChain.Builder rows = new SparseChain.Builder();
        double step = 0;
        double mean = 0;
        for (int rung = 0; rung < rungs; rung++) {
            double down = rung == 0 ? 0 : 1.07;
            rows.add(rung + 1, 1);
            rows.add(rung - 1, down);
            rows.endRow();
            step = 1 + down * step;
            mean += step;
        }
        rows.endRow();
        Fate fate = new Fate(rows.build(), fresh(rungs + 1), Monitor.SILENT);
        assertTrue(mean > 1e30);
        assertEquals(mean, Arrays.stream(fate.stays()).sum(), 1e-11 * mean);
        assertEquals(1, fate.limit()[rungs], 1e-11);
    }

    private static double[] fresh(int size) {
        double[] start = new double[size];
        start[0] = 1;
        return start;
    }
}
