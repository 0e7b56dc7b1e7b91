package org.cofault.solver.dynamic;

import java.util.ArrayList;
import java.util.List;
import org.cofault.solver.time.Lifetime;

/**
 * A dynamic fault tree. Elements are numbered with inputs first, and each fails at most once.
 *
 * @param oneAtATime whether failures at time 0 happen one after another, as dependents do, and not together
 */
public record FaultTree(
        List<Element> elements, List<Dependency> dependencies, List<Restriction> restrictions, boolean oneAtATime) {

    /** What makes an element fail. */
    public enum Kind {
        BASIC,
        /** At least k inputs have failed. */
        VOTE,
        PAND,
        POR,
        SPARE
    }

    /** A basic element has a lifetime and perhaps waits; any other has inputs. */
    public record Element(Kind kind, List<Integer> inputs, int k, Lifetime lifetime, List<Wait> waits) {
        public static Element basic(Lifetime lifetime, List<Wait> waits) {
            return new Element(Kind.BASIC, List.of(), 0, lifetime, waits);
        }

        public static Element gate(Kind kind, int k, List<Integer> inputs) {
            return new Element(kind, inputs, k, null, List.of());
        }

        /** Whether it fails at a rate that depends on its age. */
        public boolean ages() {
            return lifetime != null
                    && !(lifetime instanceof Lifetime.Exponential || lifetime instanceof Lifetime.AtStart);
        }
    }

    /** Until the given spare is claimed, a basic element fails at no more than this share of its rate. */
    public record Wait(int spare, double share) {}

    /** When the trigger fails, the dependent, a basic element, follows with a probability. */
    public record Dependency(int trigger, int dependent, double probability) {}

    /** Failures only in the order of the members, or else at most one among them. */
    public record Restriction(boolean ordered, List<Integer> members) {}

    public int size() {
        return elements.size();
    }

    public Element get(int element) {
        return elements.get(element);
    }

    /** The tree in which an element is failed from the start, or never fails whatever hits it. */
    public FaultTree forcing(int element, boolean failed) {
        List<Element> changed = new ArrayList<>(elements);
        changed.set(element, Element.basic(new Lifetime.AtStart(failed ? 1 : 0), List.of()));
        List<Dependency> others = dependencies.stream()
                .filter(dependency -> dependency.dependent != element)
                .toList();
        return new FaultTree(changed, others, restrictions, oneAtATime);
    }

    /** Whether every failure comes at a constant rate or at time 0. */
    public boolean isMarkovian() {
        return elements.stream().noneMatch(Element::ages);
    }
}
