package org.cofault.exchange.openpsa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells which gates depend on which events, whether or not their formulas are sound. */
final class GateGraph {
    private final Namespace events;
    private final Map<Definition, Set<Definition>> aboveHouses = new HashMap<>();
    private Map<Definition, List<Definition>> users;

    GateGraph(Namespace events) {
        this.events = events;
    }

    /** The defined events that a formula names. */
    Set<Definition> inputs(Element formula, String scope) {
        Set<Definition> inputs = new HashSet<>();
        addInputs(formula, scope, inputs);
        return inputs;
    }

    /** These events and all gates that depend on one of them. */
    Set<Definition> above(Collection<Definition> start) {
        Set<Definition> found = new HashSet<>(start);
        Deque<Definition> open = new ArrayDeque<>(start);
        while (!open.isEmpty()) {
            users().getOrDefault(open.poll(), List.of()).stream()
                    .filter(found::add)
                    .forEach(open::add);
        }
        return found;
    }

    /** The settings of house events that one of the given events depends on. */
    Map<Definition, Boolean> relevant(Map<Definition, Boolean> houses, Collection<Definition> to) {
        Map<Definition, Boolean> kept = new HashMap<>(houses);
        kept.keySet().removeIf(house -> to.stream()
                .noneMatch(aboveHouses.computeIfAbsent(house, key -> above(List.of(key)))::contains));
        return Map.copyOf(kept);
    }

    private Map<Definition, List<Definition>> users() {
        if (users == null) {
            users = new HashMap<>();
            for (Definition gate : events.all()) {
                if (gate.element().is("define-gate")) {
                    inputs(gate.element(), gate.scope())
                            .forEach(input -> users.computeIfAbsent(input, key -> new ArrayList<>())
                                    .add(gate));
                }
            }
        }
        return users;
    }

    private void addInputs(Element formula, String scope, Set<Definition> inputs) {
        if (DefinitionIndex.isReference(formula)) {
            Optional.ofNullable(events.find(formula.attribute("name", ""), scope))
                    .ifPresent(inputs::add);
        } else {
            formula.children().forEach(child -> addInputs(child, scope, inputs));
        }
    }
}
