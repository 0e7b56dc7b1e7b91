package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.call;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.cofault.design.shapes.Marks;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.Requirement;
import org.eclipse.emf.ecore.EObject;

/**
 * Keeps the marks of problems up to date. Sirius redraws a mark only when its own shape changes, but an edit elsewhere
 * or an analysis may bring or end a problem.
 */
final class ProblemMarks {
    /** What each shape's mark said when it was last drawn. */
    private static final Map<Object, List<String>> DRAWN = new WeakHashMap<>();

    private ProblemMarks() {}

    static void start() {
        Marks.askAboutRequirements(ProblemMarks::miss);
    }

    static void refreshAll() {
        DiagramSession.all().stream()
                .flatMap(session -> session.editors().stream())
                .flatMap(editor -> DiagramView.of(editor).stream())
                .filter(DiagramView::isShowing)
                .forEach(view -> {
                    Object parts = call(call(view.editor(), "getDiagramGraphicalViewer"), "getEditPartRegistry");
                    List.copyOf(((Map<?, ?>) parts).values()).forEach(ProblemMarks::refresh);
                });
    }

    private static void refresh(Object part) {
        if (Reflection.type("diagram.ui.edit.api.part.IDiagramElementEditPart").isInstance(part)) {
            EObject element = DiagramView.target(call(part, "resolveSemanticElement"));
            List<String> now = Marks.on(element).stream().map(Finding::message).toList();
            Object decorations = call(part, "getEditPolicy", "DecorationPolicy");
            if (!now.equals(DRAWN.put(part, now)) && decorations != null) {
                call(decorations, "refresh");
            }
        }
    }

    private static Optional<String> miss(Requirement requirement) {
        return Optional.ofNullable(requirement.eResource() instanceof SharedText text ? text : null)
                .flatMap(ResultsFeed::current)
                .flatMap(outcome -> outcome.messages().stream()
                        .filter(problem -> problem.code().equals(Codes.NOT_MET)
                                && problem.location()
                                        .equals(outcome.declarations().get(requirement.getName())))
                        .map(Problem::message)
                        .findFirst());
    }
}
