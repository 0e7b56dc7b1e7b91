package org.cofault.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Collects what the rules find. */
final class Findings {
    private final List<Finding> all = new ArrayList<>();

    void error(String code, String message, EObject element) {
        error(code, message, element, null);
    }

    void error(String code, String message, EObject element, EStructuralFeature feature) {
        add(new Finding(Severity.ERROR, code, message, element, feature, -1));
    }

    void warning(String code, String message, EObject element) {
        add(new Finding(Severity.WARNING, code, message, element));
    }

    void add(Finding finding) {
        all.add(finding);
    }

    boolean blocked() {
        return all.stream().anyMatch(finding -> finding.severity().blocks());
    }

    List<Finding> all() {
        return List.copyOf(all);
    }
}
