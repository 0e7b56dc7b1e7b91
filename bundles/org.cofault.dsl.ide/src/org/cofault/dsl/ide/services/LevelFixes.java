package org.cofault.dsl.ide.services;

import static org.cofault.dsl.ide.services.Fixes.fix;
import static org.cofault.dsl.ide.services.Fixes.region;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Combination;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** The quick fixes that write a level or a demand. */
record LevelFixes(String text, SystemModel model) {
    /** The arguments are the level that the series could have, then the positions of the inputs that cap it. */
    Stream<Fix> cappedSeries(EObject input, List<String> arguments) {
        String level = arguments.get(0);
        List<Expression> caps = arguments.stream()
                .skip(1)
                .map(Integer::valueOf)
                .map(((Operation) input.eContainer()).getInputs()::get)
                .toList();
        Set<Behaviour> laws = laws(caps);
        if (laws.isEmpty()) {
            return Stream.of(fix(
                    "Let level " + level + " through while " + (caps.size() == 1 ? "it works" : "they work"),
                    caps.stream()
                            .map(cap -> Fixes.replaceWord(
                                    text,
                                    region(cap),
                                    "table(" + Fixes.written(text, cap) + ") { when 0 then 0 otherwise " + level
                                            + " }"))));
        }
        NamedDeclaration first = (NamedDeclaration) laws.iterator().next().eContainer();
        String owners = (first instanceof ComponentType ? "the type '" : "'") + first.getName() + "'"
                + (laws.size() == 1 ? "" : " and " + (laws.size() - 1) + " more");
        return Stream.of(
                fix("Give " + owners + " level " + level, withLevel(laws, level)),
                fix("Keep " + owners + " at level 1", withLevel(laws, "1")));
    }

    /** The arguments are the top's best level and its lowest above 0. */
    Stream<Fix> noDemand(List<String> arguments) {
        return Stream.of(
                fix("Demand the full level: " + arguments.get(0), demand(arguments.get(0))),
                fix("Keep the lowest level as the demand: " + arguments.get(1), demand(arguments.get(1))));
    }

    private Edit demand(String level) {
        return Fixes.inAnalysis(text, model, "demand " + level);
    }

    private Stream<Edit> withLevel(Set<Behaviour> laws, String level) {
        return laws.stream().map(law -> region(law).end()).map(end -> {
            boolean touches = end < text.length() && Character.isJavaIdentifierPart(text.charAt(end));
            return new Edit(end, 0, " level " + level + (touches ? " " : ""));
        });
    }

    /** The laws below the inputs; none if a gate is among them, since no level passes through it. */
    private Set<Behaviour> laws(List<Expression> inputs) {
        Set<Behaviour> laws = new LinkedHashSet<>();
        Set<EObject> seen = new HashSet<>();
        Deque<EObject> open = new ArrayDeque<>(inputs);
        while (!open.isEmpty()) {
            EObject node = open.remove();
            if (!seen.add(node)) {
                continue;
            }
            if (node instanceof Component component) {
                laws.add(Systems.behaviour(component));
            } else if (node instanceof PartReference reference) {
                open.add(reference.getPart());
            } else if (node instanceof Composite composite) {
                open.add(composite.getExpression());
            } else if (node instanceof Combination || node instanceof Needs) {
                open.addAll(((Operation) node).getInputs());
            } else {
                return Set.of();
            }
        }
        addGroupMates(laws);
        return laws;
    }

    /** The members of a parametric group must stay alike. */
    private void addGroupMates(Set<Behaviour> laws) {
        for (CcfGroup group : Systems.declared(model, CcfGroup.class)) {
            if (group.getCause() instanceof Parametric) {
                List<Behaviour> mates = group.getMembers().stream()
                        .map(member -> Systems.behaviour((Component) member.getPart()))
                        .filter(mate -> mate instanceof Law law && law.getLevel() == null)
                        .toList();
                if (mates.stream().anyMatch(laws::contains)) {
                    laws.addAll(mates);
                }
            }
        }
    }
}
