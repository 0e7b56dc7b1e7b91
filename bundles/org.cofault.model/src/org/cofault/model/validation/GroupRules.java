package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.quoted;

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
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Split;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Essence;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The members of common-cause groups, the victims of states and the dependents of dependencies. */
record GroupRules(Findings findings) {
    void check(Elements elements) {
        Map<Part, CcfGroup> parametricGroups = new HashMap<>();
        for (CcfGroup group : elements.of(CcfGroup.class)) {
            List<Member> members = distinct(elements, group, group.getMembers());
            if (group.getCause() instanceof Parametric cause) {
                checkParametric(group, members, parametricGroups);
                new FactorRules(findings).check(cause, group.getMembers().size());
            }
        }
        elements.of(State.class).forEach(this::checkVictims);
        for (Dependency dependency : elements.of(Dependency.class)) {
            for (Member member : distinct(elements, dependency, dependency.getDependents())) {
                if (member.getPart() == dependency.getTrigger()) {
                    findings.warning(
                            Codes.SELF_DEPENDENCY,
                            quoted(member.getPart()) + " depends on itself, which has no effect.",
                            "Remove it here.",
                            member);
                }
            }
        }
    }

    private void checkVictims(State state) {
        Set<Part> seen = new HashSet<>();
        for (int i = 0; i < state.getVictims().size(); i++) {
            Part victim = state.getVictims().get(i);
            if (!seen.add(victim)) {
                String message = quoted(victim) + " is already a victim of " + described(state) + ".";
                findings.add(
                        new Finding(Severity.ERROR, Codes.DUPLICATE_MEMBER, message, state, Literals.STATE__VICTIMS, i)
                                .withAdvice(Advice.of("Name it once.")));
            }
        }
    }

    private List<Member> distinct(Elements elements, NamedDeclaration owner, List<Member> members) {
        Map<Part, Member> byPart = new LinkedHashMap<>();
        for (Member member : members) {
            if (elements.declares(member.getPart()) && byPart.putIfAbsent(member.getPart(), member) != null) {
                findings.error(
                        Codes.DUPLICATE_MEMBER,
                        quoted(member.getPart()) + " is already in " + described(owner) + ".",
                        "Name it once.",
                        member);
            }
        }
        return List.copyOf(byPart.values());
    }

    private void checkParametric(CcfGroup group, List<Member> members, Map<Part, CcfGroup> parametricGroups) {
        if (group.getMembers().size() == 1) {
            findings.error(Codes.GROUP_SIZE, "A parametric group needs at least 2 members.", "Add one.", group);
        }
        Component first = null;
        for (Member member : members) {
            CcfGroup other = parametricGroups.putIfAbsent(member.getPart(), group);
            if (other != null) {
                findings.error(
                        Codes.OVERLAPPING_GROUPS,
                        quoted(member.getPart()) + " is already in the parametric group " + quoted(other) + ".",
                        "Merge the groups, or model one of them as a shock.",
                        member);
            }
            if (member.getChance() != null) {
                findings.error(
                        Codes.GROUP_MEMBER,
                        "'at' belongs to shocks; in a parametric group the factors give the chances.",
                        "Remove it.",
                        member.getChance());
            }
            if (!(member.getPart() instanceof Component component)) {
                findings.error(
                        Codes.GROUP_MEMBER,
                        "A parametric group takes only components, not " + described(member.getPart()) + ".",
                        "Name its components, or use a shock.",
                        member);
            } else if (canFail(member, component)) {
                if (first == null) {
                    first = component;
                } else {
                    checkAlike(member, first, component);
                }
            }
        }
    }

    private boolean canFail(Member member, Component component) {
        Behaviour behaviour = Systems.behaviour(component);
        if (behaviour instanceof StateSpace space
                && space.getStates().stream()
                        .map(State::getLevel)
                        .allMatch(level -> level != null && level.signum() > 0)) {
            findings.error(
                    Codes.GROUP_MEMBER,
                    quoted(component) + " has no state at level 0, so it has no failures to share. "
                            + "Add such a state, or use a shock.",
                    member);
            return false;
        }
        return behaviour != null;
    }

    private void checkAlike(Member member, Component first, Component component) {
        boolean staggers = ((Parametric) ((CcfGroup) member.eContainer()).getCause()).getSplit() != Split.PROBABILITY;
        EStructuralFeature[] own = {Literals.LAW__FAILSTART, staggers ? Literals.TESTED_LAW__FIRST : null};
        if (!Essence.of(Systems.behaviour(first), own).equals(Essence.of(Systems.behaviour(component), own))) {
            findings.error(
                    Codes.UNLIKE_MEMBERS,
                    quoted(component) + " does not behave like " + quoted(first)
                            + ", as the members of a parametric group must.",
                    "Give them one type, or use a shock.",
                    member);
        }
    }
}
