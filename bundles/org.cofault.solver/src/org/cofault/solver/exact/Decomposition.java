package org.cofault.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cofault.solver.Monitor;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.util.IntList;

/**
 * Finds independent modules by the visiting dates of Dutuit and Rauzy (1996), and makes more of them by grouping the
 * independent inputs of associative operators. It recurses as deep as the network is.
 */
final class Decomposition {
    private final Network network;
    private final int root;
    private final IntPredicate mayBeModule;
    private final BitSet modules = new BitSet();
    private final int[] entered;
    private final int[] left;
    /** The first and last date at which the node or anything below it was visited. */
    private final int[] earliest;

    private final int[] latest;
    private final int[] parents;
    private final IntList finished = new IntList();
    private int date;

    /** Changes the network, but not what any node of it computes. */
    private Decomposition(Network network, int root, IntPredicate mayBeModule) {
        this.mayBeModule = mayBeModule;
        this.network = network;
        this.root = root;
        int size = network.size();
        entered = new int[size];
        left = new int[size];
        earliest = new int[size];
        latest = new int[size];
        parents = new int[size];
        visit(root);
        for (int i = 0; i < finished.size(); i++) {
            classify(finished.get(i));
        }
    }

    /** Simplifies the network first. Its modules and the nodes to keep are still there afterwards. */
    static Decomposition simplified(
            Network network, int root, BitSet kept, Function<Network, IntPredicate> mayBeModule, Monitor monitor) {
        BitSet whole = new Decomposition(network.copy(), root, node -> true).modules.get(0, network.size());
        whole.or(kept);
        Simplifier.simplify(network, root, whole, monitor);
        return new Decomposition(network, root, mayBeModule.apply(network));
    }

    /** The leaves of a module in depth-first order, and its functions with inputs first. */
    record Region(int[] leaves, int[] functions) {
        int root() {
            return functions[functions.length - 1];
        }
    }

    /** Every module that is not a lone variable, inner ones first. */
    List<Region> regions() {
        List<Region> regions = new ArrayList<>();
        BitSet seen = new BitSet();
        IntList open = new IntList();
        open.add(root);
        while (open.size() > 0) {
            int module = open.removeLast();
            if (!network.isVariable(module)) {
                IntList leaves = new IntList();
                IntList functions = new IntList();
                collect(module, seen, leaves, functions);
                Region region = new Region(leaves.toArray(), functions.toArray());
                regions.add(region);
                Arrays.stream(region.leaves).forEach(open::add);
            }
        }
        Collections.reverse(regions);
        return regions;
    }

    private void collect(int function, BitSet seen, IntList leaves, IntList functions) {
        for (int input : network.inputs(function)) {
            if (!seen.get(input)) {
                seen.set(input);
                if (modules.get(input)) {
                    leaves.add(input);
                } else {
                    collect(input, seen, leaves, functions);
                }
            }
        }
        functions.add(function);
    }

    private void visit(int node) {
        parents[node]++;
        if (entered[node] == 0) {
            entered[node] = ++date;
            for (int input : network.inputs(node)) {
                visit(input);
            }
            left[node] = ++date;
            finished.add(node);
        }
        latest[node] = ++date;
    }

    private void classify(int node) {
        boolean independent = true;
        earliest[node] = entered[node];
        for (int input : network.inputs(node)) {
            independent &= isInside(earliest[input], latest[input], node);
            earliest[node] = Math.min(earliest[node], earliest[input]);
            latest[node] = Math.max(latest[node], latest[input]);
        }
        modules.set(node, independent && mayBeModule.test(node));
        if (mayBeModule.test(node)
                && network.operator(node) instanceof Associative
                && network.inputs(node).length > 2) {
            regroup(node);
        }
    }

    private boolean isInside(int first, int last, int node) {
        return first > entered[node] && last < left[node];
    }

    private void regroup(int node) {
        int[] inputs = network.inputs(node);
        List<Integer> entangled = new ArrayList<>();
        IntList independent = new IntList();
        for (int position = 0; position < inputs.length; position++) {
            if (modules.get(inputs[position]) && parents[inputs[position]] == 1) {
                independent.add(inputs[position]);
            } else {
                entangled.add(position);
            }
        }
        // Inputs whose dates overlap may share something; a cluster within the dates of the node shares nothing else.
        entangled.sort(Comparator.comparingInt(position -> earliest[inputs[position]]));
        BitSet open = new BitSet();
        for (int start = 0, end = 0; start < entangled.size(); start = end) {
            int first = earliest[inputs[entangled.get(start)]];
            int last = first;
            BitSet cluster = new BitSet();
            for (; end < entangled.size() && earliest[inputs[entangled.get(end)]] <= last; end++) {
                last = Math.max(last, latest[inputs[entangled.get(end)]]);
                cluster.set(entangled.get(end));
            }
            if (cluster.cardinality() == inputs.length) {
                return;
            }
            if (isInside(first, last, node)) {
                independent.add(group(node, cluster.stream().map(i -> inputs[i]).toArray()));
            } else {
                open.or(cluster);
            }
        }
        if (open.isEmpty()) {
            network.redefine(node, network.operator(node), independent.toArray());
        } else if (independent.size() > 0) {
            IntStream grouped = IntStream.of(group(node, independent.toArray()));
            network.redefine(
                    node,
                    network.operator(node),
                    IntStream.concat(grouped, open.stream().map(i -> inputs[i])).toArray());
        }
    }

    private int group(int node, int[] inputs) {
        int group = inputs.length == 1 ? inputs[0] : network.addFunction(network.operator(node), inputs);
        if (inputs.length > 1) {
            modules.set(group);
        }
        return group;
    }
}
