package org.cofault.solver.operator;

/**
 * An operator as an automaton that reads its inputs from left to right. Prefixes that cannot be told apart later
 * should share a state, because that is what merges terms and diagram nodes.
 */
@FunctionalInterface
public interface Fold {
    /** The state after reading a level. The state before the first input is 0. */
    long step(long state, int position, long level);

    /** The result, from the state after the last input. */
    default long finish(long state) {
        return state;
    }
}
