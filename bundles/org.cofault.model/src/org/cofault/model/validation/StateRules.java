package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.number;
import static org.cofault.model.validation.Wording.quoted;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Transition;
import org.cofault.model.query.Span;
import org.eclipse.emf.ecore.EObject;

/** The states of a component form a distribution, or a Markov chain with a start. */
record StateRules(Findings findings) {
    void check(Elements elements) {
        for (StateSpace space : elements.of(StateSpace.class)) {
            if (space.getStates().isEmpty()) {
                continue;
            }
            if (space.getTransitions().isEmpty()) {
                checkFixed(space);
            } else {
                checkChain(space);
            }
        }
    }

    private void checkFixed(StateSpace space) {
        boolean complete = true;
        for (State state : space.getStates()) {
            if (hasProbability(state)) {
                continue;
            }
            complete = false;
            String advice = state.isInitial()
                    ? "'initial' only starts a chain: add transitions, or give a probability in its place."
                    : "Add 'probability' with a number or 'rest'.";
            findings.error(
                    Codes.PROBABILITY_MISSING, "State " + quoted(state) + " has no probability. " + advice, state);
        }
        if (complete) {
            checkDistribution(space);
        }
    }

    private void checkChain(StateSpace space) {
        List<State> initial =
                space.getStates().stream().filter(State::isInitial).toList();
        boolean distributed = space.getStates().stream().anyMatch(StateRules::hasProbability);
        if (initial.size() > 1) {
            findings.error(
                    Codes.INITIAL_STATE,
                    "State " + quoted(initial.get(0)) + " is already initial.",
                    "Mark only one, or give starting probabilities instead.",
                    initial.get(1),
                    Literals.STATE__INITIAL);
        } else if (initial.size() == 1 && distributed) {
            findings.error(
                    Codes.INITIAL_STATE,
                    "The chain has both an initial state and starting probabilities.",
                    "Keep one or the other.",
                    initial.get(0),
                    Literals.STATE__INITIAL);
        } else if (initial.isEmpty() && !distributed) {
            findings.error(
                    Codes.INITIAL_STATE,
                    "The chain of " + described(space.eContainer()) + " has no start.",
                    "Mark one state 'initial', or give starting probabilities.",
                    space.eContainer());
        } else {
            if (distributed) {
                checkDistribution(space);
            }
            checkReachable(space);
        }
        for (Transition transition : space.getTransitions()) {
            if (transition.getSource() != null && transition.getSource() == transition.getTarget()) {
                findings.error(
                        Codes.SELF_TRANSITION,
                        "This transition leads from " + quoted(transition.getSource()) + " to itself.",
                        "Change its target or remove it.",
                        transition,
                        Literals.TRANSITION__TARGET);
            }
        }
    }

    private void checkDistribution(StateSpace space) {
        List<State> rests = new ArrayList<>();
        List<Quantity> given = new ArrayList<>();
        for (State state : space.getStates()) {
            if (state.isRest()) {
                rests.add(state);
            } else if (state.getProbability() != null) {
                given.add(state.getProbability());
            }
        }
        if (rests.size() > 1) {
            findings.error(
                    Codes.DUPLICATE_REST,
                    "State " + quoted(rests.get(0)) + " already takes the rest.",
                    "Give this one a number.",
                    rests.get(1),
                    Literals.STATE__REST);
        } else if (rests.size() == 1) {
            Span.ofProbabilities(given).ifPresent(spans -> checkRest(rests.get(0), spans));
        } else {
            Span.ofProbabilities(given).ifPresent(spans -> checkSum(space.eContainer(), spans));
        }
    }

    private void checkRest(State rest, List<Span> others) {
        BigDecimal most = Span.sum(others, Span::upper);
        if (most.compareTo(BigDecimal.ONE) > 0) {
            String verb = others.stream().anyMatch(Span::isImprecise) ? "can sum to " : "sum to ";
            findings.error(
                    Codes.NEGATIVE_REST,
                    "The other probabilities " + verb + number(most) + ", which leaves less than nothing for state "
                            + quoted(rest) + ".",
                    "Lower them.",
                    rest,
                    Literals.STATE__REST);
        }
    }

    private void checkSum(EObject owner, List<Span> spans) {
        if (spans.stream().anyMatch(Span::isImprecise)) {
            findings.error(
                    Codes.IMPRECISE_PROBABILITY,
                    "With an imprecise parameter, the probabilities of " + described(owner)
                            + " cannot always sum to 1. Let one state take 'probability rest'.",
                    owner);
        } else {
            UnitSum.PROBABILITIES.check(
                    spans, owner, "Correct them, or let one state take 'probability rest'.", findings);
        }
    }

    private void checkReachable(StateSpace space) {
        Graph<State> moves = new Graph<>();
        for (Transition transition : space.getTransitions()) {
            if (!isIn(space, transition.getSource()) || !isIn(space, transition.getTarget())) {
                return;
            }
            moves.add(transition.getSource(), transition.getTarget());
        }
        Set<State> reached = moves.reach(
                space.getStates().stream().filter(StateRules::canStart).toList());
        for (State state : space.getStates()) {
            if (!reached.contains(state)) {
                findings.warning(
                        Codes.UNREACHABLE_STATE,
                        "State " + quoted(state) + " is never reached.",
                        "Add a transition to it, or remove it.",
                        state);
            }
        }
    }

    private static boolean isIn(StateSpace space, State state) {
        return state != null && state.eContainer() == space;
    }

    private static boolean canStart(State state) {
        Span span = Span.of(state.getProbability());
        return span == null
                ? state.isInitial() || hasProbability(state)
                : span.upper().signum() > 0;
    }

    private static boolean hasProbability(State state) {
        return state.isRest() || state.getProbability() != null;
    }
}
