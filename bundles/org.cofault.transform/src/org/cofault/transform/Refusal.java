package org.cofault.transform;

import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.eclipse.emf.ecore.EObject;

/** Work on a valid model has to stop, for a reason that lies with one of its elements. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Finding finding;

    public Refusal(Severity severity, String code, String message, EObject element) {
        super(message);
        finding = new Finding(severity, code, message, element);
    }

    public Finding finding() {
        return finding;
    }
}
