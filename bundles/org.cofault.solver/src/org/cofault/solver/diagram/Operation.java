package org.cofault.solver.diagram;

import java.util.function.LongBinaryOperator;

/**
 * A function of two levels, to be applied to two diagrams.
 *
 * @param code the same for operations that give the same results
 * @param absorbing the terminal that decides a minimum or maximum whatever the other operand, else {@link
 * NodeTable#OPEN}
 * @param neutral likewise the terminal that leaves the other operand as it is
 */
record Operation(int code, LongBinaryOperator rule, int absorbing, int neutral) {
    boolean isExtremum() {
        return absorbing != NodeTable.OPEN;
    }

    /** The operand that is the result, if that is plain to see; else {@link NodeTable#OPEN}. */
    int decisive(int left, int right) {
        if (left == absorbing || right == neutral || left == right && isExtremum()) {
            return left;
        }
        return right == absorbing || left == neutral ? right : NodeTable.OPEN;
    }

    int onTerminals(NodeTable nodes, int left, int right) {
        return nodes.terminal(rule.applyAsLong(nodes.level(left), nodes.level(right)));
    }
}
