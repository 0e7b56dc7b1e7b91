package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;
import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.quoted;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Transition;
import org.cofault.model.query.Couplings;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** Where the order of failures matters, each part has two states. Only under spare gates may it be repaired. */
record DynamicRules(Findings findings, Couplings couplings) {
    void check(Elements elements, Structure structure) {
        Map<EObject, EObject> region = region(elements);
        region.forEach(this::checkAllowed);
        checkRestoring(elements, region);
        for (State state : elements.of(State.class)) {
            for (int i = 0; i < state.getVictims().size(); i++) {
                Part victim = state.getVictims().get(i);
                if (region.containsKey(victim)) {
                    String message = quoted(victim) + " cannot be the victim of a state, because "
                            + described(region.get(victim)) + " depends on when it fails.";
                    findings.add(new Finding(
                                    Severity.ERROR, Codes.DYNAMIC_VICTIM, message, state, Literals.STATE__VICTIMS, i)
                            .withAdvice(Advice.of("Use a dependency instead.")));
                }
            }
        }
        checkTriggers(elements, structure, region.keySet());
    }

    /** The nodes whose time of failure matters, each with a dynamic gate or restriction that makes it so. */
    private Map<EObject, EObject> region(Elements elements) {
        Map<EObject, EObject> region = new LinkedHashMap<>();
        Deque<Map.Entry<EObject, EObject>> open = new ArrayDeque<>();
        for (Operation gate : elements.of(Operation.class)) {
            if (OperationKind.of(gate).isDynamic() && !couplings.restores(gate)) {
                Structure.inputs(gate).forEach(input -> open.add(Map.entry(input, gate)));
            }
        }
        for (Restriction restriction : elements.of(Restriction.class)) {
            restriction.getParts().forEach(member -> open.add(Map.entry(member.getPart(), restriction)));
        }
        Map<EObject, List<Part>> triggers = new HashMap<>();
        for (Dependency dependency : elements.of(Dependency.class)) {
            for (Member dependent : dependency.getDependents()) {
                triggers.computeIfAbsent(dependent.getPart(), part -> new ArrayList<>())
                        .add(dependency.getTrigger());
            }
        }
        while (!open.isEmpty()) {
            Map.Entry<EObject, EObject> entry = open.remove();
            EObject node = entry.getKey();
            EObject reason = entry.getValue();
            if (region.putIfAbsent(node, reason) == null) {
                Structure.inputs(node).forEach(input -> open.add(Map.entry(input, reason)));
                triggers.getOrDefault(node, List.of()).forEach(trigger -> open.add(Map.entry(trigger, reason)));
            }
        }
        return region;
    }

    private void checkRestoring(Elements elements, Map<EObject, EObject> region) {
        Set<EObject> seen = new HashSet<>(region.keySet());
        for (Spare gate : elements.of(Spare.class)) {
            Deque<EObject> open = new ArrayDeque<>(couplings.restores(gate) ? Structure.inputs(gate) : List.of());
            while (!open.isEmpty()) {
                EObject node = open.remove();
                if (!seen.add(node)) {
                    continue;
                }
                open.addAll(Structure.inputs(node));
                if (!(node instanceof Component component)) {
                    checkAllowed(node, gate);
                } else if (!(Systems.behaviour(component) instanceof Law law) || law instanceof FormulaLaw) {
                    findings.error(
                            Codes.DYNAMIC_COMPONENT,
                            capitalised(described(gate)) + " depends on when " + quoted(component)
                                    + " fails, so that component needs a law, such as exponential or repairable.",
                            component);
                }
            }
        }
    }

    private void checkAllowed(EObject node, EObject reason) {
        if (node instanceof Component component) {
            Behaviour behaviour = Systems.behaviour(component);
            if (behaviour instanceof StateSpace || isRenewed(behaviour)) {
                findings.error(
                        Codes.DYNAMIC_COMPONENT,
                        capitalised(described(reason)) + " depends on when " + quoted(component)
                                + " fails, so that component needs a fixed, exponential, weibull or lognormal law.",
                        component);
            } else if (couplings.reasons().containsKey(component)) {
                findings.error(
                        Codes.DYNAMIC_COMPONENT,
                        capitalised(described(reason)) + " depends on the order in which " + quoted(component)
                                + " fails, which Cofault cannot analyse together with "
                                + described(couplings.reasons().get(component)) + ", where failures come and go.",
                        "Use 'and' or 'or' in its place.",
                        component);
            }
        } else if (OperationKind.is(node, kind -> !kind.hasFailureTime())
                || node instanceof Operation operation && operation.getInputs().isEmpty()) {
            findings.error(
                    Codes.DYNAMIC_OPERATION,
                    "'" + Wording.kind(node) + "' is not allowed here, because " + described(reason)
                            + " depends on when it fails. "
                            + "Use and, or, vote, series, parallel, needs or a dynamic gate.",
                    node);
        }
    }

    private void checkTriggers(Elements elements, Structure structure, Set<EObject> region) {
        List<Dependency> dependencies = elements.of(Dependency.class);
        if (dependencies.isEmpty()) {
            return;
        }
        Map<EObject, EObject> recoveries = passingPropagations(elements);
        for (EObject node : structure.bottomUp()) {
            if (OperationKind.is(node, OperationKind::mayRise)
                    || node instanceof Component component && canRecover(component)) {
                recoveries.put(node, node);
            }
            for (EObject input : Structure.inputs(node)) {
                recoveries.computeIfAbsent(node, key -> recoveries.get(input));
            }
        }
        for (Dependency dependency : dependencies) {
            EObject cause = recoveries.get(dependency.getTrigger());
            // Inside the region, the stricter rules have already named the cause.
            if (cause != null && !region.contains(dependency.getTrigger())) {
                findings.error(
                        Codes.TRIGGER_RECOVERS,
                        "A trigger must fail for good, but " + quoted(dependency.getTrigger()) + " can recover"
                                + (cause == dependency.getTrigger() ? "" : " through " + described(cause))
                                + ". For an effect that ends with its cause, make it an input of the dependents.",
                        dependency,
                        Literals.DEPENDENCY__TRIGGER);
            }
        }
    }

    /** The victims that a Markov component lets go again, each with that component. */
    private static Map<EObject, EObject> passingPropagations(Elements elements) {
        Map<EObject, EObject> released = new HashMap<>();
        for (Component component : elements.of(Component.class)) {
            for (Transition transition : transitions(component)) {
                for (Part victim : transition.getSource().getVictims()) {
                    if (!transition.getTarget().getVictims().contains(victim)) {
                        released.put(victim, component);
                    }
                }
            }
        }
        return released;
    }

    /** Whether the component can leave level 0. */
    static boolean canRecover(Component component) {
        return isRenewed(Systems.behaviour(component))
                || transitions(component).stream()
                        .anyMatch(
                                transition -> transition.getSource().getLevel().signum() == 0
                                        && transition.getTarget().getLevel().signum() > 0);
    }

    private static List<Transition> transitions(Component component) {
        return Systems.behaviour(component) instanceof StateSpace space ? space.getTransitions() : List.of();
    }

    private static boolean isRenewed(Behaviour behaviour) {
        return behaviour instanceof Law law && LawKind.of(law).recovers();
    }
}
