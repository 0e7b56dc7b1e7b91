package org.cofault.analysis.internal;

import org.cofault.model.io.Advice;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.eclipse.emf.ecore.EObject;

/** The request does not fit the model. */
public final class BadRequest extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Finding finding;

    public BadRequest(String code, String message, EObject element) {
        this(code, message, Advice.NONE, element);
    }

    public BadRequest(String code, String statement, Advice advice, EObject element) {
        finding = new Finding(Severity.ERROR, code, statement, element).withAdvice(advice);
    }

    @Override
    public String getMessage() {
        return finding.message();
    }

    public Finding finding() {
        return finding;
    }
}
