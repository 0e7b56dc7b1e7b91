package org.cofault.dsl.ide.services;

import static org.cofault.dsl.ide.services.Fixes.fix;
import static org.cofault.dsl.ide.services.Fixes.region;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MeanTime;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.RepairableLaw;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The quick fixes that rewrite a shock, or add victims to a state. */
record CauseFixes(String text, Names names) {
    /** Each member with a chance doubles the number of shocks. */
    private static final int MOST_CHANCES = 4;

    /** The argument, if there is a fix, is the member whose repair rate ends the outage. */
    Stream<Fix> lastingShock(EObject subject, List<String> arguments) {
        CcfGroup group = (CcfGroup) subject;
        if (arguments.isEmpty() || holdsComment(group)) {
            return Stream.empty();
        }
        List<Part> members = group.getMembers().stream().map(Member::getPart).toList();
        Component slowest = (Component) named(members, arguments.get(0));
        Quantity given = ((RepairableLaw) Systems.behaviour(slowest)).getRepair();
        String repair =
                given instanceof MeanTime ? "1 / (" + Fixes.written(text, given) + ")" : Fixes.written(text, given);
        return Stream.of(fix(
                "Make '" + group.getName() + "' a component that is repaired at rate " + repair,
                rewrite(
                        group,
                        List.of(
                                "component " + Language.quote(group.getName()) + description(group) + " {",
                                "  state absent level 1 initial",
                                "  state present level 0 fails " + listed(members),
                                "  transition absent -> present rate "
                                        + Fixes.written(text, ((Shock) group.getCause()).getRate()),
                                "  transition present -> absent rate " + repair,
                                "}"))));
    }

    /** The argument names the shock. The arrivals that hit each set of members are independent Poisson streams. */
    Stream<Fix> singleShock(SystemModel model, List<String> arguments) {
        CcfGroup group = named(Systems.declared(model, CcfGroup.class), arguments.get(0));
        List<Member> chancy = group.getMembers().stream()
                .filter(member -> member.getChance() != null)
                .toList();
        // A product with a parameter would cut its tie to that parameter.
        if (!(((Shock) group.getCause()).getRate() instanceof Literal rate)
                || !chancy.stream().allMatch(member -> member.getChance() instanceof Literal)
                || chancy.size() > MOST_CHANCES
                || holdsComment(group)) {
            return Stream.empty();
        }
        List<String> shocks = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int hits = (1 << chancy.size()) - 1; hits >= 0; hits--) {
            List<Part> struck = new ArrayList<>();
            BigDecimal share = rate.getValue();
            for (Member member : group.getMembers()) {
                int position = chancy.indexOf(member);
                boolean hit = position < 0 || (hits >> (chancy.size() - 1 - position) & 1) == 1;
                BigDecimal chance = position < 0 ? BigDecimal.ONE : Systems.nominal(member.getChance());
                share = share.multiply(hit ? chance : BigDecimal.ONE.subtract(chance));
                if (hit) {
                    struck.add(member.getPart());
                }
            }
            if (!struck.isEmpty() && share.signum() > 0) {
                String name = names.unused(group.getName() + "_" + (shocks.size() + 1), taken);
                shocks.add("ccf " + Language.quote(name) + description(group) + " of " + listed(struck)
                        + " : shock(rate = "
                        + share.stripTrailingZeros()
                                .toString()
                                .replace('E', 'e')
                                .replace("+", "") + ")");
            }
        }
        return Stream.of(fix("Let every arrival count: write a shock for each set of members", rewrite(group, shocks)));
    }

    /** The argument names the victim that propagates. */
    Stream<Fix> noCascade(EObject subject, List<String> arguments) {
        State state = (State) subject;
        Component victim = (Component) named(state.getVictims(), arguments.get(0));
        Set<Part> struck = new HashSet<>(state.getVictims());
        struck.add(Systems.enclosing(state, Component.class));
        List<Part> spared = ((StateSpace) Systems.behaviour(victim))
                .getStates().stream()
                        .filter(failed ->
                                failed.getLevel() != null && failed.getLevel().signum() == 0)
                        .flatMap(failed -> failed.getVictims().stream())
                        .filter(next -> !struck.contains(next))
                        .distinct()
                        .toList();
        return spared.isEmpty()
                ? Stream.empty()
                : Stream.of(fix(
                        "Also fail the victims of '" + victim.getName() + "'",
                        new Edit(region(state).end(), 0, ", " + listed(spared))));
    }

    private Edit rewrite(CcfGroup group, List<String> lines) {
        return new Edit(region(group), String.join(Fixes.lineEnd(text), lines));
    }

    /** Rewriting the declaration would lose it. */
    private boolean holdsComment(CcfGroup group) {
        return Token.split(Fixes.written(text, group)).stream().anyMatch(token -> token.kind() == Token.Kind.COMMENT);
    }

    private static String description(CcfGroup group) {
        return NodeModelUtils.findNodesForFeature(group, Literals.NAMED_ELEMENT__DESCRIPTION).stream()
                .map(node -> " " + node.getText().strip())
                .collect(Collectors.joining());
    }

    private static String listed(List<Part> parts) {
        return parts.stream().map(part -> Language.quote(part.getName())).collect(Collectors.joining(", "));
    }

    private static <T extends NamedElement> T named(List<T> elements, String name) {
        return elements.stream()
                .filter(element -> element.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
