package org.cofault.solver.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.Monitor;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private static final long GIGABYTE = 1L << 30;

    @Test
    void onlyAHastyAttemptIsGivenUpEarlyAndItsCallerHearsOfIt() {
        Budget patient = new Budget(6 * GIGABYTE, Monitor.SILENT);
        attempt(patient, 2 * GIGABYTE).checkCourse(0.3);
        assertFalse(patient.wasGivenUpEarly());

        Budget hasty = new Budget(6 * GIGABYTE, Monitor.SILENT);
        hasty.setHasty(true);
        attempt(hasty, GIGABYTE).checkCourse(0.3);
        attempt(hasty, 2 * GIGABYTE).checkCourse(0.9);
        assertFalse(hasty.wasGivenUpEarly());
        assertThrows(LimitException.class, () -> attempt(hasty, 2 * GIGABYTE).checkCourse(0.3));
        assertTrue(hasty.wasGivenUpEarly());
    }

    private static Budget attempt(Budget whole, long bytes) {
        Budget share = whole.share(1);
        share.charge(bytes);
        return share;
    }
}
