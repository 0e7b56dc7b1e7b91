package org.cofault.solver.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cofault.solver.LimitException;
import org.cofault.solver.dynamic.FaultTree.Dependency;
import org.cofault.solver.dynamic.FaultTree.Element;
import org.cofault.solver.dynamic.FaultTree.Kind;
import org.cofault.solver.dynamic.FaultTree.Restriction;
import org.cofault.solver.dynamic.FaultTree.Wait;
import org.cofault.solver.time.Lifetime;
import org.cofault.solver.util.IntList;

/**
 * What a failure does to a tree. Markov chains and simulation share these rules.
 *
 * <p>A state has one char for each element: its status, whether it has been claimed as a spare, whether a dependency
 * is waiting to fail it, and for a spare gate which input is in use.
 */
public final class Rules {
    public static final int WORKING = 0;
    public static final int FAILED = 1;
    /** It can never fail. */
    public static final int SAFE = 2;
    /** Nothing that is asked depends on it any more. */
    public static final int IGNORED = 3;

    public static final int STATUS = 3;
    public static final int CLAIMED = 4;
    public static final int PENDING = 8;

    private static final int USING_SHIFT = 4;
    private static final int MOST_SPARES = (1 << Character.SIZE - USING_SHIFT) - 1;

    private final FaultTree tree;
    private final Element[] elements;
    private final int[][] inputs;
    private final int[] gates;
    private final Dependency[] dependencies;
    private final Precedence precedence;

    public Rules(FaultTree tree) {
        this.tree = tree;
        elements = tree.elements().toArray(Element[]::new);
        inputs = Arrays.stream(elements)
                .map(element ->
                        element.inputs().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        gates = IntStream.range(0, elements.length)
                .filter(e -> elements[e].kind() != Kind.BASIC)
                .toArray();
        dependencies = tree.dependencies().toArray(Dependency[]::new);
        precedence = new Precedence(tree);
        if (Arrays.stream(gates)
                .anyMatch(gate -> elements[gate].kind() == Kind.SPARE && inputs[gate].length > MOST_SPARES)) {
            throw new LimitException("a spare gate has more than " + MOST_SPARES + " inputs");
        }
    }

    public FaultTree tree() {
        return tree;
    }

    public int[] inputs(int element) {
        return inputs[element];
    }

    public static int status(char[] state, int element) {
        return state[element] & STATUS;
    }

    /** The state before anything has failed. */
    public char[] fresh() {
        char[] state = new char[elements.length];
        BitSet dependents = new BitSet();
        Arrays.stream(dependencies).forEach(dependency -> dependents.set(dependency.dependent()));
        for (int e = 0; e < state.length; e++) {
            Lifetime lifetime = elements[e].lifetime();
            if (lifetime != null && lifetime.hazard(Double.POSITIVE_INFINITY) == 0 && !dependents.get(e)) {
                state[e] = SAFE;
            }
        }
        propagate(state);
        return state;
    }

    /** The chances of failure at time 0, as dependencies without a trigger. */
    public List<Dependency> atStart() {
        List<Dependency> draws = new ArrayList<>();
        for (int e = 0; e < elements.length; e++) {
            if (elements[e].lifetime() instanceof Lifetime.AtStart start && start.probability() > 0) {
                draws.add(new Dependency(-1, e, start.probability()));
            }
        }
        return draws;
    }

    /** The state after all pending elements fail together. Only for trees without restrictions. */
    public char[] failTogether(char[] state) {
        char[] next = state.clone();
        for (int e = 0; e < next.length; e++) {
            if ((next[e] & PENDING) != 0) {
                next[e] = (char) (next[e] & CLAIMED | FAILED);
            }
        }
        propagate(next);
        return next;
    }

    /** The state after a basic element fails, before any dependency acts; null if a restriction forbids that. */
    public char[] fail(char[] state, int basic) {
        char[] next = state.clone();
        next[basic] = (char) (next[basic] & CLAIMED | FAILED);
        propagate(next);
        for (Restriction restriction : tree.restrictions()) {
            if (breaks(restriction, state, next)) {
                return null;
            }
        }
        return next;
    }

    /** The dependencies that a step sets off and that still have something to fail. */
    public List<Dependency> triggered(char[] before, char[] after) {
        List<Dependency> found = List.of();
        for (Dependency dependency : dependencies) {
            if (hasJustFailed(dependency.trigger(), before, after)
                    && (after[dependency.dependent()] & (STATUS | PENDING)) == WORKING) {
                found = found.isEmpty() ? new ArrayList<>() : found;
                found.add(dependency);
            }
        }
        return found;
    }

    /**
     * The states that can follow when one pending element fails: none if none can, one if the worst order is known,
     * and several if it has to be found.
     */
    public List<char[]> nextForced(char[] state) {
        IntList pending = new IntList();
        for (int e = 0; e < state.length; e++) {
            if ((state[e] & PENDING) != 0) {
                pending.add(e);
            }
        }
        List<char[]> options = new ArrayList<>();
        for (int i = 0; i < pending.size(); i++) {
            char[] next = fail(state, pending.get(i));
            if (next != null && precedence.mayGoFirst(pending.get(i), pending)) {
                return List.of(next);
            }
            if (next != null) {
                options.add(next);
            }
        }
        return options;
    }

    /** The share of its rate at which a basic element fails in a state. */
    public double share(char[] state, int basic) {
        double share = 1;
        for (Wait wait : elements[basic].waits()) {
            if ((state[wait.spare()] & CLAIMED) == 0) {
                share = Math.min(share, wait.share());
            }
        }
        return share;
    }

    private void propagate(char[] state) {
        for (int gate : gates) {
            if (status(state, gate) == WORKING) {
                int status =
                        switch (elements[gate].kind()) {
                            case VOTE -> vote(state, inputs[gate], elements[gate].k());
                            case PAND -> pand(state, inputs[gate]);
                            case POR -> por(state, inputs[gate]);
                            case SPARE -> spare(state, gate);
                            case BASIC -> throw new IllegalStateException("A basic element is no gate.");
                        };
                state[gate] |= (char) status;
            }
        }
    }

    private static int vote(char[] state, int[] inputs, int k) {
        int failed = 0;
        int safe = 0;
        for (int input : inputs) {
            failed += status(state, input) == FAILED ? 1 : 0;
            safe += status(state, input) == SAFE ? 1 : 0;
        }
        if (failed >= k) {
            return FAILED;
        }
        return inputs.length - safe < k ? SAFE : WORKING;
    }

    private static int pand(char[] state, int[] inputs) {
        boolean inOrder = true;
        for (int input : inputs) {
            int status = status(state, input);
            if (status == SAFE || status == FAILED && !inOrder) {
                return SAFE;
            }
            inOrder &= status == FAILED;
        }
        return inOrder ? FAILED : WORKING;
    }

    private static int por(char[] state, int[] inputs) {
        int first = status(state, inputs[0]);
        for (int i = 1; i < inputs.length && first == WORKING; i++) {
            if (status(state, inputs[i]) == FAILED) {
                return SAFE;
            }
        }
        return first;
    }

    private int spare(char[] state, int gate) {
        int[] own = inputs[gate];
        int using = state[gate] >> USING_SHIFT;
        if (status(state, own[using]) != FAILED) {
            return WORKING;
        }
        for (int next = using + 1; next < own.length; next++) {
            if (status(state, own[next]) != FAILED && (state[own[next]] & CLAIMED) == 0) {
                state[own[next]] |= CLAIMED;
                state[gate] = (char) (state[gate] & CLAIMED | next << USING_SHIFT);
                return WORKING;
            }
        }
        state[gate] &= CLAIMED;
        return FAILED;
    }

    private static boolean breaks(Restriction restriction, char[] before, char[] after) {
        boolean changed = false;
        boolean gap = false;
        boolean disordered = false;
        int failed = 0;
        for (int member : restriction.members()) {
            boolean isFailed = status(after, member) == FAILED;
            changed |= hasJustFailed(member, before, after);
            disordered |= isFailed && gap;
            gap |= !isFailed;
            failed += isFailed ? 1 : 0;
        }
        return changed && (restriction.ordered() ? disordered : failed > 1);
    }

    private static boolean hasJustFailed(int element, char[] before, char[] after) {
        return status(after, element) == FAILED && status(before, element) != FAILED;
    }
}
