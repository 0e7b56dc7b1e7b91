package org.cofault.solver.network;

import java.util.BitSet;
import java.util.Map;

/**
 * What is to be computed on a network.
 *
 * @param observed the nodes whose distributions will be asked for, besides the top
 * @param evidence the levels at which some nodes were seen
 */
public record Query(Network network, int top, BitSet observed, Map<Integer, Long> evidence) {
    /** Every node that the query mentions. */
    public BitSet mentioned() {
        BitSet nodes = (BitSet) observed.clone();
        evidence.keySet().forEach(nodes::set);
        nodes.set(top);
        return nodes;
    }
}
