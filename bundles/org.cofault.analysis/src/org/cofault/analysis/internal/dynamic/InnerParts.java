package org.cofault.analysis.internal.dynamic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cofault.analysis.Engine;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.interval.IntervalNetwork;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.lowering.LoweredModule;
import org.cofault.transform.lowering.LoweredPattern;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;

/**
 * The parts inside dynamic modules, which the static network does not see. Each is solved together with the outputs
 * of its module, and the static network supplies what each pattern of those outputs is worth.
 */
public final class InnerParts {
    /** Why the weights of a part may be NaN. */
    public static final String ASLEEP = "The part lies in a spare that can fail without it before being claimed, which"
            + " discrete time does not follow; the other engines do.";

    private final ModuleLaws laws;
    private final SolverModel model;
    private final Valuation valuation;
    private final double time;
    private final Map<List<Integer>, double[]> solved = new HashMap<>();

    public InnerParts(ModuleLaws laws, SolverModel model, Valuation valuation, double time) {
        this.laws = laws;
        this.model = model;
        this.valuation = valuation;
        this.time = Double.isNaN(time) ? 0 : time;
    }

    /** Fills in the distributions where there is no evidence. The part alone needs a far smaller chain. */
    public void addMarginals(double[][] marginals) {
        addCounted(marginals);
        fill(marginals, (module, tree, element) -> {
            int[] alone = {element};
            if (laws.hasChoices(module, tree, alone)) {
                return weighted(module, tree, element, pattern -> 1);
            }
            double[] weights = laws.law(module, tree, alone).at(time);
            return new double[] {weights[1], weights[0]};
        });
    }

    /** Fills in the joints of a backward pass, whose expected payoff is given for modules that it never reached. */
    public void addJoints(Evaluation.Sweep sweep, double expected) {
        addCounted(sweep.joints());
        fill(sweep.joints(), (module, tree, element) -> {
            double[] worth = module.variable() < 0 ? null : sweep.derivatives()[module.variable()];
            return weighted(module, tree, element, pattern -> worth == null ? expected : worth[pattern]);
        });
    }

    /** Like parts of which only the number matters are each as likely to be among those that work. */
    private void addCounted(double[][] weights) {
        for (LoweredPattern pattern : model.patterns()) {
            double[] joint = weights[pattern.variable()];
            for (LoweredPattern.Digit digit : pattern.digits()) {
                int size = digit.hidden().size();
                double[] each = new double[2];
                for (int outcome = 0; size > 0 && joint != null && outcome < joint.length; outcome++) {
                    each[0] += joint[outcome] * (size - digit.of(outcome)) / size;
                    each[1] += joint[outcome] * digit.of(outcome) / size;
                }
                digit.hidden().forEach(node -> weights[node] = each);
            }
        }
    }

    private double[] weighted(LoweredModule module, FaultTree tree, int element, IntToDoubleFunction worth) {
        int[] watched = withOutputs(module, element);
        double[] patterns = solved.computeIfAbsent(
                List.of(model.modules().indexOf(module), element),
                key -> laws.law(module, tree, watched).at(time));
        int half = patterns.length / 2;
        double[] joint = new double[2];
        for (int pattern = 0; pattern < half; pattern++) {
            joint[0] += patterns[half + pattern] * worth.applyAsDouble(pattern);
            joint[1] += patterns[pattern] * worth.applyAsDouble(pattern);
        }
        return joint;
    }

    private void fill(double[][] into, Visitor visitor) {
        for (LoweredModule module : model.modules()) {
            FaultTree tree = module.tree(valuation);
            module.members().forEach((node, element) -> {
                if (model.network().isVariable(node)
                        && model.elements().get(node).getRole() != Role.HELPER) {
                    boolean known = IntervalNetwork.canWatch(tree, element)
                            || laws.engine(module, withOutputs(module, element)) != Engine.BN;
                    into[node] = known ? visitor.visit(module, tree, element) : Vectors.filled(2, Double.NaN);
                }
            });
        }
    }

    private static int[] withOutputs(LoweredModule module, int element) {
        return IntStream.concat(Arrays.stream(module.outputs()), IntStream.of(element))
                .toArray();
    }

    private interface Visitor {
        double[] visit(LoweredModule module, FaultTree tree, int element);
    }
}
