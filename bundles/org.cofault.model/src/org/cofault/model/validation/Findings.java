package org.cofault.model.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.trace.Origins;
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
    void addFew(List<Finding> found) {
        Set<EObject> places = new HashSet<>();
        List<Finding> alike = found.stream()
                .filter(finding -> places.add(Origins.source(finding.element())))
                .toList();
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

    /** About the model as written, and once for each place there, however many instances it has. */
    List<Finding> traced() {
        Map<List<Object>, EObject> firsts = new HashMap<>();
        List<Finding> traced = new ArrayList<>();
        for (Finding finding : all) {
            List<Object> place = Arrays.asList(finding.code(), Origins.source(finding.element()), finding.feature());
            if (firsts.computeIfAbsent(place, key -> finding.element()) == finding.element()) {
                traced.add(finding.traced());
            }
        }
        return traced;
    }

    List<Finding> all() {
        return List.copyOf(all);
    }
}
