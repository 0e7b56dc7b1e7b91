package org.cofault.dsl.ide.services;

import static org.cofault.dsl.ide.services.Fixes.fix;
import static org.cofault.dsl.ide.services.Fixes.region;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.Cause;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.Split;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.ModelValidator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The quick fixes that let a shock recur, change the split of a group, or add victims to a state. */
record CauseFixes(String text, SystemModel model) {
    Stream<Fix> recurring(EObject subject) {
        return subject instanceof CcfGroup group
                        && group.getCause() instanceof Shock shock
                        && works(shock, Literals.SHOCK__RECURRING, true)
                ? Stream.of(fix("Add 'recurring'", new Edit(region(shock).end(), 0, " recurring")))
                : Stream.empty();
    }

    Stream<Fix> split(EObject subject) {
        if (!(subject instanceof Parametric cause)) {
            return Stream.empty();
        }
        Optional<Region> written = NodeModelUtils.findNodesForFeature(cause, Literals.PARAMETRIC__SPLIT).stream()
                .map(Region::of)
                .findFirst();
        return Stream.of(cause.getSplit() == Split.RATE ? Split.HAZARD : Split.RATE)
                .filter(split -> works(cause, Literals.PARAMETRIC__SPLIT, split))
                .map(Split::getLiteral)
                .map(word -> written.map(old -> fix("Write 'split " + word + "'", new Edit(old, word)))
                        .orElseGet(() -> fix(
                                "Add 'split " + word + "'",
                                new Edit(region(cause).end(), 0, " split " + word))));
    }

    /** Whether the change leaves its group without errors, and brings no new kind of error elsewhere. */
    private boolean works(Cause cause, EAttribute feature, Object value) {
        if (!EcoreUtil.isAncestor(model, cause)) {
            return false;
        }
        EcoreUtil.Copier twins = new EcoreUtil.Copier();
        SystemModel copy = (SystemModel) twins.copy(model);
        twins.copyReferences();
        Set<String> before = errors(copy).map(Finding::code).collect(Collectors.toSet());
        twins.get(cause).eSet(feature, value);
        EObject group = twins.get(cause).eContainer();
        return errors(copy)
                .allMatch(error -> before.contains(error.code()) && !EcoreUtil.isAncestor(group, error.element()));
    }

    private static Stream<Finding> errors(SystemModel model) {
        return ModelValidator.validate(model).stream()
                .filter(finding -> finding.severity().blocks());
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
