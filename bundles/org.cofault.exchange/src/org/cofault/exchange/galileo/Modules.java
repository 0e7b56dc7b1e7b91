package org.cofault.exchange.galileo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Spare;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/**
 * Which components wait for which spare in a Galileo file. As in Storm, a module is all that plain gates join, upwards
 * as well as downwards; it ends at spare gates. The module of the top is active from the start, even where it holds a
 * spare. The nodes are parts and nested operations, and may still form cycles.
 */
final class Modules {
    private final Set<? extends Part> loneSpareGates;
    private final Map<EObject, List<EObject>> plainReaders = new HashMap<>();
    private final List<EObject> spareGates = new ArrayList<>();
    private final Set<EObject> active;

    /**
     * A component below one spare of a gate.
     *
     * @param direct whether it is in no spare of an inner gate
     * @param awake whether the module of the top holds it, or a spare gate between it and this spare
     */
    record Wait(Spare gate, EObject spare, Component component, boolean direct, boolean awake) {}

    /** A spare gate with one input is a plain gate in the model, but ends a module all the same. */
    Modules(Collection<? extends Part> parts, Part top, Set<? extends Part> loneSpareGates) {
        this.loneSpareGates = loneSpareGates;
        for (EObject node : reach(parts, Modules::inputs)) {
            if (endsModule(node)) {
                spareGates.add(node);
            } else {
                inputs(node).forEach(input -> plainReaders
                        .computeIfAbsent(input, key -> new ArrayList<>())
                        .add(node));
            }
        }
        active = reach(List.of(top), this::joined);
    }

    /** The inputs of a gate but its primary. */
    static List<EObject> spares(EObject gate) {
        return inputs(gate).stream().skip(1).toList();
    }

    static boolean isSpareGate(EObject node) {
        return node instanceof Spare
                || node instanceof Composite composite && composite.getExpression() instanceof Spare;
    }

    List<Wait> waits(Spare gate) {
        List<Wait> waits = new ArrayList<>();
        for (EObject spare : spares(gate)) {
            Set<EObject> below = reach(List.of(spare), Modules::inputs);
            Set<EObject> inner = reach(sparesOf(below), Modules::inputs);
            Set<EObject> asleep = asleep(List.of(spare));
            for (EObject node : below) {
                if (node instanceof Component component) {
                    waits.add(new Wait(gate, spare, component, !inner.contains(node), !asleep.contains(node)));
                }
            }
        }
        return waits;
    }

    /** What Storm lets wait with a spare although it lies below none, because a gate outside the top reads both. */
    Set<EObject> bystanders() {
        Set<EObject> joined = reach(asleep(sparesOf(spareGates)), this::joined);
        joined.removeAll(active);
        joined.removeAll(
                reach(spareGates.stream().flatMap(gate -> inputs(gate).stream()).toList(), Modules::inputs));
        return joined;
    }

    private Set<EObject> asleep(List<EObject> spares) {
        Set<EObject> below = reach(spares, node -> active.contains(node) ? List.of() : inputs(node));
        below.removeIf(active::contains);
        return below;
    }

    private static List<EObject> sparesOf(Collection<EObject> nodes) {
        return nodes.stream()
                .filter(Modules::isSpareGate)
                .flatMap(gate -> spares(gate).stream())
                .toList();
    }

    private boolean endsModule(EObject node) {
        return isSpareGate(node) || loneSpareGates.contains(node);
    }

    private List<EObject> joined(EObject node) {
        return endsModule(node)
                ? List.of()
                : Stream.concat(inputs(node).stream(), plainReaders.getOrDefault(node, List.of()).stream())
                        .toList();
    }

    private static List<EObject> inputs(EObject node) {
        EObject definition = node instanceof Composite composite ? composite.getExpression() : node;
        if (definition instanceof PartReference reference) {
            return List.of(reference.getPart());
        }
        return definition instanceof Expression expression
                ? Systems.operands(expression).stream()
                        .<EObject>map(input -> input instanceof PartReference reference ? reference.getPart() : input)
                        .toList()
                : List.of();
    }

    private static Set<EObject> reach(Collection<? extends EObject> starts, Function<EObject, List<EObject>> next) {
        Deque<EObject> open = new ArrayDeque<>(starts);
        Set<EObject> reached = new LinkedHashSet<>();
        while (!open.isEmpty()) {
            EObject node = open.remove();
            if (reached.add(node)) {
                open.addAll(next.apply(node));
            }
        }
        return reached;
    }
}
