package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.quoted;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.RepairableLaw;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Span;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** Tells where a common cause lasts longer, or spreads less far, than its author may expect. */
record CauseTraps(Findings findings) {
    void check(Elements elements, Structure structure) {
        checkShocks(elements, structure);
        Map<Behaviour, Set<Part>> onward = new HashMap<>();
        findings.addFew(elements.of(State.class).stream()
                .filter(state -> !state.getVictims().isEmpty())
                .flatMap(state -> noCascade(state, onward).stream())
                .toList());
    }

    /** Whether the group is a shock that arrives with time, and only once. */
    static boolean arrives(CcfGroup group) {
        return group.getCause() instanceof Shock shock && !shock.isRecurring() && isPositive(shock.getRate());
    }

    /** Whether the component comes back from level 0. */
    static boolean isRepaired(Component component) {
        return Systems.behaviour(component) instanceof RepairableLaw law
                ? isPositive(law.getRepair())
                : DynamicRules.canRecover(component);
    }

    private static boolean isPositive(Quantity quantity) {
        return quantity != null && Span.of(quantity).upper().signum() > 0;
    }

    private void checkShocks(Elements elements, Structure structure) {
        List<CcfGroup> shocks =
                elements.of(CcfGroup.class).stream().filter(CauseTraps::arrives).toList();
        if (shocks.isEmpty()) {
            return;
        }
        Map<EObject, Component> repaired = new HashMap<>();
        for (EObject node : structure.bottomUp()) {
            if (node instanceof Component component && isRepaired(component)) {
                repaired.put(node, component);
            }
            Structure.inputs(node).forEach(input -> repaired.computeIfAbsent(node, key -> repaired.get(input)));
        }
        findings.addFew(shocks.stream()
                .flatMap(group -> group.getMembers().stream()
                        .filter(member -> member.getChance() == null || isPositive(member.getChance()))
                        .map(Member::getPart)
                        .filter(repaired::containsKey)
                        .limit(1)
                        .map(member -> lastingShock(group, member, repaired.get(member))))
                .toList());
    }

    private static Finding lastingShock(CcfGroup group, Part member, Component repaired) {
        String message = "Nothing repairs the shock " + quoted(group) + ": once hit, " + quoted(member)
                + " stays failed for good, though "
                + (member == repaired ? "it" : quoted(repaired))
                + " is repaired after its own failures. "
                + (group.getMembers().stream().allMatch(other -> other.getPart() instanceof Component)
                        ? "Add"
                        : "Name the components as its members, and add")
                + " 'recurring' after the shock, so that each is repaired by its own law.";
        return new Finding(Severity.WARNING, Codes.LASTING_SHOCK, message, group);
    }

    /** The argument is the name of the victim that propagates. */
    private static Optional<Finding> noCascade(State state, Map<Behaviour, Set<Part>> onward) {
        Set<Part> struck = new HashSet<>(state.getVictims());
        struck.add(Systems.enclosing(state, Component.class));
        for (int i = 0; i < state.getVictims().size(); i++) {
            if (state.getVictims().get(i) instanceof Component victim) {
                Optional<Part> spared =
                        onward.computeIfAbsent(Systems.behaviour(victim), CauseTraps::victimsOfFailure).stream()
                                .filter(next -> !struck.contains(next))
                                .findFirst();
                if (spared.isPresent()) {
                    String next = quoted(spared.get());
                    String message = "'fails' does not cascade: " + quoted(victim) + " takes " + next
                            + " with it when it fails by itself, but not when " + described(state)
                            + " fails it. For a cascade, name " + next + " here too.";
                    List<String> arguments = List.of(victim.getName());
                    return Optional.of(
                            new Finding(Severity.NOTE, Codes.NO_CASCADE, message, state, Literals.STATE__VICTIMS, i)
                                    .withArguments(arguments));
                }
            }
        }
        return Optional.empty();
    }

    /** None if some failed state has no victims: the author then tells a plain failure from one that spreads. */
    private static Set<Part> victimsOfFailure(Behaviour behaviour) {
        Set<Part> victims = new LinkedHashSet<>();
        if (behaviour instanceof StateSpace space) {
            for (State state : space.getStates()) {
                if (state.getLevel().signum() == 0) {
                    if (state.getVictims().isEmpty()) {
                        return Set.of();
                    }
                    victims.addAll(state.getVictims());
                }
            }
        }
        return victims;
    }
}
