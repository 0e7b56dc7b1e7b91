package org.cofault.solver.repair;

import java.util.Map;
import java.util.Set;
import org.cofault.solver.sparse.SparseChain;
import org.cofault.solver.time.Schedule;

/**
 * The states that a plant can reach.
 *
 * @param outcomes what each state shows
 * @param tests the probabilities of what the tests of each schedule do, and of several where they must act as one
 */
record PlantChain(SparseChain moves, double[] initial, int[] outcomes, Map<Set<Schedule>, SparseChain> tests) {
    /** The weights after all the tests that are due at one moment. */
    double[] tested(double[] weights, Set<Schedule> due) {
        if (tests.containsKey(due)) {
            return tests.get(due).step(weights);
        }
        double[] next = weights;
        for (Schedule schedule : due) {
            next = tests.get(Set.of(schedule)).step(next);
        }
        return next;
    }
}
