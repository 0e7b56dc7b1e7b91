package org.cofault.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Collects what the rules find. */
final class Findings {
    private static final int MOST_ALIKE = 10;

    private final List<Finding> all = new ArrayList<>();

    void error(String code, String message, EObject element) {
        error(code, message, element, null);
    }

    void error(String code, String message, EObject element, EStructuralFeature feature) {
        add(new Finding(Severity.ERROR, code, message, element, feature, -1));
    }

    void error(String code, String statement, String advice, EObject element) {
        error(code, statement, advice, element, null);
    }

    void error(String code, String statement, String advice, EObject element, EStructuralFeature feature) {
        add(new Finding(Severity.ERROR, code, statement, element, feature, -1).withAdvice(Advice.of(advice)));
    }

    void warning(String code, String statement, String advice, EObject element) {
        add(new Finding(Severity.WARNING, code, statement, element).withAdvice(Advice.of(advice)));
    }

    void warning(String code, String message, EObject element) {
        add(new Finding(Severity.WARNING, code, message, element));
    }

    void add(Finding finding) {
        all.add(finding);
    }

    /** Adds the first few findings of one kind. A generated model may repeat a habit thousands of times. */
    void addFew(List<Finding> alike) {
        int hidden = alike.size() - MOST_ALIKE;
        if (hidden <= 0) {
            all.addAll(alike);
            return;
        }
        all.addAll(alike.subList(0, MOST_ALIKE - 1));
        Finding last = alike.get(MOST_ALIKE - 1);
        add(last.withMessage(last.message() + " The model has " + hidden + " more of this kind."));
    }

    boolean blocked() {
        return all.stream().anyMatch(finding -> finding.severity().blocks());
    }

    List<Finding> all() {
        return List.copyOf(all);
    }
}
