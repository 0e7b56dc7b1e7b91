package org.cofault.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A directed graph that answers what can be reached. */
final class Graph<N> {
    private final Map<N, List<N>> successors = new HashMap<>();

    void add(N from, N to) {
        successors.computeIfAbsent(from, node -> new ArrayList<>()).add(to);
    }

    /** The starts and all that they lead to. */
    Set<N> reach(Collection<? extends N> starts) {
        Set<N> reached = new HashSet<>(starts);
        Deque<N> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            for (N next : successors.getOrDefault(open.pop(), List.of())) {
                if (reached.add(next)) {
                    open.push(next);
                }
            }
        }
        return reached;
    }
}
