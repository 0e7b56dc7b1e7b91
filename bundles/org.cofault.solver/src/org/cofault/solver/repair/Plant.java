package org.cofault.solver.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.network.Network;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.SmallChain;
import org.cofault.solver.util.Partition;

/**
 * A network whose variables change with time, each by its own law but for the ties.
 *
 * @param laws by the number of the variable, and null for other nodes
 */
public record Plant(Network network, Evolution[] laws, Ties ties) {
    /** A part of a plant that is independent of the rest. It has the nodes in their old order, under new numbers. */
    public record Section(Plant plant, int[] nodes) {
        public int numberOf(int node) {
            return Arrays.binarySearch(nodes, node);
        }
    }

    /** The independent sections that hold some nodes, with all that bears on them. */
    public List<Section> sections(Collection<Integer> roots) {
        Map<Integer, List<List<Integer>>> tied = new HashMap<>();
        ties.reaches()
                .forEach(reach -> reach.forEach(node ->
                        tied.computeIfAbsent(node, key -> new ArrayList<>()).add(reach)));
        Set<List<Integer>> followed = Collections.newSetFromMap(new IdentityHashMap<>());
        Partition partition = new Partition(network.size());
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(roots);
        roots.forEach(seen::set);
        while (!open.isEmpty()) {
            int node = open.remove();
            IntStream neighbours = IntStream.concat(
                    Arrays.stream(network.inputs(node)),
                    tied.getOrDefault(node, List.of()).stream()
                            .filter(followed::add)
                            .flatMap(List::stream)
                            .mapToInt(Integer::intValue));
            neighbours.forEach(other -> {
                partition.join(node, other);
                if (!seen.get(other)) {
                    seen.set(other);
                    open.add(other);
                }
            });
        }
        return partition.sets(seen).stream().map(this::section).toList();
    }

    public int[] variables() {
        return IntStream.range(0, network.size()).filter(network::isVariable).toArray();
    }

    /** A variable without constant rates, which rules out a Markov chain. */
    public OptionalInt withoutChain() {
        return Arrays.stream(variables())
                .filter(variable -> laws[variable].asChain().isEmpty())
                .findFirst();
    }

    /** It is equal for plants that behave alike. */
    public Object signature() {
        List<Object> parts = new ArrayList<>(List.of(ties));
        for (int node = 0; node < network.size(); node++) {
            parts.add(
                    network.isVariable(node)
                            ? signature(node)
                            : List.of(network.operator(node), Arrays.toString(network.inputs(node))));
        }
        return parts;
    }

    Object signature(int variable) {
        Evolution law = laws[variable];
        Object own = law instanceof Evolution.Constant fixed
                ? Arrays.toString(fixed.weights())
                : law instanceof SmallChain chain
                        ? Arrays.deepToString(new Object[] {chain.initial(), chain.rates(), chain.outcomes()})
                        : law;
        return List.of(own, Arrays.toString(network.outcomes(variable)));
    }

    /** For all its functions. */
    public Interpreter interpreter() {
        BitSet all = new BitSet();
        all.set(0, network.size());
        return new Interpreter(network, all);
    }

    private Section section(int[] nodes) {
        Map<Integer, Integer> numbers = new HashMap<>();
        Network own = new Network();
        for (int node : nodes) {
            numbers.put(
                    node,
                    network.isVariable(node)
                            ? own.addVariable(network.outcomes(node))
                            : own.addFunction(
                                    network.operator(node),
                                    Arrays.stream(network.inputs(node))
                                            .map(numbers::get)
                                            .toArray()));
        }
        return new Section(
                new Plant(
                        own,
                        Arrays.stream(nodes).mapToObj(node -> laws[node]).toArray(Evolution[]::new),
                        ties.renumbered(numbers)),
                nodes);
    }
}
