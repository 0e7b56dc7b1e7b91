package org.cofault.cli;

import java.util.List;
import java.util.Set;
import org.cofault.analysis.AnalysisException;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;

/** The exit codes, which programs rely on. */
final class ExitCode {
    static final int SUCCESS = 0;
    static final int FAULTY_MODEL = 1;
    static final int FAULTY_CALL = 2;
    static final int PAST_LIMIT = 3;
    static final int NOT_MET = 4;
    static final int INTERNAL_FAULT = 70;

    private static final Set<String> CALL_FAULTS = Set.of(Codes.UNREADABLE_FILE, Codes.UNKNOWN_FORMAT);

    private ExitCode() {}

    static int of(ModelDocument document) {
        List<Problem> faults = document.problems().stream()
                .filter(problem -> problem.severity().blocks())
                .toList();
        if (faults.isEmpty()) {
            return SUCCESS;
        }
        if (faults.stream().anyMatch(fault -> CALL_FAULTS.contains(fault.code()))) {
            return FAULTY_CALL;
        }
        return faults.stream().allMatch(fault -> fault.severity() == Severity.LIMIT) ? PAST_LIMIT : FAULTY_MODEL;
    }

    static int of(AnalysisException refusal) {
        return switch (refusal.reason()) {
            case MODEL -> FAULTY_MODEL;
            case REQUEST -> FAULTY_CALL;
            case LIMIT -> PAST_LIMIT;
        };
    }

    /** Of several models, the first that fails decides. */
    static int first(int sofar, int next) {
        return sofar == SUCCESS ? next : sofar;
    }
}
