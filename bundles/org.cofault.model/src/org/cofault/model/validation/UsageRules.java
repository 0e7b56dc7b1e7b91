package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;
import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.quoted;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.IndexVariable;
import org.cofault.model.mss.NameReference;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.query.Criteria;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** Warns of declarations that cannot affect the top. */
record UsageRules(Findings findings) {
    /** For the model as written. */
    void checkMentions(Elements written) {
        Set<EObject> mentioned = new HashSet<>();
        written.of(ParameterReference.class).forEach(reference -> mentioned.add(reference.getParameter()));
        written.of(NameReference.class).forEach(reference -> mentioned.add(reference.getTarget()));

        written.of(Criterion.class)
                .forEach(criterion -> mentioned.add(
                        Criteria.parameter(written.model(), criterion).orElse(null)));
        written.of(Component.class).forEach(component -> mentioned.add(component.getType()));
        written.of(Assembly.class).forEach(assembly -> mentioned.add(assembly.getSubsystem()));
        for (NamedDeclaration declaration : written.of(NamedDeclaration.class)) {
            String code = declaration instanceof ComponentType
                    ? Codes.UNUSED_TYPE
                    : declaration instanceof Subsystem
                            ? Codes.UNUSED_SUBSYSTEM
                            : declaration instanceof Parameter ? Codes.UNUSED_PARAMETER : null;
            if (code != null && !mentioned.contains(declaration) && !(declaration instanceof IndexVariable)) {
                findings.warning(
                        code,
                        capitalised(described(declaration)) + " is never used.",
                        "Use it or remove it.",
                        declaration);
            }
        }
    }

    void check(Elements elements, Structure structure) {
        Optional<Part> top = Systems.top(elements.model());
        List<Part> roots = new ArrayList<>(top.stream().toList());
        Stream.concat(elements.of(Route.class).stream(), elements.of(Analysis.class).stream())
                .flatMap(user -> user.eContents().stream())
                .filter(PartReference.class::isInstance)
                .forEach(reference -> roots.add(((PartReference) reference).getPart()));
        // The inputs of an unused part go with it and need no warning of their own.
        List<Part> loose = elements.of(Part.class).stream()
                .filter(part -> !structure.of(part).isInput)
                .toList();
        if (new HashSet<>(roots).containsAll(loose)) {
            return;
        }
        Set<Object> used = influences(elements, structure).reach(roots);
        for (Part part : loose) {
            if (!used.contains(part) && !used.contains(expression(part))) {
                findings.warning(
                        Codes.UNUSED_PART,
                        capitalised(described(part)) + " cannot affect "
                                + top.map(own -> "the top " + quoted(own)).orElse("any sequence") + ".",
                        "Make it an input of a block or gate, or remove it.",
                        part);
            }
        }
    }

    private static Expression expression(Part part) {
        return part instanceof Composite composite ? composite.getExpression() : null;
    }

    /** Leads from each node to what can affect it. */
    private static Graph<Object> influences(Elements elements, Structure structure) {
        Graph<Object> graph = new Graph<>();
        for (EObject node : structure.bottomUp()) {
            Structure.inputs(node).forEach(input -> graph.add(node, input));
            if (node instanceof Component component && Systems.behaviour(component) instanceof StateSpace space) {
                space.getStates().forEach(state -> state.getVictims().forEach(victim -> graph.add(victim, component)));
            }
        }
        for (Dependency dependency : elements.of(Dependency.class)) {
            dependency.getDependents().forEach(dependent -> graph.add(dependent.getPart(), dependency.getTrigger()));
        }
        for (Restriction restriction : elements.of(Restriction.class)) {
            for (PartReference member : restriction.getParts()) {
                graph.add(member.getPart(), restriction);
                graph.add(restriction, member.getPart());
            }
        }
        for (Crew crew : elements.of(Crew.class)) {
            for (PartReference member : crew.getParts()) {
                graph.add(member.getPart(), crew);
                graph.add(crew, member.getPart());
            }
        }
        if (!elements.of(Spare.class).isEmpty()) {
            addClaims(structure, graph);
        }
        return graph;
    }

    /** A spare gate affects all below its spares by claiming them, and so affects its rivals too. */
    private static void addClaims(Structure structure, Graph<Object> graph) {
        for (EObject node : structure.bottomUp()) {
            graph.add(node, new Waking(node));
            List<EObject> inputs = Structure.inputs(node);
            for (int i = 0; i < inputs.size(); i++) {
                graph.add(new Waking(inputs.get(i)), node instanceof Spare && i > 0 ? node : new Waking(node));
            }
        }
    }

    /** The moment at which a node is put to use. */
    private record Waking(EObject node) {}
}
