package org.cofault.design.edits;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cofault.design.shapes.Mention;
import org.cofault.design.shapes.Outline;
import org.cofault.design.shapes.Scope;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Transition;
import org.eclipse.emf.ecore.EObject;

/** Connections beside the structure: common causes, propagation, dependencies, restrictions, crews and transitions. */
public final class Relations {
    private Relations() {}

    /** Draws what the palette calls {@code kind} from one shape to another. */
    public static void connect(EObject from, EObject to, String kind) {
        switch (kind) {
            case "input" -> Inputs.connect(from, to);
            case "member" -> addMember(from, Inputs.mentionOf(to));
            case "propagation" -> addVictim(spreadingState(from), Inputs.mentionOf(to));
            case "share" -> Subsystems.share(from, Inputs.mentionOf(to));
            case "transition" -> addTransition((State) from, (State) to);
            default ->
                declare(
                        Scope.of(from),
                        Inputs.mentionOf(from).text(),
                        Inputs.mentionOf(to).text(),
                        kind);
        }
    }

    /** Moves the source or the target of the edge that stands for an element. */
    public static void reconnect(EObject edge, boolean source, EObject end) {
        if (edge instanceof Transition transition) {
            transition.eSet(
                    source ? MssPackage.Literals.TRANSITION__SOURCE : MssPackage.Literals.TRANSITION__TARGET, end);
        } else if (source
                ? edge instanceof Dependency
                : edge instanceof Member || edge instanceof Argument || isListed(edge)) {
            Inputs.mentionOf(end).putInto(edge);
        } else if (!(edge instanceof Expression slot) || isListed(edge)) {
            throw new EditRefusal("This end cannot move. Move the other one, or draw a new connection.");
        } else if (source) {
            Inputs.replace(slot, end);
        } else {
            Inputs.move(slot, end);
        }
    }

    /** Lets the states that fail one part fail another instead, or none if that is null. */
    public static void redirect(EObject component, EObject victim, EObject other) {
        Part old = Outline.partOf(victim);
        for (State state : ownStates(component)) {
            boolean named = state.getVictims().remove(old);
            boolean reached = state.getVictimPaths().removeIf(path -> path.getPart() == old);
            if ((named || reached) && other != null) {
                addVictim(state, Inputs.mentionOf(other));
            }
        }
    }

    private static boolean isListed(EObject part) {
        return part.eContainer() instanceof Restriction || part.eContainer() instanceof Crew;
    }

    private static void declare(EObject scope, String from, String to, String kind) {
        String both = from.equals(to) ? from : from + ", " + to;
        switch (kind) {
            case "dependency" -> Declarations.add(scope, kind, "D", ": " + from + " fails " + to);
            case "sequence", "exclusive" -> Declarations.add(scope, kind, "R", ": " + both);
            case "shock" -> Declarations.add(scope, "ccf", "CC", "of " + both + " : shock(probability = 0.001)");
            case "beta" -> Declarations.add(scope, "ccf", "CC", "of " + both + " : beta(0.1)");
            case "crew" -> Declarations.add(scope, kind, "K", "of " + both + " size 1");
            default -> throw new IllegalArgumentException("There is no connection '" + kind + "'.");
        }
    }

    private static void addMember(EObject owner, Mention part) {
        Member member = part.putInto(MssFactory.eINSTANCE.createMember());
        if (owner instanceof CcfGroup group) {
            group.getMembers().add(member);
        } else if (owner instanceof Dependency dependency) {
            dependency.getDependents().add(member);
        } else if (owner instanceof Crew crew) {
            crew.getParts().add(part.toReference());
        } else {
            ((Restriction) owner).getParts().add(part.toReference());
        }
    }

    /** The last state that propagates already, or else the last at level 0. */
    private static State spreadingState(EObject component) {
        List<State> states = ownStates(component);
        Function<Predicate<State>, Optional<State>> last =
                test -> states.stream().filter(test).reduce((one, next) -> next);
        return last.apply(state -> !Mention.victimsOf(state).isEmpty())
                .or(() -> last.apply(
                        state -> state.getLevel() != null && state.getLevel().signum() == 0))
                .orElseThrow(() ->
                        new EditRefusal("The component has no state at level 0. Type 'fails' on one of its states."));
    }

    private static void addVictim(State state, Mention victim) {
        if (victim.path() == null) {
            state.getVictims().add(victim.part());
        } else if (state.getVictimPaths().stream()
                .noneMatch(path -> Mention.in(path).text().equals(victim.text()))) {
            state.getVictimPaths().add(victim.toReference());
        }
    }

    private static List<State> ownStates(EObject shape) {
        if (Outline.partOf(shape) instanceof Component component
                && Outline.of(shape).isShape(component)
                && Inputs.mentionOf(shape).isWhole()
                && component.getBehaviour() instanceof StateSpace space) {
            return space.getStates();
        }
        throw new EditRefusal("Only a component with states of its own can be changed here. A law does not propagate, "
                + "and the states of a type are changed in their own diagram.");
    }

    private static void addTransition(State from, State to) {
        Transition transition = MssFactory.eINSTANCE.createTransition();
        transition.setSource(from);
        transition.setTarget(to);
        transition.setRate(Typing.quantity(from, "0.0001"));
        ((StateSpace) from.eContainer()).getTransitions().add(transition);
    }
}
