package org.cofault.transform.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Bit;
import org.cofault.transform.Refusal;
import org.cofault.transform.calculus.DynamicModule;
import org.cofault.transform.calculus.FailureTime;

/** Gives one dynamic module a variable for the joint pattern of its outputs, from which each of them is read. */
final class ModuleLowering {
    private static final int MOST_OUTPUTS = 16;

    private final DynamicModule module;
    private final Map<FailureTime, Integer> numbers;
    private final List<FailureTime> outputs;
    private final Map<Integer, Integer> members = new LinkedHashMap<>();
    private final int variable;

    /** Adds the variable to the network, if any element is used outside. */
    ModuleLowering(DynamicModule module, Set<FailureTime> used, Network network) {
        this.module = module;
        numbers = LoweredModule.numbers(module);
        outputs = module.getElements().stream().filter(used::contains).toList();
        if (outputs.size() > MOST_OUTPUTS) {
            throw new Refusal(
                    Severity.LIMIT,
                    Codes.TOO_HARD,
                    "The dynamic module '" + module.getName() + "' is too hard: the rest of the system uses "
                            + outputs.size() + " of its parts, and the limit is " + MOST_OUTPUTS
                            + ".",
                    Advice.ofEngines("Try %s.", "simulation"),
                    module.getSource());
        }
        variable = outputs.isEmpty()
                ? -1
                : network.addVariable(LongStream.range(0, 1L << outputs.size()).toArray());
    }

    boolean hasVariable() {
        return variable >= 0;
    }

    /** Adds the node of an element. One that is no output is a variable that no exact query depends on. */
    int add(FailureTime element, long working, Network network) {
        int output = outputs.indexOf(element);
        int node =
                output < 0 ? network.addVariable(0, working) : network.addFunction(new Bit(output, working), variable);
        members.put(node, numbers.get(element));
        return node;
    }

    LoweredModule finish() {
        return new LoweredModule(
                module, variable, outputs.stream().mapToInt(numbers::get).toArray(), members);
    }
}
