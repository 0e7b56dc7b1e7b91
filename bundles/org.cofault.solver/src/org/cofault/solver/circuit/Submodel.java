package org.cofault.solver.circuit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.cofault.solver.network.Network;

/**
 * One independent module of a network, as an engine sees it.
 *
 * @param owner the node of the query's network that the module is, or is part of
 * @param leaves variables and the roots of other modules, which are independent of each other
 * @param leafLevels the ascending levels of each leaf
 * @param functions the root, last, and all between it and the leaves, inputs first
 * @param observed the functions, other than the root, whose distributions will be asked for
 * @param evidence what was seen of the functions other than the root
 */
public record Submodel(
        Network network,
        int owner,
        int[] leaves,
        long[][] leafLevels,
        int[] functions,
        Set<Integer> observed,
        Map<Integer, Long> evidence) {

    public int root() {
        return functions[functions.length - 1];
    }

    /** Whether the module is one operator on inputs that are all distinct, in the order of the leaves. */
    public boolean isSingleOperation() {
        return functions.length == 1 && Arrays.equals(network.inputs(root()), leaves);
    }

    /** How often each node is an input inside this module. */
    public Map<Integer, Integer> uses() {
        Map<Integer, Integer> uses = new HashMap<>();
        for (int function : functions) {
            for (int input : network.inputs(function)) {
                uses.merge(input, 1, Integer::sum);
            }
        }
        return uses;
    }
}
