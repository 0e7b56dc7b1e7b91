package org.cofault.model.instantiate;

import org.cofault.model.io.Advice;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.eclipse.emf.ecore.EObject;

/** Stops the making of one declaration. */
final class Obstacle extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Null if the rules on form have reported the cause. */
    private final transient Finding finding;

    private Obstacle(Finding finding) {
        super(null, null, false, false);
        this.finding = finding;
    }

    static Obstacle reported() {
        return new Obstacle(null);
    }

    static Obstacle error(String code, String statement, EObject element, Frame frame) {
        return error(code, statement, "", element, frame);
    }

    static Obstacle error(String code, String statement, String advice, EObject element, Frame frame) {
        return new Obstacle(new Finding(Severity.ERROR, code, statement, element)
                .withAdvice(Advice.of(advice))
                .within(frame.context()));
    }

    static Obstacle limit(String code, String statement, String advice, EObject element) {
        return new Obstacle(new Finding(Severity.LIMIT, code, statement, element).withAdvice(Advice.of(advice)));
    }

    Finding finding() {
        return finding;
    }
}
