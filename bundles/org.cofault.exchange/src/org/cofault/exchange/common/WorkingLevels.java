package org.cofault.exchange.common;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Supported;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** Bounds on the levels above 0 that a part can take. A fault tree keeps only whether it is at 0. */
public record WorkingLevels(BigDecimal lowest, BigDecimal highest) {
    private static final WorkingLevels ONE = new WorkingLevels(BigDecimal.ONE, BigDecimal.ONE);

    private static final WorkingLevels NONE = new WorkingLevels(BigDecimal.ONE, BigDecimal.ZERO);

    /** What is an obstacle in its own right counts as being at level 1. */
    public static WorkingLevels of(Part top) {
        Map<EObject, WorkingLevels> known = new HashMap<>();
        Deque<EObject> open = new ArrayDeque<>(List.of(top));
        while (!open.isEmpty()) {
            List<? extends EObject> inputs = inputs(open.peek());
            if (inputs.stream().allMatch(known::containsKey)) {
                EObject node = open.pop();
                known.put(node, of(node, inputs.stream().map(known::get).toList()));
            } else {
                inputs.stream().filter(input -> !known.containsKey(input)).forEach(open::push);
            }
        }
        return known.get(top);
    }

    public boolean isOnlyOne() {
        return highest.signum() == 0 || lowest.compareTo(BigDecimal.ONE) == 0 && highest.compareTo(BigDecimal.ONE) == 0;
    }

    private static List<? extends EObject> inputs(EObject node) {
        if (node instanceof PartReference reference) {
            return List.of(reference.getPart());
        } else if (node instanceof Composite composite) {
            return List.of(composite.getExpression());
        }
        return OperationKind.is(node, kind -> !kind.isGate())
                        && OperationKind.failuresNeeded((Expression) node).isPresent()
                ? ((Operation) node).getInputs()
                : List.of();
    }

    private static WorkingLevels of(EObject node, List<WorkingLevels> inputs) {
        if (node instanceof Operation operation && operation.getInputs().isEmpty()) {
            return NONE;
        }
        if (inputs.isEmpty()) {
            return node instanceof Component component ? of(Systems.behaviour(component)) : ONE;
        }
        BigDecimal lowest = inputs.stream()
                .map(WorkingLevels::lowest)
                .reduce(BigDecimal::min)
                .orElseThrow();
        List<BigDecimal> descending = inputs.stream()
                .map(WorkingLevels::highest)
                .sorted(Comparator.reverseOrder())
                .toList();
        BigDecimal highest =
                switch (OperationKind.find(node).orElse(OperationKind.PARALLEL)) {
                    case SERIES -> descending.get(descending.size() - 1);
                    case SUPPORTED -> inputs.get(0).highest;
                    case PARALLEL -> descending.get(0);
                    case SUM -> descending.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
                    case NEEDS -> descending.get(((Needs) node).getK() - 1);
                    case TABLE, NETWORK, AND, OR, NOT, XOR, VOTE, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE ->
                        BigDecimal.ONE;
                };
        return new WorkingLevels(node instanceof Supported ? inputs.get(0).lowest : lowest, highest);
    }

    private static WorkingLevels of(Behaviour behaviour) {
        List<BigDecimal> levels = behaviour instanceof StateSpace space
                ? space.getStates().stream()
                        .map(State::getLevel)
                        .filter(level -> level.signum() > 0)
                        .toList()
                : List.of(Systems.workingLevel((Law) behaviour));
        return levels.size() == 1 ? new WorkingLevels(levels.get(0), levels.get(0)) : ONE;
    }
}
