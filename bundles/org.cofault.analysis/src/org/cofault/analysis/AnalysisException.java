package org.cofault.analysis;

import java.util.List;
import org.cofault.model.io.Problem;

/** An analysis was refused. The problems say where, why and what to do. */
public final class AnalysisException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Whose fault it is. */
    public enum Reason {
        /** The model has errors. */
        MODEL,
        /** The request does not fit the model. */
        REQUEST,
        /** The model is past a limit of size, work or memory. */
        LIMIT
    }

    private final Reason reason;
    private final transient List<Problem> problems;

    AnalysisException(Reason reason, List<Problem> problems) {
        super(problems.get(0).toString());
        this.reason = reason;
        this.problems = List.copyOf(problems);
    }

    public Reason reason() {
        return reason;
    }

    public List<Problem> problems() {
        return problems;
    }
}
