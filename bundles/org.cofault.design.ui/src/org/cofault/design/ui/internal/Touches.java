package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.call;

import java.util.List;
import java.util.Map;

/** What is only painted on the shapes, and so must be brought up to date after a change and when a diagram opens. */
final class Touches {
    private Touches() {}

    static void refreshAll() {
        DiagramSession.all().stream()
                .flatMap(session -> session.editors().stream())
                .flatMap(editor -> DiagramView.of(editor).stream())
                .filter(DiagramView::isShowing)
                .forEach(Touches::refresh);
    }

    static void refresh(DiagramView view) {
        Object viewer = call(view.editor(), "getDiagramGraphicalViewer");
        call(viewer, "flush");
        for (Object part : List.copyOf(((Map<?, ?>) call(viewer, "getEditPartRegistry")).values())) {
            LineMarks.refresh(part);
            FoldButtons.place(part);
        }
    }
}
