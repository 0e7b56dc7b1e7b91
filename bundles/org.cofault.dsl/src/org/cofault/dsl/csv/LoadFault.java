package org.cofault.dsl.csv;

import org.cofault.model.io.Problem;

/** Ends the reading of a profile's file. */
final class LoadFault extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    LoadFault(Problem problem) {
        super(problem.message());
        this.problem = problem;
    }

    LoadFault(Cell cell, String code, String message) {
        this(cell.error(code, message));
    }

    Problem problem() {
        return problem;
    }
}
