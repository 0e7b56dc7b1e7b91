package org.cofault.transform.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.transform.calculus.DynamicModule;
import org.cofault.transform.calculus.FailureTime;
import org.cofault.transform.calculus.TimingKind;
import org.cofault.transform.numbers.Evolutions;
import org.cofault.transform.numbers.Valuation;

/**
 * A dynamic module as the solver sees it.
 *
 * @param variable the node whose level is the pattern of the outputs, or -1 if there is none
 * @param outputs the elements that the rest of the network uses
 * @param members for each node that shows an element of the module, the number of that element
 */
public record LoweredModule(DynamicModule module, int variable, int[] outputs, Map<Integer, Integer> members) {
    /** The module with numbers put in. */
    public FaultTree tree(Valuation valuation) {
        Evolutions laws = new Evolutions(valuation);
        Map<FailureTime, Integer> numbers = numbers(module);
        Function<List<FailureTime>, List<Integer>> numbered =
                elements -> elements.stream().map(numbers::get).toList();
        List<FaultTree.Element> elements = new ArrayList<>();
        for (FailureTime element : module.getElements()) {
            if (element.getKind() == TimingKind.LIFETIME) {
                List<FaultTree.Wait> waits = element.getWaits().stream()
                        .map(wait -> new FaultTree.Wait(
                                numbers.get(wait.getSpare()),
                                wait.getDormancy() == null ? 0 : valuation.of(wait.getDormancy())))
                        .toList();
                elements.add(FaultTree.Element.basic(laws.lifetime(element.getLaw()), waits));
            } else {
                FaultTree.Kind kind = FaultTree.Kind.valueOf(element.getKind().name());
                elements.add(FaultTree.Element.gate(kind, element.getK(), numbered.apply(element.getInputs())));
            }
        }
        return new FaultTree(
                elements,
                module.getTriggers().stream()
                        .map(trigger -> new FaultTree.Dependency(
                                numbers.get(trigger.getCause()),
                                numbers.get(trigger.getDependent()),
                                trigger.getChance() == null ? 1 : valuation.of(trigger.getChance())))
                        .toList(),
                module.getConstraints().stream()
                        .map(rule -> new FaultTree.Restriction(rule.isOrdered(), numbered.apply(rule.getMembers())))
                        .toList(),
                module.isOneAtATime());
    }

    static Map<FailureTime, Integer> numbers(DynamicModule module) {
        Map<FailureTime, Integer> numbers = new HashMap<>();
        module.getElements().forEach(element -> numbers.put(element, numbers.size()));
        return numbers;
    }
}
