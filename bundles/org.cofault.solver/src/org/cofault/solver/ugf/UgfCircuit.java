package org.cofault.solver.ugf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;

/** The multiplications of a composition, without its exponents. Each register holds coefficients and is read once. */
final class UgfCircuit implements Circuit {
    /** The register of the polynomial 1. */
    static final int UNIT = -1;
    /** The target of a product that the evidence rules out. */
    static final int DROPPED = -1;

    private static final double[] ONE = {1};

    /** Multiplies two registers into the next, adding the products, row by row, to the given terms. */
    record Step(int left, int right, int[] targets, int size) {}

    /** Says which level of a function each term of a register stands for. */
    record Probe(int register, long[] levels, int[] indices) {}

    private final int leafCount;
    private final List<Step> steps;
    private final Probe result;
    private final Map<Integer, Probe> probes;

    UgfCircuit(int leafCount, List<Step> steps, Probe result, Map<Integer, Probe> probes) {
        this.leafCount = leafCount;
        this.steps = steps;
        this.result = result;
        this.probes = probes;
    }

    @Override
    public long[] levels() {
        return result.levels;
    }

    @Override
    public Map<Integer, long[]> observedLevels() {
        Map<Integer, long[]> levels = new HashMap<>();
        probes.forEach((node, probe) -> levels.put(node, probe.levels));
        return levels;
    }

    @Override
    public long work() {
        return steps.stream().mapToLong(step -> step.targets.length).sum();
    }

    @Override
    public long bytes() {
        return 4 * work() + 16 * steps.stream().mapToLong(Step::size).sum();
    }

    @Override
    public Pass evaluate(double[][] leaves, Monitor monitor) {
        double[][] registers = Arrays.copyOf(leaves, leafCount + steps.size());
        for (int s = 0; s < steps.size(); s++) {
            Step step = steps.get(s);
            double[] sums = new double[step.size];
            int product = 0;
            for (double left : step.left == UNIT ? ONE : registers[step.left]) {
                for (double right : registers[step.right]) {
                    int target = step.targets[product++];
                    if (target != DROPPED) {
                        sums[target] += left * right;
                    }
                }
            }
            registers[leafCount + s] = sums;
        }
        double[] coefficients = registers[result.register];
        double[] output = byLevel(result, term -> coefficients[term]);
        return new Pass() {
            @Override
            public double[] output() {
                return output;
            }

            @Override
            public Adjoints backward(double[] payoff, Goal goal) {
                double[][] adjoints = differentiate(registers, payoff);
                Map<Integer, double[]> joints = new HashMap<>();
                if (goal == Goal.JOINTS) {
                    probes.forEach((node, probe) -> joints.put(
                            node,
                            byLevel(probe, term -> registers[probe.register][term] * adjoints[probe.register][term])));
                }
                return new Adjoints(Arrays.copyOf(adjoints, leafCount), joints);
            }
        };
    }

    private double[][] differentiate(double[][] registers, double[] payoff) {
        double[][] adjoints = new double[registers.length][];
        adjoints[result.register] = new double[result.indices.length];
        Arrays.setAll(adjoints[result.register], term -> payoff[result.indices[term]]);
        for (int s = steps.size() - 1; s >= 0; s--) {
            Step step = steps.get(s);
            double[] left = step.left == UNIT ? ONE : registers[step.left];
            double[] right = registers[step.right];
            double[] byLeft = new double[left.length];
            double[] byRight = new double[right.length];
            double[] bySum = adjoints[leafCount + s];
            int product = 0;
            for (int i = 0; i < left.length; i++) {
                for (int j = 0; j < right.length; j++) {
                    int target = step.targets[product++];
                    if (target != DROPPED) {
                        byLeft[i] += bySum[target] * right[j];
                        byRight[j] += bySum[target] * left[i];
                    }
                }
            }
            adjoints[step.right] = byRight;
            if (step.left != UNIT) {
                adjoints[step.left] = byLeft;
            }
        }
        return adjoints;
    }

    private static double[] byLevel(Probe probe, IntToDoubleFunction value) {
        double[] sums = new double[probe.levels.length];
        for (int term = 0; term < probe.indices.length; term++) {
            sums[probe.indices[term]] += value.applyAsDouble(term);
        }
        return sums;
    }
}
