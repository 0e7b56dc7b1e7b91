package org.cofault.exchange.openpsa;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.io.Severity;

/** Gives sequences their end states: the outermost groups of consequences, and the consequences in no group. */
final class EndStates {
    private final EventTreeIndex index;
    private final Map<String, Definition> bySequence = new HashMap<>();
    private final Set<Definition> inner = new LinkedHashSet<>();
    private final Map<Definition, Set<String>> sequences = new HashMap<>();
    private final Set<Definition> open = new HashSet<>();

    EndStates(EventTreeIndex index, Notes notes) {
        this.index = index;
        List<Definition> all = Stream.concat(index.consequenceGroups.all().stream(), index.consequences.all().stream())
                .toList();
        all.forEach(definition -> notes.attempt(() -> sequencesOf(definition)));
        if (notes.blocked()) {
            return;
        }
        for (Definition definition : all) {
            Optional<String> taken = sequences.get(definition).stream()
                    .filter(bySequence::containsKey)
                    .findFirst();
            if (inner.contains(definition)) {
                if (definition.element().is("define-consequence-group")) {
                    notes.once(
                            Severity.NOTE,
                            Codes.OPENPSA_UNUSED,
                            "A group of consequences that lies in another gets no total of its own.",
                            definition.element().location());
                }
            } else if (taken.isPresent()) {
                notes.warning(
                        Codes.OPENPSA_UNUSED,
                        definition + " gets no total, because a sequence has one end state, and that of " + taken.get()
                                + " is " + bySequence.get(taken.get()) + ".",
                        definition.element());
            } else {
                sequences.get(definition).forEach(sequence -> bySequence.put(sequence, definition));
            }
        }
    }

    /** For a name such as {@code leak.S2}. */
    Optional<Definition> of(String sequence) {
        return Optional.ofNullable(bySequence.get(sequence));
    }

    private Set<String> sequencesOf(Definition definition) {
        if (!sequences.containsKey(definition)) {
            open.add(definition);
            try {
                sequences.put(
                        definition,
                        definition.element().is("define-consequence")
                                ? Set.of(sequenceOf(definition))
                                : ofMembers(definition));
            } finally {
                open.remove(definition);
            }
        }
        return sequences.get(definition);
    }

    private Set<String> ofMembers(Definition group) {
        Set<String> found = new LinkedHashSet<>();
        for (Element member : group.element().someChildren()) {
            if (!member.is("consequence") && !member.is("consequence-group")) {
                throw member.fault(Codes.SYNTAX, "Expected <consequence> or a group of them, not " + member + ".");
            }
            Definition definition =
                    (member.is("consequence") ? index.consequences : index.consequenceGroups).resolve(member, "");
            if (open.contains(definition)) {
                throw member.fault(Codes.CYCLE, "The group " + definition + " holds itself.");
            }
            if (open.size() > Limits.NESTING) {
                throw member.limit(Codes.NESTING_TOO_DEEP, "Groups nest more than " + Limits.NESTING + " deep here.");
            }
            inner.add(definition);
            found.addAll(sequencesOf(definition));
        }
        return found;
    }

    private String sequenceOf(Definition consequence) {
        List<Element> pair = consequence.element().children(2);
        if (!pair.get(0).is("initiating-event") || !pair.get(1).is("sequence")) {
            throw consequence
                    .element()
                    .fault(Codes.SYNTAX, "A consequence holds an <initiating-event> and then a <sequence>.");
        }
        return index.initiators.resolve(pair.get(0), "").name() + "."
                + index.sequence(pair.get(1), null).name();
    }
}
