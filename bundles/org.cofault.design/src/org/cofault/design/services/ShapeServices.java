package org.cofault.design.services;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cofault.design.shapes.Junction;
import org.cofault.design.shapes.Mention;
import org.cofault.design.shapes.Outline;
import org.cofault.design.shapes.Phrases;
import org.cofault.design.shapes.Scope;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.Top;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** Tells the viewpoint which shapes and edges there are. */
public class ShapeServices {
    /** Whether the element can have a block diagram or a fault tree. */
    public boolean hasStructure(EObject element) {
        return Scope.is(element) || element instanceof Composite;
    }

    public boolean isInSubsystem(EObject element) {
        return Scope.of(element) instanceof Subsystem;
    }

    /** The shapes directly within a block diagram, or else within one of its frames. */
    public List<EObject> children(EObject shown, Boolean diagram) {
        if (!diagram) {
            return inputShapes(shown);
        }
        return Scope.is(shown) ? Outline.of(shown).roots() : List.of(shown);
    }

    public List<EObject> inputShapes(EObject shape) {
        return Outline.slotsIn(shape).stream().map(Outline.of(shape)::shapeOf).toList();
    }

    public boolean isFrame(EObject shape) {
        return shape instanceof Composite || shape instanceof Operation || shape instanceof Network;
    }

    /** All that the diagram of a system, a subsystem, a block or a gate draws of the structure. */
    public List<EObject> shapes(EObject shown) {
        return Scope.is(shown) ? Outline.of(shown).shapes() : Outline.of(shown).shapesFrom(shown);
    }

    public List<Expression> slots(EObject shown) {
        return Outline.of(shown).slots();
    }

    /** The groups, crews, dependencies and restrictions that concern a shape of the diagram. */
    public List<NamedDeclaration> relations(EObject shown) {
        Set<EObject> drawn = new HashSet<>(shapes(shown));
        return Scope.declared(shown, NamedDeclaration.class).stream()
                .filter(each -> isGroup(each) || each instanceof Dependency || each instanceof Restriction)
                .filter(each -> Scope.is(shown)
                        || members(each).stream().map(this::mentioned).anyMatch(drawn::contains)
                        || each instanceof Dependency && drawn.contains(mentioned(each)))
                .toList();
    }

    public boolean isGroup(EObject element) {
        return element instanceof CcfGroup || element instanceof Crew;
    }

    /** The members, dependents or parts of a relation. */
    public List<EObject> members(EObject relation) {
        return relation.eContents().stream()
                .filter(content -> content instanceof Member || content instanceof PartReference)
                .toList();
    }

    /** The arguments by which instances share parts. */
    public List<Argument> sharings(EObject shown) {
        return Scope.declared(shown, Assembly.class).stream()
                .flatMap(instance -> instance.getArguments().stream())
                .filter(argument -> Mention.in(argument).part() != null)
                .toList();
    }

    /** The subsystems that can have an instance at a place. */
    public List<Subsystem> subsystems(EObject place) {
        return Systems.files(Systems.enclosing(place, SystemModel.class)).stream()
                .flatMap(file -> Systems.declared(file, Subsystem.class).stream())
                .filter(subsystem -> subsystem != Scope.of(place))
                .toList();
    }

    public EObject shape(Expression slot) {
        return Outline.of(slot).shapeOf(slot);
    }

    public EObject owner(Expression slot) {
        return Outline.ownerOf(slot);
    }

    /** The shape that follows this one in a chain, if any. */
    public List<EObject> successor(EObject shape) {
        Expression slot = Outline.of(shape).slotOf(shape);
        if (slot == null || !Junction.isChain(slot.eContainer())) {
            return List.of();
        }
        List<Expression> chain = ((Operation) slot.eContainer()).getInputs();
        return chain.stream()
                .skip(chain.indexOf(slot) + 1L)
                .limit(1)
                .map(this::shape)
                .toList();
    }

    public List<EObject> junctions(EObject frame, Boolean start) {
        return Junction.in(frame).stream()
                .filter(junction -> junction.start() == start)
                .map(Junction::anchor)
                .toList();
    }

    /** The anchor of the junction before or after a slot; null if it has none. */
    public EObject junction(Expression slot, Boolean before) {
        Junction junction = before ? Junction.before(slot) : Junction.after(slot);
        return junction == null ? null : junction.anchor();
    }

    /** Tells apart the two junctions that may share an anchor. */
    public boolean meets(Expression slot, Boolean before, Boolean start) {
        Junction junction = before ? Junction.before(slot) : Junction.after(slot);
        return junction != null && junction.start() == start;
    }

    public boolean isLinked(EObject slot) {
        return slot.eContainer() instanceof Link;
    }

    public boolean isOneWay(EObject slot) {
        return slot.eContainer() instanceof Link link && !link.isTwoWay();
    }

    public List<EObject> table(EObject frame) {
        return Outline.body(frame) instanceof Table table ? List.of(table) : List.of();
    }

    /** The declarations that have no shape of their own in a fault tree, or else in a block diagram. */
    public List<Declaration> settings(EObject scope, Boolean tree) {
        return Scope.declared(scope, Declaration.class).stream()
                .filter(each -> !(each instanceof Part
                        || each instanceof Top
                        || isGroup(each)
                        || tree && (each instanceof Dependency || each instanceof Restriction)))
                .toList();
    }

    /** The states behind a component or a type; null if it has a law, or if they lie in another file. */
    public StateSpace stateSpace(EObject shape) {
        Behaviour behaviour = Outline.partOf(shape) instanceof Component component
                ? Systems.behaviour(component)
                : shape instanceof ComponentType type ? type.getBehaviour() : null;
        return behaviour instanceof StateSpace space && space.eResource() == shape.eResource() ? space : null;
    }

    public List<State> ownStates(EObject line) {
        StateSpace space = stateSpace(line);
        return space != null && space.eContainer() == line ? space.getStates() : List.of();
    }

    /** The shape where the edge of a member, a trigger or a restricted part ends; null if there is none. */
    public EObject mentioned(EObject holder) {
        return Outline.of(holder).endOf(Mention.in(holder).part());
    }

    public List<EObject> propagatesTo(EObject shape) {
        StateSpace space = shape instanceof Component ? stateSpace(shape) : null;
        return space == null
                ? List.of()
                : space.getStates().stream()
                        .flatMap(state -> Mention.victimsOf(state).stream())
                        .map(victim -> Outline.of(shape).endOf(victim.part()))
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList();
    }

    /** The name of the symbol in a fault tree. */
    public String symbol(EObject shape) {
        if (shape instanceof Assembly || shape instanceof FormalPart) {
            return shape instanceof Assembly ? "instance" : "shared";
        } else if (shape instanceof Component || shape instanceof PartReference) {
            return shape instanceof Component ? "event" : "transfer";
        }
        return Phrases.keyword(shape instanceof Composite ? Outline.body(shape) : shape);
    }
}
