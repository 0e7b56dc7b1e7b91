package org.cofault.solver.ugf;

import java.util.Arrays;
import java.util.Map;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.util.Vectors;

/** Whether one input meets an independent other, by running sums: linear in their levels and not quadratic. */
public final class Comparison implements Circuit {
    private final long[] levels;
    /** For each level of the supply, how many of the load it meets. */
    private final int[] loadsMet;
    /** For each level of the load, how many of the supply miss it. */
    private final int[] suppliesShort;

    public Comparison(long[] supply, long[] load, long working) {
        loadsMet = Arrays.stream(supply)
                .mapToInt(level -> countBelow(load, level + 1))
                .toArray();
        suppliesShort =
                Arrays.stream(load).mapToInt(level -> countBelow(supply, level)).toArray();
        levels = new long[] {0, working};
    }

    @Override
    public long[] levels() {
        return levels;
    }

    @Override
    public long work() {
        return 4L * (loadsMet.length + suppliesShort.length);
    }

    @Override
    public long bytes() {
        return 8 * work();
    }

    @Override
    public Pass evaluate(double[][] leaves, Monitor monitor) {
        double[] loadsBelow = Vectors.sumsBefore(leaves[1]);
        double[] loadsFrom = Vectors.sumsFrom(leaves[1]);
        double[] output = new double[2];
        for (int i = 0; i < loadsMet.length; i++) {
            output[0] += leaves[0][i] * loadsFrom[loadsMet[i]];
            output[1] += leaves[0][i] * loadsBelow[loadsMet[i]];
        }
        return new Pass() {
            @Override
            public double[] output() {
                return output;
            }

            @Override
            public Adjoints backward(double[] payoff, Goal goal) {
                double[] below = Vectors.sumsBefore(leaves[0]);
                double[] from = Vectors.sumsFrom(leaves[0]);
                return new Adjoints(
                        new double[][] {
                            Arrays.stream(loadsMet)
                                    .mapToDouble(met -> payoff[0] * loadsFrom[met] + payoff[1] * loadsBelow[met])
                                    .toArray(),
                            Arrays.stream(suppliesShort)
                                    .mapToDouble(count -> payoff[0] * below[count] + payoff[1] * from[count])
                                    .toArray()
                        },
                        Map.of());
            }
        };
    }

    private static int countBelow(long[] ascending, long level) {
        int found = Arrays.binarySearch(ascending, level);
        return found >= 0 ? found : -found - 1;
    }
}
