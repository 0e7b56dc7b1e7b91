package org.cofault.design.edits;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.design.shapes.Outline;
import org.cofault.design.shapes.Phrases;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Transition;
import org.eclipse.emf.ecore.EObject;

/** Connections beside the structure: common causes, propagation, dependencies, restrictions and transitions. */
public final class Relations {
    private Relations() {}

    /** Draws what the palette calls {@code kind} from one shape to another. */
    public static void connect(EObject from, EObject to, String kind) {
        switch (kind) {
            case "input" -> Inputs.connect(from, to);
            case "member" -> addMember(from, Inputs.requirePart(to));
            case "propagation" -> addVictim(from, Inputs.requirePart(to));
            case "transition" -> addTransition((State) from, (State) to);
            default -> declare(Inputs.requirePart(from), Inputs.requirePart(to), kind);
        }
    }

    /** Moves the source or the target of the edge that stands for an element. */
    public static void reconnect(EObject edge, boolean source, EObject end) {
        if (edge instanceof Transition transition) {
            transition.eSet(
                    source ? MssPackage.Literals.TRANSITION__SOURCE : MssPackage.Literals.TRANSITION__TARGET, end);
        } else if (edge instanceof Dependency dependency && source) {
            dependency.setTrigger(Inputs.requirePart(end));
        } else if (edge instanceof Member member && !source) {
            member.setPart(Inputs.requirePart(end));
        } else if (edge instanceof PartReference member && edge.eContainer() instanceof Restriction && !source) {
            member.setPart(Inputs.requirePart(end));
        } else if (!(edge instanceof Expression slot) || edge.eContainer() instanceof Restriction) {
            throw new EditRefusal("This end cannot move. Move the other one, or draw a new connection.");
        } else if (source) {
            Inputs.replace(slot, end);
        } else {
            Inputs.move(slot, end);
        }
    }

    /** Lets the states that fail one part fail another instead, or none if that is null. */
    public static void redirect(EObject component, EObject victim, EObject other) {
        for (State state : ownStates(component)) {
            if (state.getVictims().remove(victim) && other != null) {
                state.getVictims().add(Inputs.requirePart(other));
            }
        }
    }

    private static void declare(Part from, Part to, String kind) {
        String both = Stream.of(from, to).distinct().map(Phrases::name).collect(Collectors.joining(", "));
        switch (kind) {
            case "dependency" ->
                Declarations.add(from, kind, "D", ": " + Phrases.name(from) + " fails " + Phrases.name(to));
            case "sequence", "exclusive" -> Declarations.add(from, kind, "R", ": " + both);
            case "shock" -> Declarations.add(from, "ccf", "CC", "of " + both + " : shock(probability = 0.001)");
            default -> Declarations.add(from, "ccf", "CC", "of " + both + " : " + kind + "(0.1)");
        }
    }

    private static void addMember(EObject owner, Part part) {
        Member member = MssFactory.eINSTANCE.createMember();
        member.setPart(part);
        if (owner instanceof CcfGroup group) {
            group.getMembers().add(member);
        } else if (owner instanceof Dependency dependency) {
            dependency.getDependents().add(member);
        } else {
            ((Restriction) owner).getParts().add(Declarations.reference(part));
        }
    }

    /** To the last state that propagates already, or else the last at level 0. */
    private static void addVictim(EObject component, Part victim) {
        List<State> states = ownStates(component);
        Function<Predicate<State>, Optional<State>> last =
                test -> states.stream().filter(test).reduce((one, next) -> next);
        last.apply(state -> !state.getVictims().isEmpty())
                .or(() -> last.apply(state -> state.getLevel().signum() == 0))
                .orElseThrow(() ->
                        new EditRefusal("The component has no state at level 0. Type 'fails' on one of its states."))
                .getVictims()
                .add(victim);
    }

    private static List<State> ownStates(EObject shape) {
        if (Outline.partOf(shape) instanceof Component component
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
