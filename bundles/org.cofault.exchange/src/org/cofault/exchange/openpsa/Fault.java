package org.cofault.exchange.openpsa;

import java.util.List;
import org.cofault.model.io.Problem;

/** Ends the reading of one definition, or of a file that is not well-formed. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    Fault(Problem problem) {
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    /** The same with the names of the events that could be the top, for whoever offers a choice. */
    Fault offering(List<Definition> tops) {
        List<String> names = tops.stream().map(Definition::name).toList();
        return new Fault(new Problem(problem.severity(), problem.code(), problem.message(), problem.location(), names));
    }

    Problem problem() {
        return problem;
    }
}
