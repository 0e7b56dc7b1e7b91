package org.cofault.exchange.galileo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Spare;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/**
 * The components that wait in the spares of a gate. The model may still hold cycles.
 *
 * @param all at any depth
 * @param direct those that are in no spare of an inner gate
 */
record Waiting(List<Component> all, List<Component> direct) {
    static Waiting in(Spare gate) {
        Set<EObject> below = belowSpares(List.of(gate));
        Set<EObject> inner = belowSpares(only(Spare.class, below));
        List<Component> all = only(Component.class, below);
        return new Waiting(
                all, all.stream().filter(part -> !inner.contains(part)).toList());
    }

    private static Set<EObject> belowSpares(List<Spare> gates) {
        Deque<EObject> open = new ArrayDeque<>();
        gates.forEach(gate -> gate.getInputs().stream().skip(1).forEach(open::add));
        Set<EObject> reached = new LinkedHashSet<>();
        while (!open.isEmpty()) {
            EObject node = open.remove();
            if (!reached.add(node)) {
                continue;
            }
            if (node instanceof PartReference reference) {
                open.add(reference.getPart());
            } else if (node instanceof Composite composite) {
                open.add(composite.getExpression());
            } else if (node instanceof Expression expression) {
                open.addAll(Systems.operands(expression));
            }
        }
        return reached;
    }

    private static <T> List<T> only(Class<T> kind, Set<EObject> nodes) {
        return nodes.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
