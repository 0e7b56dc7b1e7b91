package org.cofault.solver.repair;

import java.util.Map;
import org.cofault.solver.sparse.SparseChain;
import org.cofault.solver.time.Schedule;

/**
 * The states that a plant can reach.
 *
 * @param outcomes what each state shows
 * @param tests for each schedule, the probabilities of what its tests do
 */
record PlantChain(SparseChain moves, double[] initial, int[] outcomes, Map<Schedule, SparseChain> tests) {}
