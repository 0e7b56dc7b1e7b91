package org.cofault.solver.sparse;

/** The long-run distribution of an irreducible chain. The relative error of each weight is 0 if none was iterated. */
record Stationary(double[] weights, double relativeError) {}
