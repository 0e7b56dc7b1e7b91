package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;
import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.quoted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.ExponentialLaw;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.RepairableLaw;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.Split;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.TestedLaw;
import org.cofault.model.query.Couplings;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** Crews, recurring shocks, rates of groups and failures to start stand only where they have a meaning. */
record RepairRules(Findings findings) {
    void checkMembers(Elements elements) {
        Map<Part, Crew> crews = new HashMap<>();
        elements.of(Crew.class).forEach(crew -> checkCrew(elements, crew, crews));
        for (CcfGroup group : elements.of(CcfGroup.class)) {
            if (Couplings.isRecurring(group)) {
                checkRecurring(elements, group);
            } else if (group.getCause() instanceof Parametric cause && cause.getSplit() == Split.RATE) {
                checkRateSplit(group, cause);
            }
        }
    }

    /** For a model whose elements are sound. */
    void check(Elements elements, Couplings couplings) {
        for (CcfGroup group : elements.of(CcfGroup.class)) {
            if (group.getCause() instanceof Parametric && !couplings.isChained(group)) {
                checkUnchained(group, couplings);
            }
        }
        Set<Expression> shared = sharedInputs(elements);
        shared.stream()
                .filter(input -> couplings.restores(input.eContainer()))
                .forEach(input -> findings.error(
                        Codes.SHARED_SPARE,
                        capitalised(described(Structure.node(input)))
                                + " is a spare of several gates, and with repair it is not defined which of them"
                                + " gets it.",
                        "Give each gate its own spare, or use 'needs' for a pool that always runs.",
                        input));
        checkStarts(elements, couplings, shared);
    }

    private void checkCrew(Elements elements, Crew crew, Map<Part, Crew> crews) {
        if (crew.getSize() < 1) {
            findings.error(
                    Codes.VALUE_RANGE,
                    "The size of a crew must be 1 or more, not " + crew.getSize() + ".",
                    crew,
                    Literals.CREW__SIZE);
        }
        for (PartReference member : crew.getParts()) {
            Part part = member.getPart();
            if (!elements.declares(part)
                    || part instanceof Component component && Systems.behaviour(component) == null) {
                continue;
            }
            Crew other = crews.putIfAbsent(part, crew);
            if (!(behaviour(part) instanceof RepairableLaw)) {
                findings.error(
                        Codes.CREW_MEMBER,
                        "A crew repairs only components with a 'repairable' law, and " + described(part) + " has none.",
                        part instanceof Component ? "Give it one, or leave it out." : "Name its components.",
                        member);
            } else if (other != null) {
                findings.error(
                        Codes.DUPLICATE_MEMBER,
                        quoted(part) + " is already repaired by " + described(other) + ".",
                        "Name it once.",
                        member);
            }
        }
    }

    private void checkRecurring(Elements elements, CcfGroup group) {
        if (((Shock) group.getCause()).getProbability() != null) {
            findings.error(
                    Codes.RECURRING_SHOCK,
                    "A shock with a probability has happened at time 0 or never, so it cannot recur.",
                    "Give it a rate, or remove 'recurring'.",
                    group.getCause());
        }
        for (Member member : group.getMembers()) {
            Behaviour behaviour = behaviour(member.getPart());
            if (elements.declares(member.getPart()) && !(member.getPart() instanceof Component)) {
                findings.error(
                        Codes.RECURRING_SHOCK,
                        "What a recurring shock hits is repaired by its own law, and " + described(member.getPart())
                                + " has none.",
                        "Name its components.",
                        member);
            } else if (behaviour instanceof FormulaLaw) {
                findings.error(
                        Codes.RECURRING_SHOCK,
                        "The formula of " + quoted(member.getPart()) + " does not say how it is repaired after a hit.",
                        "Give it a law.",
                        member);
            } else if (behaviour instanceof StateSpace space
                    && !space.getTransitions().isEmpty()
                    && space.getStates().stream()
                                    .filter(state -> state.getLevel() != null
                                            && state.getLevel().signum() == 0)
                                    .count()
                            != 1) {
                findings.error(
                        Codes.RECURRING_SHOCK,
                        "A hit puts " + quoted(member.getPart())
                                + " into its state at level 0, so it must have exactly one.",
                        "Change its states.",
                        member);
            }
        }
    }

    private void checkRateSplit(CcfGroup group, Parametric cause) {
        group.getMembers().stream()
                .map(Member::getPart)
                .filter(part -> behaviour(part) != null)
                .limit(1)
                .filter(part -> !(behaviour(part) instanceof ExponentialLaw
                        || behaviour(part) instanceof RepairableLaw
                        || behaviour(part) instanceof TestedLaw))
                .forEach(part -> findings.error(
                        Codes.SPLIT_RATE,
                        "'split rate' shares out one constant failure rate, and " + quoted(part) + " has none.",
                        "Use 'split hazard', or an exponential, repairable or tested law.",
                        cause,
                        Literals.PARAMETRIC__SPLIT));
    }

    private void checkUnchained(CcfGroup group, Couplings couplings) {
        group.getMembers().stream()
                .map(member -> (Component) member.getPart())
                .filter(member -> couplings.reasons().containsKey(member)
                        && (DynamicRules.canRecover(member)
                                || Systems.behaviour(member) instanceof StateSpace space
                                        && !space.getTransitions().isEmpty()))
                .limit(1)
                .forEach(member -> findings.error(
                        Codes.SPLIT_RATE,
                        capitalised(described(couplings.reasons().get(member))) + " needs to know when "
                                + quoted(member) + " fails, but " + described(group)
                                + " shares out only the probability of being failed.",
                        Systems.behaviour(member) instanceof Law
                                ? "Add 'split rate'."
                                : "Make the group a recurring shock.",
                        group.getCause()));
    }

    private void checkStarts(Elements elements, Couplings couplings, Set<Expression> shared) {
        Set<Behaviour> started = new HashSet<>();
        for (Component component : elements.of(Component.class)) {
            if (Systems.behaviour(component) instanceof Law law && law.getFailstart() != null) {
                List<Couplings.Berth> berths = couplings.berths(component);
                if (berths.stream().anyMatch(berth -> berth.position() > 0) || couplings.isStandby(component)) {
                    started.add(law);
                }
                if (!couplings.isStandby(component)
                        && berths.stream()
                                .flatMap(berth -> berth.ahead().stream())
                                .anyMatch(shared::contains)) {
                    findings.error(
                            Codes.SHARED_SPARE,
                            quoted(component)
                                    + " may fail to start and stands behind a spare that gates share, which Cofault"
                                    + " cannot analyse.",
                            "Put it ahead of the shared spare, or remove 'failstart'.",
                            component);
                }
            }
        }
        elements.of(Law.class).stream()
                .filter(law -> law.getFailstart() != null && !started.contains(law))
                .forEach(law -> findings.warning(
                        Codes.FAILSTART_UNUSED,
                        "This 'failstart' has no effect: no spare gate ever starts " + described(law.eContainer())
                                + ".",
                        "Make it a spare, as in 'coldspare(main, backup)', or remove it.",
                        law.getFailstart()));
    }

    private static Set<Expression> sharedInputs(Elements elements) {
        Map<EObject, List<Expression>> uses = new LinkedHashMap<>();
        elements.of(Spare.class).forEach(gate -> gate.getInputs()
                .forEach(input -> uses.computeIfAbsent(Structure.node(input), key -> new ArrayList<>())
                        .add(input)));
        return uses.values().stream()
                .filter(own -> own.size() > 1)
                .flatMap(List::stream)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Behaviour behaviour(Part part) {
        return part instanceof Component component ? Systems.behaviour(component) : null;
    }
}
