package org.cofault.exchange.openpsa;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;

/** The definitions that a reader is inside of, so that it notices a cycle. */
final class Trail {
    private final String plural;
    private final List<Definition> open = new ArrayList<>();
    private final Set<Definition> visited = new HashSet<>();

    Trail(String plural) {
        this.plural = plural;
    }

    Set<Definition> visited() {
        return visited;
    }

    <T> T through(Definition definition, Element entry, Supplier<T> inside) {
        if (open.contains(definition)) {
            String cycle = open.stream()
                    .skip(open.indexOf(definition))
                    .map(other -> other.name() + " -> ")
                    .collect(Collectors.joining());
            throw entry.fault(
                    Codes.CYCLE,
                    "These " + plural + " lead to each other without end: " + cycle + definition.name()
                            + ". Break the cycle.");
        }
        if (open.size() >= Limits.NESTING) {
            throw entry.limit(
                    Codes.NESTING_TOO_DEEP,
                    "More than " + Limits.NESTING + " " + plural + " lead to each other in a row.");
        }
        visited.add(definition);
        open.add(definition);
        try {
            return inside.get();
        } finally {
            open.remove(open.size() - 1);
        }
    }
}
