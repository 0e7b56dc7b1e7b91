package org.cofault.solver.ugf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.util.Vectors;

/** The minimum or maximum of independent inputs, by running sums: linear in their levels and not quadratic. */
public final class Extremum implements Circuit {
    /** One pairing of two registers, with the place of each of their levels among the results, or -1. */
    private record Step(int left, int right, long[] levels, int[] leftPlaces, int[] rightPlaces) {}

    private final boolean minimum;
    private final int leafCount;
    private final List<Step> steps = new ArrayList<>();
    private final long[] levels;

    public Extremum(long[][] inputs, boolean minimum) {
        this.minimum = minimum;
        leafCount = inputs.length;
        List<long[]> registers = new ArrayList<>(Arrays.asList(inputs));
        for (int next = 0; next + 1 < registers.size(); next += 2) {
            long[] left = registers.get(next);
            long[] right = registers.get(next + 1);
            long[] merged = merge(left, right);
            steps.add(new Step(next, next + 1, merged, places(left, merged), places(right, merged)));
            registers.add(merged);
        }
        levels = registers.get(registers.size() - 1);
    }

    @Override
    public long[] levels() {
        return levels;
    }

    @Override
    public long work() {
        return 4 * steps.stream().mapToLong(step -> step.levels.length).sum();
    }

    @Override
    public long bytes() {
        return 8 * work();
    }

    @Override
    public Pass evaluate(double[][] leaves, Monitor monitor) {
        double[][] registers = Arrays.copyOf(leaves, leafCount + steps.size());
        for (int s = 0; s < steps.size(); s++) {
            Step step = steps.get(s);
            double[] left = spread(registers[step.left], step.leftPlaces, step.levels.length);
            double[] right = spread(registers[step.right], step.rightPlaces, step.levels.length);
            int count = step.levels.length;
            double[] result = new double[count];
            double leftLoses = left[count];
            double rightLoses = right[count];
            for (int strength = 0; strength < count; strength++) {
                int place = place(strength, count);
                result[place] = left[place] * (right[place] + rightLoses) + right[place] * leftLoses;
                leftLoses += left[place];
                rightLoses += right[place];
            }
            registers[leafCount + s] = result;
        }
        return new Pass() {
            @Override
            public double[] output() {
                return registers[registers.length - 1];
            }

            @Override
            public Adjoints backward(double[] payoff, Goal goal) {
                double[][] adjoints = new double[registers.length][];
                adjoints[registers.length - 1] = payoff;
                for (int s = steps.size() - 1; s >= 0; s--) {
                    Step step = steps.get(s);
                    double[] after = adjoints[leafCount + s];
                    adjoints[step.left] = derivative(after, step.leftPlaces, registers[step.right], step.rightPlaces);
                    adjoints[step.right] = derivative(after, step.rightPlaces, registers[step.left], step.leftPlaces);
                }
                return new Adjoints(Arrays.copyOf(adjoints, leafCount), Map.of());
            }
        };
    }

    private double[] derivative(double[] payoff, int[] ownPlaces, double[] otherWeights, int[] otherPlaces) {
        int count = payoff.length;
        double[] other = spread(otherWeights, otherPlaces, count);
        double[] byPlace = new double[count + 1];
        double otherLoses = other[count];
        for (int strength = 0; strength < count; strength++) {
            int place = place(strength, count);
            otherLoses += other[place];
            byPlace[place] = otherLoses * payoff[place];
        }
        for (int strength = count - 1; strength >= 0; strength--) {
            int place = place(strength, count);
            byPlace[place] += byPlace[count];
            byPlace[count] += other[place] * payoff[place];
        }
        double[] derivative = new double[ownPlaces.length];
        Arrays.setAll(derivative, outcome -> byPlace[ownPlaces[outcome] < 0 ? count : ownPlaces[outcome]]);
        return derivative;
    }

    /** Levels by rising strength: a stronger one decides the result. */
    private int place(int strength, int count) {
        return minimum ? count - 1 - strength : strength;
    }

    /** Weights by place; one more cell takes the levels that always lose. */
    private static double[] spread(double[] weights, int[] places, int count) {
        double[] spread = new double[count + 1];
        for (int outcome = 0; outcome < weights.length; outcome++) {
            spread[places[outcome] < 0 ? count : places[outcome]] += weights[outcome];
        }
        return spread;
    }

    private long[] merge(long[] left, long[] right) {
        long least = minimum ? 0 : Math.max(left[0], right[0]);
        long most = minimum ? Math.min(left[left.length - 1], right[right.length - 1]) : Long.MAX_VALUE;
        long[] both = new long[left.length + right.length];
        int count = 0;
        for (long[] side : List.of(left, right)) {
            for (long level : side) {
                if (level >= least && level <= most) {
                    both[count++] = level;
                }
            }
        }
        return Vectors.distinct(Arrays.copyOf(both, count));
    }

    private static int[] places(long[] levels, long[] merged) {
        int[] places = new int[levels.length];
        Arrays.setAll(places, outcome -> Math.max(-1, Arrays.binarySearch(merged, levels[outcome])));
        return places;
    }
}
