package org.cofault.exchange.openpsa;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;

/** The sequences that are left out because they depend on an error, and the totals that would lack them. */
final class Omissions {
    private final Set<String> sequences = new LinkedHashSet<>();
    private final Set<String> endStates = new LinkedHashSet<>();
    private boolean consequences;

    boolean isEmpty() {
        return sequences.isEmpty();
    }

    /** Adds the sequences with a path that has an error or collects a faulty formula. Returns whether there are any. */
    boolean addAll(List<PathWalker.Start> starts, Predicate<Step.Ask> faulty) {
        int before = sequences.size();
        starts.forEach(start -> add(start.initiator(), start.first(), faulty, false));
        return sequences.size() > before;
    }

    /** Null if the sequence is left out; else its end, without what would count towards a partial total. */
    Step.End kept(String name, Step.End end) {
        return sequences.contains(name)
                ? null
                : new Step.End(
                        end.sequence(),
                        endStates.contains(end.endState()) ? null : end.endState(),
                        consequences ? null : end.consequence());
    }

    /** Its arguments are the end states that get no total. */
    Problem warning(Element place) {
        if (isEmpty()) {
            return new Problem(
                    Severity.WARNING,
                    Codes.SEQUENCES_LEFT_OUT,
                    "No sequence depends on the errors of this model, so none is left out.",
                    place.location());
        }
        String message = (sequences.size() == 1
                        ? "1 sequence depends on an error and is"
                        : sequences.size() + " sequences depend on an error and are")
                + " left out: " + String.join(", ", sequences) + "."
                + (endStates.isEmpty()
                        ? ""
                        : " These end states would lack some, and get no total: " + String.join(", ", endStates) + ".")
                + (consequences ? " No consequences are given, as their total would lack some." : "");
        return new Problem(
                Severity.WARNING, Codes.SEQUENCES_LEFT_OUT, message, place.location(), List.copyOf(endStates));
    }

    private void add(Definition initiator, Step step, Predicate<Step.Ask> faulty, boolean tainted) {
        if (step instanceof Step.Ask ask) {
            add(initiator, ask.next(), faulty, tainted || faulty.test(ask));
        } else if (step instanceof Step.Weigh weigh) {
            add(initiator, weigh.next(), faulty, tainted);
        } else if (step instanceof Step.Faulty error) {
            add(initiator, error.next(), faulty, true);
        } else if (step instanceof Step.Shared shared) {
            add(initiator, shared.next(), faulty, tainted);
        } else if (step instanceof Step.Split split) {
            split.ways().forEach(way -> add(initiator, way.next(), faulty, tainted));
        } else if (tainted) {
            Step.End end = (Step.End) step;
            sequences.add(initiator.name() + "." + end.sequence().name());
            Optional.ofNullable(end.endState()).ifPresent(endStates::add);
            consequences |= end.consequence() != null;
        }
    }
}
