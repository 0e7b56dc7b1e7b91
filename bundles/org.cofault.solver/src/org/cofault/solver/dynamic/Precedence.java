package org.cofault.solver.dynamic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cofault.solver.dynamic.FaultTree.Element;
import org.cofault.solver.dynamic.FaultTree.Kind;
import org.cofault.solver.util.IntList;

/**
 * Knows when the order of two forced failures need not be searched: either they meet nowhere that order matters, or
 * they meet only in priority gates that one order fails and whose failure can do nothing but harm.
 */
final class Precedence {
    /** Marks a meeting place where no order is known to be the worst. */
    private static final int[] CONTESTED = {-1, Integer.MAX_VALUE};

    private final FaultTree tree;
    private final List<List<Integer>> consumers = new ArrayList<>();
    private final int[] spareUses;
    private final Map<Integer, Map<Integer, int[]>> places = new ConcurrentHashMap<>();

    Precedence(FaultTree tree) {
        this.tree = tree;
        spareUses = new int[tree.size()];
        tree.elements().forEach(element -> consumers.add(new ArrayList<>()));
        for (int gate = 0; gate < tree.size(); gate++) {
            for (int input : tree.get(gate).inputs()) {
                consumers.get(input).add(gate);
                spareUses[input] += tree.get(gate).kind() == Kind.SPARE ? 1 : 0;
            }
        }
        tree.dependencies().forEach(link -> consumers.get(link.trigger()).add(link.dependent()));
    }

    boolean mayGoFirst(int basic, IntList pending) {
        for (int i = 0; i < pending.size(); i++) {
            if (pending.get(i) != basic && !mayPrecede(basic, pending.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean mayPrecede(int first, int second) {
        Map<Integer, int[]> others = places.computeIfAbsent(second, this::placesReached);
        return places.computeIfAbsent(first, this::placesReached).entrySet().stream()
                .allMatch(place -> {
                    int[] other = others.get(place.getKey());
                    return other == null || place.getValue()[1] <= other[0];
                });
    }

    /** The first and last position at which a failure can arrive in each place where order matters. */
    private Map<Integer, int[]> placesReached(int basic) {
        BitSet reached = reach(basic);
        Map<Integer, int[]> found = new HashMap<>();
        reached.stream().forEach(gate -> {
            Element element = tree.get(gate);
            if (element.kind() == Kind.SPARE) {
                // A claim on a private spare can decide whether a shared one is claimed, so any sharing counts.
                element.inputs().stream()
                        .filter(input -> spareUses[input] > 1)
                        .forEach(shared -> found.put(tree.size() + shared, CONTESTED));
            } else if (element.kind() == Kind.PAND || element.kind() == Kind.POR) {
                int[] positions = IntStream.range(0, element.inputs().size())
                        .filter(position -> reached.get(element.inputs().get(position)))
                        .map(position -> element.kind() == Kind.POR ? Math.min(position, 1) : position)
                        .toArray();
                found.put(
                        gate, onlyHarms(gate) ? new int[] {positions[0], positions[positions.length - 1]} : CONTESTED);
            }
        });
        for (int i = 0; i < tree.restrictions().size(); i++) {
            if (tree.restrictions().get(i).members().stream().anyMatch(reached::get)) {
                found.put(-1 - i, CONTESTED);
            }
        }
        return found;
    }

    private boolean onlyHarms(int gate) {
        BitSet above = reach(gate);
        boolean restricted = tree.restrictions().stream()
                .flatMap(restriction -> restriction.members().stream())
                .anyMatch(above::get);
        boolean looped = tree.get(gate).inputs().stream().anyMatch(above::get);
        above.clear(gate);
        return !restricted
                && !looped
                && above.stream().mapToObj(tree::get).allMatch(e -> e.kind() == Kind.BASIC || e.kind() == Kind.VOTE);
    }

    private BitSet reach(int start) {
        BitSet reached = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            int element = open.remove();
            if (!reached.get(element)) {
                reached.set(element);
                open.addAll(consumers.get(element));
            }
        }
        return reached;
    }
}
