package org.cofault.analysis.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.eclipse.emf.ecore.EObject;

/** The warnings and notes of one run, each once. Several threads may add to them. */
public final class Remarks {
    private final Set<Finding> findings = new LinkedHashSet<>();

    public void note(String code, String message, EObject element) {
        add(new Finding(Severity.NOTE, code, message, element));
    }

    public void warn(String code, String message, EObject element) {
        warn(code, message, Advice.NONE, element);
    }

    public void warn(String code, String statement, Advice advice, EObject element) {
        add(new Finding(Severity.WARNING, code, statement, element).withAdvice(advice));
    }

    public synchronized void add(Finding finding) {
        findings.add(finding);
    }

    public synchronized void addAll(List<Finding> more) {
        findings.addAll(more);
    }

    public synchronized List<Finding> all() {
        return List.copyOf(findings);
    }
}
