package org.cofault.design.ui.internal;

import java.util.List;
import java.util.Map;
import org.cofault.design.services.Destination;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;

/** Which diagram shows an element, and opening it. */
final class Navigator {
    private static final Map<String, String> KINDS = Map.of(
            "BlockDiagram",
            "blocks",
            "FaultTree",
            "fault tree",
            "EventTree",
            "event trees",
            "ComponentTable",
            "components");

    private Navigator() {}

    /** Opens the diagram or table of that kind, or without a kind the one that suits the model. */
    static IEditorPart open(DiagramSession session, SharedText text, String wanted) {
        SystemModel model = text.model();
        String kind = wanted == null ? Destination.of(model).kind() : wanted;
        return session.open(kind, model, OpenDiagram.stem(text.file()) + " " + KINDS.get(kind));
    }

    /** Selects the first of the elements that a diagram can show, or else what lies around it. */
    static void show(DiagramSession session, SharedText text, List<? extends EObject> candidates) {
        DiagramView view = DiagramView.of(open(session, text, null)).orElseThrow();
        candidates.stream()
                .flatMap(element -> view.shapeOf(element).stream())
                .findFirst()
                .ifPresent(shape -> {
                    view.select(List.of(shape));
                    view.reveal(shape);
                });
    }
}
