package org.cofault.solver.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.dynamic.FaultTree.Dependency;
import org.cofault.solver.dynamic.FaultTree.Element;
import org.cofault.solver.dynamic.FaultTree.Kind;

/**
 * Finds inputs of a voting gate that can change places, and sorts their states. Each exchange is guessed from the
 * subtrees and then checked against the whole tree, so a wrong guess costs states but never correctness.
 */
final class Symmetry {
    private final FaultTree tree;
    private final int[] watched;
    /** Each class lists blocks of elements that correspond position by position. Inner classes come first. */
    private final List<int[][]> classes = new ArrayList<>();

    private final int[] shapes;
    private final Map<Integer, List<Integer>> triggers = new HashMap<>();

    Symmetry(FaultTree tree, int[] watched) {
        this.tree = tree;
        this.watched = watched;
        shapes = new int[tree.size()];
        tree.dependencies().forEach(link -> triggers.computeIfAbsent(link.dependent(), key -> new ArrayList<>())
                .add(link.trigger()));
        for (int e = 0; e < shapes.length; e++) {
            Element element = tree.get(e);
            List<Integer> inputs =
                    arranged(e).stream().map(input -> shapes[input]).toList();
            shapes[e] = Objects.hash(element.kind().ordinal(), element.k(), element.lifetime(), inputs);
            if (element.kind() == Kind.VOTE) {
                findClasses(element.inputs());
            }
        }
    }

    /** Changes the state in place. */
    void sort(char[] state) {
        for (int[][] blocks : classes) {
            for (int i = 1; i < blocks.length; i++) {
                for (int j = i; j > 0 && isBefore(state, blocks[j], blocks[j - 1]); j--) {
                    for (int position = 0; position < blocks[j].length; position++) {
                        char own = state[blocks[j][position]];
                        state[blocks[j][position]] = state[blocks[j - 1][position]];
                        state[blocks[j - 1][position]] = own;
                    }
                }
            }
        }
    }

    private static boolean isBefore(char[] state, int[] block, int[] other) {
        for (int position = 0; position < block.length; position++) {
            if (state[block[position]] != state[other[position]]) {
                return state[block[position]] < state[other[position]];
            }
        }
        return false;
    }

    private void findClasses(List<Integer> inputs) {
        List<Integer> left = new ArrayList<>(new LinkedHashSet<>(inputs));
        while (left.size() > 1) {
            int first = left.remove(0);
            List<int[]> blocks = new ArrayList<>();
            Set<Integer> used = new HashSet<>();
            for (Iterator<Integer> others = left.iterator(); others.hasNext(); ) {
                Map<Integer, Integer> pairs = new LinkedHashMap<>();
                if (pair(first, others.next(), pairs) && isAutomorphism(pairs)) {
                    int[] own =
                            pairs.keySet().stream().mapToInt(Integer::intValue).toArray();
                    if (blocks.isEmpty()) {
                        blocks.add(own);
                    }
                    if (Arrays.equals(own, blocks.get(0)) && Collections.disjoint(used, pairs.values())) {
                        blocks.add(pairs.values().stream()
                                .mapToInt(Integer::intValue)
                                .toArray());
                        used.addAll(pairs.values());
                        others.remove();
                    }
                }
            }
            if (!blocks.isEmpty()) {
                classes.add(blocks.toArray(int[][]::new));
            }
        }
    }

    private boolean pair(int own, int other, Map<Integer, Integer> pairs) {
        if (own == other || pairs.containsKey(own)) {
            return true;
        }
        if (Math.max(own, other) >= tree.size()
                || tree.get(own).kind() != tree.get(other).kind()) {
            return false;
        }
        pairs.put(own, other);
        List<Integer> ownLinks = links(own);
        List<Integer> otherLinks = links(other);
        return ownLinks.size() == otherLinks.size()
                && IntStream.range(0, ownLinks.size()).allMatch(i -> pair(ownLinks.get(i), otherLinks.get(i), pairs));
    }

    private List<Integer> links(int element) {
        return tree.get(element).kind() == Kind.BASIC ? triggers.getOrDefault(element, List.of()) : arranged(element);
    }

    private List<Integer> arranged(int gate) {
        List<Integer> inputs = new ArrayList<>(tree.get(gate).inputs());
        if (tree.get(gate).kind() == Kind.VOTE) {
            inputs.sort(Comparator.comparingInt(input -> shapes[input]));
        }
        return inputs;
    }

    private boolean isAutomorphism(Map<Integer, Integer> pairs) {
        Map<Integer, Integer> swap = new HashMap<>(pairs);
        pairs.forEach((own, other) -> swap.put(other, own));
        if (swap.size() != 2 * pairs.size() || Arrays.stream(watched).anyMatch(swap::containsKey)) {
            return false;
        }
        UnaryOperator<Integer> moved = element -> swap.getOrDefault(element, element);
        UnaryOperator<Integer> unmoved = UnaryOperator.identity();
        return IntStream.range(0, tree.size())
                        .allMatch(e -> description(e, moved).equals(description(moved.apply(e), unmoved)))
                && relations(moved).equals(relations(unmoved));
    }

    private List<Object> description(int e, UnaryOperator<Integer> rename) {
        Element element = tree.get(e);
        Stream<Integer> inputs = element.inputs().stream().map(rename);
        return Arrays.asList(
                element.kind(),
                element.k(),
                element.lifetime(),
                (element.kind() == Kind.VOTE ? inputs.sorted() : inputs).toList(),
                element.waits().stream()
                        .map(wait -> new FaultTree.Wait(rename.apply(wait.spare()), wait.share()))
                        .collect(Collectors.toSet()));
    }

    private Map<Object, Long> relations(UnaryOperator<Integer> rename) {
        Stream<Object> dependencies = tree.dependencies().stream()
                .map(link -> new Dependency(
                        rename.apply(link.trigger()), rename.apply(link.dependent()), link.probability()));
        Stream<Object> restrictions = tree.restrictions().stream().map(restriction -> {
            Stream<Integer> members = restriction.members().stream().map(rename);
            return List.of(restriction.ordered(), (restriction.ordered() ? members : members.sorted()).toList());
        });
        return Stream.concat(dependencies, restrictions)
                .collect(Collectors.groupingBy(item -> item, Collectors.counting()));
    }
}
