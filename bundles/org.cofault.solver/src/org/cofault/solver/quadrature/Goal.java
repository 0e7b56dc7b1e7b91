package org.cofault.solver.quadrature;

/** What is solved for: the values of a state that lasts to the end, and what it earns meanwhile. */
interface Goal {
    /** The number of values. */
    int width();

    double[] atEnd(int state);

    /** What the first value gains in each unit of time. */
    double reward(int state);

    /** Whether the values of a node are settled, as those at the end, whatever happens later. */
    boolean isFinal(int state);

    /** Whether a choice may lead to a node. */
    boolean admits(int node);

    /** Whether one list of values, at an offset, is worse for the system than another. */
    boolean isWorse(double[] values, double[] others, int offset);
}
