package org.cofault.exchange.galileo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.io.Finding;
import org.cofault.model.io.LineIndex;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.eclipse.emf.ecore.EObject;

/** The problems found while reading, and the place in the file of each model element. */
final class Notes {
    private final LineIndex lines;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<EObject, Integer> offsets = new HashMap<>();

    Notes(LineIndex lines) {
        this.lines = lines;
    }

    void error(Fault fault) {
        problems.add(new Problem(Severity.ERROR, fault.code(), fault.getMessage(), lines.locate(fault.offset())));
    }

    void error(String code, String message, Token token) {
        error(new Fault(code, message, token));
    }

    void warning(String code, String message, Token token) {
        problems.add(new Problem(Severity.WARNING, code, message, lines.locate(token.offset())));
    }

    void note(String code, String message, Token token) {
        problems.add(new Problem(Severity.NOTE, code, message, lines.locate(token.offset())));
    }

    /** One warning for what a file may repeat on every event, at the first of these places, if any. */
    void warnOnce(String code, String message, List<Token> places) {
        if (!places.isEmpty()) {
            String more = places.size() == 1 ? "" : " This concerns " + places.size() + " events.";
            warning(code, message + more, places.get(0));
        }
    }

    boolean blocked() {
        return problems.stream().anyMatch(problem -> problem.severity().blocks());
    }

    List<Problem> problems() {
        return problems;
    }

    <T extends EObject> T place(T element, Token token) {
        offsets.put(element, token.offset());
        return element;
    }

    Location locate(Finding finding) {
        EObject element = finding.element();
        while (element != null && !offsets.containsKey(element)) {
            element = element.eContainer();
        }
        return lines.locate(offsets.getOrDefault(element, 0));
    }
}
