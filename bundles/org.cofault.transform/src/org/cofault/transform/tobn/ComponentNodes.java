package org.cofault.transform.tobn;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Systems;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.CalculusFactory;
import org.cofault.transform.calculus.Containment;
import org.cofault.transform.calculus.PrimitiveKind;
import org.cofault.transform.calculus.StateDraw;
import org.cofault.transform.calculus.StateScope;
import org.cofault.transform.numbers.Behaviours;

/** Makes the nodes for the own state of each component, and for the failures that those states propagate. */
final class ComponentNodes {
    /** A state node shows the level of its component, unless states must be told apart: then it counts them off. */
    private record Drawn(Node node, boolean counted) {}

    private final Nodes nodes;
    private final GroupNodes groups;
    private final Variant variant;
    private final Map<Component, Drawn> states = new HashMap<>();
    private final Map<Part, Set<Component>> attackers = new HashMap<>();
    private final Map<List<Object>, Node> guards = new HashMap<>();
    private final Map<Component, Node> containments = new HashMap<>();

    ComponentNodes(Nodes nodes, GroupNodes groups, SystemInstance model, Variant variant) {
        this.nodes = nodes;
        this.groups = groups;
        this.variant = variant;
        for (Component component :
                variant.localised() ? List.<Component>of() : Systems.declared(model, Component.class)) {
            for (Part victim : Behaviours.victims(Systems.behaviour(component))) {
                attackers.computeIfAbsent(victim, part -> new LinkedHashSet<>()).add(component);
            }
        }
    }

    /** The level of the component's own state, before anything else hits it. */
    Node ownLevel(Component component) {
        Drawn state = state(component);
        return state.counted
                ? nodes.recoded(component, state.node, Behaviours.levels(Systems.behaviour(component)))
                : state.node;
    }

    /** The root whose fall is the component's own failure. */
    ChanceNode ownRoot(Component component) {
        return (ChanceNode) groups.ownEventOf(component).orElseGet(() -> state(component).node);
    }

    /** One node for each component that can propagate to the part: 0 while it does, else 1. */
    List<Node> propagationsTo(Part victim) {
        List<Node> found = new ArrayList<>();
        for (Component attacker : attackers.getOrDefault(victim, Set.of())) {
            List<BigDecimal> spared = ((StateSpace) Systems.behaviour(attacker))
                    .getStates().stream()
                            .map(state -> state.getVictims().contains(victim) ? BigDecimal.ZERO : BigDecimal.ONE)
                            .toList();
            found.add(guards.computeIfAbsent(List.of(attacker, spared), key -> guard(attacker, spared)));
        }
        return found;
    }

    private Node guard(Component attacker, List<BigDecimal> spared) {
        Node guard = nodes.recoded(attacker, state(attacker).node, spared);
        if (!variant.containable()) {
            return guard;
        }
        Node contained = containments.computeIfAbsent(attacker, component -> {
            Containment containment = CalculusFactory.eINSTANCE.createContainment();
            containment.setComponent(component);
            return nodes.chance(component, containment, Nodes.BINARY);
        });
        return nodes.primitive(attacker, PrimitiveKind.MAXIMUM, List.of(contained, guard));
    }

    private Drawn state(Component component) {
        return states.computeIfAbsent(component, this::draw);
    }

    private Drawn draw(Component component) {
        Behaviour behaviour = Systems.behaviour(component);
        boolean counted = !variant.localised() && !Behaviours.victims(behaviour).isEmpty();
        List<BigDecimal> levels = Behaviours.levels(behaviour);
        List<BigDecimal> shown = counted ? Nodes.counting(levels.size()) : levels;
        List<Node> events = groups.eventsOn(component);
        if (events.isEmpty() && nodes.folds() && variant.constant(component).isPresent()) {
            return new Drawn(
                    nodes.constant(component, variant.constant(component).orElseThrow()), false);
        }
        if (events.isEmpty() || levels.stream().allMatch(level -> level.signum() == 0)) {
            return new Drawn(draw(component, StateScope.ALL, shown), counted);
        }
        Node working = draw(component, StateScope.WORKING, shown);
        if (!counted) {
            return new Drawn(nodes.guarded(component, working, events), false);
        }
        Node failed = draw(component, StateScope.FAILED, shown);
        Node spared = nodes.combined(component, PrimitiveKind.MINIMUM, events);
        return new Drawn(nodes.choice(component, spared, List.of(failed, working)), true);
    }

    private Node draw(Component component, StateScope scope, List<BigDecimal> shown) {
        StateDraw draw = CalculusFactory.eINSTANCE.createStateDraw();
        draw.setBehaviour(Systems.behaviour(component));
        draw.setScope(scope);
        draw.getStateLevels().addAll(shown);
        List<BigDecimal> outcomes = Behaviours.statesIn(draw.getBehaviour(), scope)
                .mapToObj(shown::get)
                .toList();
        return nodes.chance(component, draw, outcomes);
    }
}
