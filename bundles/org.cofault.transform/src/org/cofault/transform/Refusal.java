package org.cofault.transform;

import org.cofault.model.io.Advice;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.eclipse.emf.ecore.EObject;

/** Work on a valid model has to stop, for a reason that lies with one of its elements. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Finding finding;

    public Refusal(Severity severity, String code, String message, EObject element) {
        this(severity, code, message, Advice.NONE, element);
    }

    public Refusal(Severity severity, String code, String statement, Advice advice, EObject element) {
        this(new Finding(severity, code, statement, element).withAdvice(advice));
    }

    private Refusal(Finding finding) {
        super(finding.message());
        this.finding = finding;
    }

    public Finding finding() {
        return finding;
    }
}
