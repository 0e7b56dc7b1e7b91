package org.cofault.transform.lowering;

import java.util.List;

/**
 * Coupled roots as the solver sees them.
 *
 * @param variable the node whose outcome is their joint pattern
 * @param chain the roots and their couplings
 */
public record LoweredPattern(int variable, SolverModel chain, List<Digit> digits) {
    /**
     * Like roots.
     *
     * @param members their numbers in the chain
     * @param hidden if only their number matters, the variables that stand for them outside, which nothing uses
     */
    public record Digit(int stride, int radix, int[] members, List<Integer> hidden) {
        /** How many work, or the outcome of a single one. */
        public int of(int pattern) {
            return pattern / stride % radix;
        }
    }

    /** Whether some members are drawn from their number, so that they have no history of their own. */
    public boolean drawsMembers() {
        return digits.stream().anyMatch(digit -> digit.members.length > 1 && digit.hidden.isEmpty());
    }
}
