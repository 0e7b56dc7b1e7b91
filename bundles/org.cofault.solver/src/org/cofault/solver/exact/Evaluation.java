package org.cofault.solver.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.circuit.Circuit.Adjoints;
import org.cofault.solver.circuit.Circuit.Goal;
import org.cofault.solver.exact.CompiledQuery.Stage;
import org.cofault.solver.util.Vectors;

/**
 * A compiled query with probabilities put in. Each module is normalised by the evidence within it, so that much
 * evidence does not underflow.
 */
public final class Evaluation {
    private final CompiledQuery compiled;
    private final Map<Integer, Long> evidence;
    private final List<Stage> stages;
    private final Monitor monitor;
    private final Circuit.Pass[] passes;
    /** For each variable and module, its distribution given the evidence at and below it. */
    private final double[][] distributions;

    private final double[] likelihoods;
    private boolean possible = true;

    Evaluation(CompiledQuery compiled, double[][] weights, Monitor monitor) {
        this.compiled = compiled;
        this.monitor = monitor;
        evidence = compiled.query().evidence();
        stages = compiled.stages();
        passes = new Circuit.Pass[stages.size()];
        distributions = new double[compiled.size()][];
        likelihoods = new double[compiled.size()];
        for (int s = 0; s < passes.length && possible; s++) {
            monitor.poll();
            Stage stage = stages.get(s);
            double[][] leaves = new double[stage.leaves().length][];
            for (int i = 0; i < leaves.length; i++) {
                leaves[i] = distribution(stage.leaves()[i], weights);
            }
            passes[s] = stage.circuit().evaluate(leaves, monitor);
            settle(stage.root(), passes[s].output());
        }
        if (possible) {
            distribution(compiled.root(), weights);
        }
    }

    /** Whether the evidence has a probability above 0. If not, nothing else may be asked. */
    public boolean isPossible() {
        return possible;
    }

    /** The probability of each level of the top, given the evidence. */
    public double[] top() {
        return distributions[compiled.root()];
    }

    /**
     * For each observed node, by its number, the probability of each level. With evidence it takes a backward pass
     * instead.
     */
    public double[][] marginals() {
        double[][] marginals = distributions.clone();
        for (int s = 0; s < passes.length; s++) {
            if (!stages.get(s).circuit().observedLevels().isEmpty()) {
                double[] ones = Vectors.filled(passes[s].output().length, 1);
                passes[s].backward(ones, Goal.JOINTS).joints().forEach((node, joint) -> marginals[node] = joint);
            }
        }
        return marginals;
    }

    /**
     * What one backward pass gives, by node number. Nodes that the query does not depend on have null.
     *
     * @param derivatives for a variable, the expected payoff, counted only where the evidence holds, if it were set to
     *     each outcome, divided by the probability of the evidence
     * @param joints for an observed node, the expected payoff of the cases with each level, given the evidence
     */
    public record Sweep(double[][] derivatives, double[][] joints) {}

    /**
     * Differentiates the expected payoff, given one for each level of the top.
     *
     * <p>For {@link Goal#DIFFERENCES}, which needs a query without evidence, payoffs are measured in each module from
     * its likeliest level. A tiny difference between two large derivatives then keeps its digits.
     */
    public Sweep backward(double[] payoff, Goal goal) {
        double[][] derivatives = new double[compiled.size()][];
        double[][] joints = new double[compiled.size()][];
        receive(compiled.root(), payoff, goal, derivatives, joints);
        for (int s = passes.length - 1; s >= 0; s--) {
            monitor.poll();
            Stage stage = stages.get(s);
            Adjoints adjoints = passes[s].backward(derivatives[stage.root()], goal);
            adjoints.joints().forEach((node, joint) -> joints[node] = joint);
            for (int i = 0; i < stage.leaves().length; i++) {
                receive(stage.leaves()[i], adjoints.leaves()[i], goal, derivatives, joints);
            }
        }
        return new Sweep(derivatives, joints);
    }

    private void receive(int node, double[] adjoint, Goal goal, double[][] derivatives, double[][] joints) {
        double[] distribution = distributions[node];
        double[] derivative = new double[adjoint.length];
        double base = goal == Goal.DIFFERENCES ? adjoint[Vectors.indexOfLargest(distribution)] : 0;
        Arrays.setAll(derivative, i -> (adjoint[i] - base) / likelihoods[node]);
        derivatives[node] = restricted(node, derivative);
        if (goal == Goal.JOINTS) {
            joints[node] = new double[adjoint.length];
            Arrays.setAll(joints[node], i -> distribution[i] * adjoint[i]);
        }
    }

    private double[] distribution(int node, double[][] weights) {
        if (distributions[node] == null) {
            settle(node, weights[node]);
        }
        return distributions[node];
    }

    private void settle(int node, double[] weights) {
        if (evidence.isEmpty()) {
            likelihoods[node] = 1;
            distributions[node] = weights;
            return;
        }
        double[] allowed = restricted(node, weights);
        likelihoods[node] = Vectors.sum(allowed);
        possible &= likelihoods[node] >= Double.MIN_NORMAL;
        distributions[node] = Vectors.divided(allowed, likelihoods[node]);
    }

    private double[] restricted(int node, double[] values) {
        Long seen = evidence.isEmpty() ? null : evidence.get(node);
        if (seen == null) {
            return values;
        }
        double[] allowed = new double[values.length];
        int index = Arrays.binarySearch(compiled.ownLevels(node), seen);
        if (index >= 0) {
            allowed[index] = values[index];
        }
        return allowed;
    }
}
