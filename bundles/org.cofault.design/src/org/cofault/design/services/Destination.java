package org.cofault.design.services;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.cofault.design.shapes.Outline;
import org.cofault.design.shapes.Scope;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Block;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Gate;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.mss.Transfer;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/**
 * A diagram that a double click leads to.
 *
 * @param shown the element that it is about, which may lie in an imported file
 * @param kind the name of its description in the viewpoint
 */
public record Destination(EObject shown, String kind) {
    private static final String BLOCKS = "BlockDiagram";
    private static final String TREE = "FaultTree";
    private static final String STATES = "ComponentStates";
    private static final String EVENTS = "EventTree";

    private static volatile BiConsumer<EObject, Destination> opener = (from, to) -> {};

    /** Sets what opens a diagram, given the element that was clicked. It is called within a tool's transaction. */
    public static void openWith(BiConsumer<EObject, Destination> action) {
        opener = action;
    }

    /** The diagram that suits a system or a subsystem as a whole. */
    public static Destination of(EObject scope) {
        Optional<Part> top =
                Scope.declared(scope, Top.class).stream().findFirst().map(Top::getPart);
        if (top.isEmpty() && !Scope.declared(scope, EventTree.class).isEmpty()) {
            return new Destination(scope, EVENTS);
        }
        return structure(scope);
    }

    /** Where a shape of the given diagram leads: into it, or out to the whole if the diagram is its own. */
    public static Optional<Destination> from(EObject shape, Destination here) {
        PartReference asked =
                shape instanceof Fork fork ? fork.getPart() : shape instanceof Given given ? given.getPart() : null;
        Part part = Outline.partOf(asked == null ? shape : asked);
        EObject inside = shape instanceof Transfer transfer
                ? transfer.getTree()
                : part instanceof Assembly instance ? instance.getSubsystem() : part == null ? shape : part;
        if (inside.eIsProxy() || shape instanceof SystemModel) {
            return Optional.empty();
        } else if (shape == here.shown) {
            EObject whole = shape.eContainer();
            return Optional.of(shape instanceof Subsystem ? structure(whole) : new Destination(whole, here.kind));
        } else if (inside instanceof Subsystem) {
            return Optional.of(structure(inside));
        } else if (inside instanceof EventTree) {
            return Optional.of(new Destination(inside, EVENTS));
        } else if (inside instanceof Composite) {
            return Optional.of(new Destination(
                    inside, !here.kind.equals(EVENTS) ? here.kind : inside instanceof Gate ? TREE : BLOCKS));
        }
        Behaviour behaviour = inside instanceof Component component
                ? Systems.behaviour(component)
                : inside instanceof ComponentType type ? type.getBehaviour() : null;
        return behaviour instanceof StateSpace ? Optional.of(new Destination(behaviour, STATES)) : Optional.empty();
    }

    /** For the editor's tab. */
    public String title() {
        return Systems.enclosing(shown, NamedElement.class).getName()
                + switch (kind) {
                    case BLOCKS -> " blocks";
                    case TREE -> " fault tree";
                    case STATES -> " states";
                    default -> shown instanceof EventTree ? " event tree" : " event trees";
                };
    }

    void open(EObject from) {
        opener.accept(from, this);
    }

    /** Its block diagram or its fault tree. */
    public static Destination structure(EObject scope) {
        boolean tree = Scope.declared(scope, Top.class).stream()
                .findFirst()
                .map(top -> top.getPart() instanceof Gate)
                .orElseGet(() -> Scope.declared(scope, Gate.class).size()
                        > Scope.declared(scope, Block.class).size());
        return new Destination(scope, tree ? TREE : BLOCKS);
    }
}
