package org.cofault.transform.tobn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.query.Systems;

/**
 * Finds the loops that dependencies close, as strongly connected components (Tarjan 1972). A loop is unrolled into
 * rounds: in each round that changes anything one more trigger fires, so one round for each trigger is enough.
 */
final class DependencyLoops {
    private final Map<Part, List<Member>> links = new HashMap<>();
    private final Map<Part, Integer> order = new HashMap<>();
    private final Map<Part, Part> loops = new HashMap<>();
    private final Map<Part, Integer> rounds = new HashMap<>();
    private final Deque<Part> stack = new ArrayDeque<>();

    DependencyLoops(SystemInstance model) {
        List<Dependency> dependencies = Systems.declared(model, Dependency.class);
        for (Dependency dependency : dependencies) {
            for (Member dependent : dependency.getDependents()) {
                links.computeIfAbsent(dependent.getPart(), part -> new ArrayList<>())
                        .add(dependent);
            }
        }
        Set<Part> triggers = new HashSet<>();
        for (Dependency dependency : dependencies) {
            Part trigger = dependency.getTrigger();
            visit(trigger);
            boolean closes =
                    dependency.getDependents().stream().anyMatch(member -> together(trigger, member.getPart()));
            if (closes && triggers.add(trigger)) {
                rounds.merge(loops.get(trigger), 1, Integer::sum);
            }
        }
    }

    static Part trigger(Member dependent) {
        return ((Dependency) dependent.eContainer()).getTrigger();
    }

    /** The places where the part is named as a dependent. */
    List<Member> on(Part part) {
        return links.getOrDefault(part, List.of());
    }

    /** The round in which the part has its final level; 0 outside loops. */
    int lastRound(Part part) {
        return rounds.getOrDefault(loops.get(part), 0);
    }

    boolean together(Part part, Part other) {
        return loops.containsKey(part) && loops.get(part) == loops.get(other);
    }

    /** Returns the earliest open part that this one reaches. */
    private int visit(Part part) {
        if (order.containsKey(part)) {
            return loops.containsKey(part) ? Integer.MAX_VALUE : order.get(part);
        }
        int own = order.size();
        order.put(part, own);
        stack.push(part);
        int earliest = own;
        for (PartReference reference : Systems.references(part)) {
            earliest = Math.min(earliest, visit(reference.getPart()));
        }
        for (Member link : on(part)) {
            earliest = Math.min(earliest, visit(trigger(link)));
        }
        while (earliest == own && !loops.containsKey(part)) {
            loops.put(stack.pop(), part);
        }
        return earliest;
    }
}
