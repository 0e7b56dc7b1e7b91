package org.cofault.transform.modules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.network.Network;
import org.cofault.transform.calculus.DynamicModule;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.lowering.Scale;
import org.cofault.transform.lowering.SolverModel;
import org.eclipse.emf.ecore.EObject;

/**
 * The models from which one analysis was solved.
 *
 * @param dynamic for each dynamic module that matters, its rules or the discrete-time network made of them
 * @param modules the static modules, inner ones first
 * @param weights the probabilities of each variable at the last time, by the solver's numbers
 */
public record Derivation(SolverModel system, List<EObject> dynamic, List<SolvedModule> modules, double[][] weights) {
    /** One combination of the leaves of a module, with the level of every step. It takes no heed of evidence. */
    public record Case(double probability, Map<Traced, BigDecimal> levels) {}

    /** The system's network, which contains the rules of its dynamic modules, and then each model made from it. */
    public List<EObject> models() {
        List<EObject> models = new ArrayList<>(List.of(system.source()));
        dynamic.stream().filter(model -> model.eContainer() == null).forEach(models::add);
        modules.forEach(module -> models.add(module.model()));
        return models;
    }

    /** How many cases all modules have. */
    public double caseCount() {
        return modules.stream()
                .mapToDouble(solved -> Arrays.stream(solved.module().leafLevels())
                        .mapToDouble(levels -> levels.length)
                        .reduce(1, (left, right) -> left * right))
                .sum();
    }

    /** Spells out every case of each module, for a reader. No engine works like this. */
    public List<List<Case>> cases() {
        Map<Integer, Map<BigDecimal, Double>> inner = new HashMap<>();
        List<List<Case>> all = new ArrayList<>();
        for (SolvedModule solved : modules) {
            List<Case> cases = new ArrayList<>();
            addCases(solved, 0, 1, new long[solved.module().network().size()], inner, cases);
            Map<BigDecimal, Double> top = new HashMap<>();
            cases.forEach(one -> top.merge(one.levels.get(solved.top()), one.probability, Double::sum));
            inner.put(solved.module().root(), top);
            all.add(cases);
        }
        return all;
    }

    private void addCases(
            SolvedModule solved,
            int leaf,
            double probability,
            long[] levels,
            Map<Integer, Map<BigDecimal, Double>> inner,
            List<Case> cases) {
        Submodel module = solved.module();
        if (leaf < module.leaves().length) {
            int node = module.leaves()[leaf];
            for (int i = 0; i < module.leafLevels()[leaf].length; i++) {
                levels[node] = module.leafLevels()[leaf][i];
                double own = inner.containsKey(node)
                        ? inner.get(node).getOrDefault(system.scale().level(levels[node]), 0.0)
                        : weights[node][i];
                addCases(solved, leaf + 1, probability * own, levels, inner, cases);
            }
            return;
        }
        Network network = module.network();
        for (int function : module.functions()) {
            levels[function] = network.operator(function)
                    .apply(Arrays.stream(network.inputs(function))
                            .mapToLong(input -> levels[input])
                            .toArray());
        }
        Map<Traced, BigDecimal> shown = new HashMap<>();
        for (int i = 0; i < solved.steps().size(); i++) {
            SolvedModule.Step step = solved.steps().get(i);
            Scale scale = step.inputs().get(0) instanceof DynamicModule ? new Scale(0) : system.scale();
            shown.put(step.element(), scale.level(levels[solved.number(i)]));
        }
        cases.add(new Case(probability, shown));
    }
}
