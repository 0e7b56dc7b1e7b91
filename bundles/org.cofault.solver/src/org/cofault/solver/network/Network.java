package org.cofault.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import org.cofault.solver.operator.Bit;
import org.cofault.solver.operator.Digit;
import org.cofault.solver.operator.Fold;
import org.cofault.solver.operator.Lookup;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;
import org.cofault.solver.util.IntList;

/**
 * Independent discrete variables and functions of them. Nodes are numbered as they are added, so inputs come first.
 *
 * <p>Levels are whole numbers, never negative: callers scale decimals. Probabilities are not part of a network, so
 * that one compilation serves any number of them.
 */
public final class Network {
    private static final int[] NO_INPUTS = {};

    private record Node(long[] outcomes, Operator operator, int[] inputs, long bound) {}

    private final List<Node> nodes = new ArrayList<>();

    /** Adds a variable whose outcomes are the given levels, which must be distinct and ascending. */
    public int addVariable(long... levels) {
        nodes.add(new Node(levels, null, NO_INPUTS, levels[levels.length - 1]));
        return nodes.size() - 1;
    }

    public int addFunction(Operator operator, int... inputs) {
        nodes.add(new Node(null, operator, inputs, operator.bound(bounds(inputs))));
        return nodes.size() - 1;
    }

    /** Gives a function another form with the same result. The inputs may have higher numbers than it has. */
    public void redefine(int node, Operator operator, int... inputs) {
        nodes.set(node, new Node(null, operator, inputs, bound(node)));
    }

    /** Makes a variable a constant at one of its levels. */
    public void fix(int variable, long level) {
        nodes.set(variable, new Node(new long[] {level}, null, NO_INPUTS, bound(variable)));
    }

    public Network copy() {
        Network copy = new Network();
        copy.nodes.addAll(nodes);
        return copy;
    }

    public int size() {
        return nodes.size();
    }

    public boolean isVariable(int node) {
        return nodes.get(node).operator == null;
    }

    public long[] outcomes(int variable) {
        return nodes.get(variable).outcomes;
    }

    public Operator operator(int function) {
        return nodes.get(function).operator;
    }

    public int[] inputs(int node) {
        return nodes.get(node).inputs;
    }

    /** A level that the node never exceeds. */
    public long bound(int node) {
        return nodes.get(node).bound;
    }

    /** A level above 0 that is no higher than any level above 0 that the node can take. */
    public long leastAboveZero(int node) {
        long[] least = new long[node + 1];
        for (int own = 0; own <= node; own++) {
            LongStream candidates;
            if (isVariable(own)) {
                candidates = Arrays.stream(outcomes(own));
            } else if (operator(own) instanceof Lookup lookup) {
                candidates = lookup.results();
            } else if (operator(own) instanceof Digit digit) {
                candidates = digit.results().stream().mapToLong(Long::longValue);
            } else if (operator(own) instanceof Bit bit) {
                candidates = LongStream.of(bit.working());
            } else if (operator(own) instanceof Parity parity) {
                candidates = LongStream.of(parity.working());
            } else {
                candidates = Arrays.stream(inputs(own)).mapToLong(input -> least[input]);
            }
            least[own] = candidates.filter(level -> level > 0).min().orElse(0);
        }
        return Math.max(1, least[node]);
    }

    /** The operator of a function, set up to take its inputs one at a time. */
    public Fold fold(int function) {
        return operator(function).fold(bounds(inputs(function)));
    }

    /** The given nodes and all that they depend on. */
    public BitSet below(BitSet roots) {
        BitSet found = (BitSet) roots.clone();
        IntList open = new IntList();
        roots.stream().forEach(open::add);
        while (open.size() > 0) {
            for (int input : inputs(open.removeLast())) {
                if (!found.get(input)) {
                    found.set(input);
                    open.add(input);
                }
            }
        }
        return found;
    }

    public BitSet below(int root) {
        BitSet roots = new BitSet();
        roots.set(root);
        return below(roots);
    }

    private long[] bounds(int[] inputs) {
        long[] bounds = new long[inputs.length];
        for (int i = 0; i < inputs.length; i++) {
            bounds[i] = bound(inputs[i]);
        }
        return bounds;
    }
}
