package org.cofault.exchange.openpsa;

import org.cofault.model.io.Problem;

/** Ends the reading of one definition, or of a file that is not well-formed. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    Fault(Problem problem) {
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    Problem problem() {
        return problem;
    }
}
