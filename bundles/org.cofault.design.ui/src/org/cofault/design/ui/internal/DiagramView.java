package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.call;
import static org.cofault.design.ui.internal.Reflection.constant;
import static org.cofault.design.ui.internal.Reflection.list;
import static org.cofault.design.ui.internal.Reflection.type;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofault.design.shapes.Outline;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.Top;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;

/** An open diagram of a model. */
record DiagramView(IEditorPart editor) {
    /** What shows around a shape that is scrolled to. */
    private static final int MARGIN = 24;

    /** Empty for any other part, such as a table. */
    static Optional<DiagramView> of(IWorkbenchPart part) {
        return Optional.ofNullable(part)
                .filter(type("diagram.ui.tools.api.editor.DDiagramEditor")::isInstance)
                .map(editor -> new DiagramView((IEditorPart) editor))
                .filter(view -> view.diagram() != null
                        && view.subject() != null
                        && view.subject().eResource() instanceof SharedText);
    }

    /** Sirius's diagram. */
    EObject diagram() {
        return (EObject) call(editor, "getRepresentation");
    }

    /** What the diagram is of: a system, a subsystem, a gate and so on. */
    EObject subject() {
        return target(diagram());
    }

    DiagramSession session() {
        return new DiagramSession(call(editor, "getSession"));
    }

    /** False while the editor is being made, and once it has closed. */
    boolean isShowing() {
        return viewer() != null && canvas() != null && !canvas().isDisposed() && call(viewer(), "getContents") != null;
    }

    /** The element of the model that a shape, an edge or a line of a table stands for. */
    static EObject target(Object shape) {
        return type("viewpoint.DSemanticDecorator").isInstance(shape) ? (EObject) call(shape, "getTarget") : null;
    }

    static boolean isEdge(Object shape) {
        return type("diagram.DEdge").isInstance(shape);
    }

    /** Junctions stand for the element that they belong to, but are not its shape. */
    static boolean isJunction(Object shape) {
        return !(target(shape) instanceof Route)
                && Set.of("Start", "End").contains(call(call(shape, "getMapping"), "getName"));
    }

    /** The first shape that shows the element. */
    Optional<EObject> shapeOf(EObject element) {
        return list(diagram(), "getDiagramElements").stream()
                .filter(shape -> target(shape) == element && !isJunction(shape) && (Boolean) call(shape, "isVisible"))
                .min(Comparator.comparing(DiagramView::isEdge))
                .map(EObject.class::cast);
    }

    /**
     * The shape of an element, or of its first use if it is imported, or else of what holds it or has folded it away.
     */
    Optional<EObject> shapeNear(EObject element) {
        Outline outline = Outline.of(subject());
        EObject at = element instanceof Top top ? top.getPart() : element;
        if (at instanceof Part part && outline.endOf(part) != null) {
            at = outline.endOf(part);
        }
        while (at != null && at.eContainer() != null && shapeOf(at).isEmpty()) {
            Expression slot = outline.isShape(at) ? outline.slotOf(at) : null;
            at = slot == null ? at.eContainer() : Outline.ownerOf(slot);
        }
        return at == null || at.eContainer() == null ? Optional.empty() : shapeOf(at);
    }

    List<Object> selection() {
        return list(constant("ui.business.api.dialect.DialectUIManager", "INSTANCE"), "getSelection", editor);
    }

    void select(List<?> shapes) {
        call(constant("ui.business.api.dialect.DialectUIManager", "INSTANCE"), "setSelection", editor, shapes);
    }

    /** Scrolls no further than needed, unless the shape is out of sight: then it comes to the middle. */
    void reveal(EObject shape) {
        scrollTo(shape, true);
    }

    /** The same, but the shape comes to the upper edge, since what it depends on is drawn below it. */
    void revealTop(EObject shape) {
        scrollTo(shape, false);
    }

    /** What scrolls back to the present place, which Sirius forgets when it rebuilds the shapes. */
    Runnable wayBack() {
        Object place = call(call(canvas(), "getViewport"), "getViewLocation");
        return () -> {
            if (isShowing()) {
                call(viewer(), "flush");
                call(canvas(), "scrollTo", number(place, "x"), number(place, "y"));
            }
        };
    }

    private void scrollTo(EObject shape, boolean middle) {
        call(viewer(), "flush");
        Object view = call(
                type("diagram.ui.business.api.view.SiriusGMFHelper"),
                "getGmfView",
                shape,
                session().session());
        Object part = ((Map<?, ?>) call(viewer(), "getEditPartRegistry")).get(view);
        Rectangle window = ((Scrollable) canvas()).getClientArea();
        if (part == null || window.isEmpty()) {
            return;
        }
        Object figure = call(part, "getFigure");
        Object area = call(call(figure, "getBounds"), "getCopy");
        call(figure, "translateToAbsolute", area);
        Object now = call(call(canvas(), "getViewport"), "getViewLocation");
        call(
                canvas(),
                "scrollTo",
                number(now, "x") + way(number(area, "x"), number(area, "width"), window.width, true),
                number(now, "y") + way(number(area, "y"), number(area, "height"), window.height, middle));
    }

    /** How far to scroll along one side. Of a shape that is larger than the window, its start counts. */
    private static int way(int start, int length, int window, boolean middle) {
        boolean fits = length + 2 * MARGIN <= window;
        if (start >= 0 && start + (fits ? length : Math.min(length, window / 2)) <= window) {
            return 0;
        }
        boolean partly = start < window && start + length > 0;
        if (fits && partly) {
            return start < 0 ? start - MARGIN : start + length + MARGIN - window;
        }
        return fits && middle ? start - (window - length) / 2 : start - MARGIN;
    }

    private Object viewer() {
        return call(editor, "getDiagramGraphicalViewer");
    }

    private Control canvas() {
        return (Control) call(viewer(), "getControl");
    }

    private static int number(Object geometry, String name) {
        return (Integer) call(geometry, name);
    }
}
