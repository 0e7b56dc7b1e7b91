package org.cofault.transform.modules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.solver.Budget;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.exact.Circuits;
import org.cofault.solver.exact.ModuleCompiler;
import org.cofault.solver.ugf.Composer;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.bn.InputNode;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.LevelFunction;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.lowering.Operators;
import org.cofault.transform.ugf.Composition;
import org.cofault.transform.ugf.Conditioning;
import org.cofault.transform.ugf.Polynomial;
import org.cofault.transform.ugf.UFunction;
import org.cofault.transform.ugf.UgfModel;
import org.eclipse.emf.ecore.EObject;

/**
 * The model of one static module, as the solver reads it.
 *
 * @param model a {@link BayesianNetwork} or a {@link UgfModel}
 * @param steps one for each leaf of the module and then for each function, in the order of the model
 */
public record SolvedModule(EObject model, Submodel module, List<Step> steps) {
    /** A node or a u-function. A leaf has no function, and its origin as its one input. */
    public record Step(Traced element, LevelFunction function, List<? extends Traced> inputs) {}

    static SolvedModule of(BayesianNetwork model, Submodel module) {
        List<Step> steps = new ArrayList<>();
        for (Node node : model.getNodes()) {
            steps.add(
                    node instanceof FunctionNode inner
                            ? new Step(node, inner.getFunction(), inner.getParents())
                            : new Step(node, null, List.of(((InputNode) node).getOrigin())));
        }
        return new SolvedModule(model, module, steps);
    }

    static SolvedModule of(UgfModel model, Submodel module) {
        List<Step> steps = new ArrayList<>();
        for (UFunction function : model.getFunctions()) {
            steps.add(
                    function instanceof Composition inner
                            ? new Step(function, inner.getOperator(), inner.getOperands())
                            : new Step(function, null, List.of(((Polynomial) function).getOrigin())));
        }
        return new SolvedModule(model, module, steps);
    }

    public Traced top() {
        return steps.get(steps.size() - 1).element;
    }

    /** The solver's number for a step. */
    int number(int step) {
        int leaves = module.leaves().length;
        return step < leaves ? module.leaves()[step] : module.functions()[step - leaves];
    }

    /** Defines the module's functions in the solver's network as the model has them, and compiles it. */
    ModuleCompiler.Compiled compile(Operators operators, Budget budget) {
        Map<Traced, Integer> numbers = new HashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            numbers.put(step.element, number(i));
            if (step.function != null) {
                int[] inputs = new int[step.inputs.size()];
                Arrays.setAll(inputs, position -> numbers.get(step.inputs.get(position)));
                module.network().redefine(number(i), operators.of(step.function, inputs.length), inputs);
            }
        }
        if (!(model instanceof UgfModel composed)) {
            return Circuits.ofNetwork(module, budget);
        }
        Map<Integer, Composer.Use> conditions = new HashMap<>();
        for (Conditioning conditioning : composed.getConditionings()) {
            conditions.put(
                    numbers.get(conditioning.getCondition()),
                    new Composer.Use(numbers.get(conditioning.getSummedOutIn()), conditioning.getLastOperand()));
        }
        return Circuits.ofComposition(module, conditions, budget);
    }
}
