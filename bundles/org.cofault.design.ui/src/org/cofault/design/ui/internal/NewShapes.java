package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.call;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cofault.design.shapes.Mention;
import org.cofault.design.shapes.Outline;
import org.cofault.model.mss.Assembly;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IWorkbenchPage;

/** Selects what a tool has made, ready for F2. Sirius would select each new wire and junction with it. */
final class NewShapes {
    private NewShapes() {}

    /** @param views those of GMF that the changes have added to the diagram */
    static void select(DiagramView view, Set<EObject> views, List<Notification> changes) {
        Set<Object> made = new HashSet<>();
        for (Notification change : changes) {
            if (change.getFeature() instanceof EReference reference
                    && reference.isContainment()
                    && change.getNewValue() != null) {
                made.addAll(change.getNewValue() instanceof List<?> many ? many : List.of(change.getNewValue()));
            }
        }
        List<EObject> shapes = views.stream()
                .map(each -> (EObject) call(each, "getElement"))
                .filter(shape -> !DiagramView.isEdge(shape) && !DiagramView.isJunction(shape))
                // Of the shapes of a new event tree or fork, the one that bears its name is to be typed over.
                .filter(shape -> !isSecondary(shape, views))
                .filter(shape -> isWithin(DiagramView.target(shape), made))
                .toList();
        Set<EObject> all = Set.copyOf(shapes);
        List<EObject> outermost =
                shapes.stream().filter(shape -> !belongsToAny(shape, all)).toList();
        if (!outermost.isEmpty()) {
            // Sirius makes its own selection in the next turn of the event loop.
            Notice.later(() -> Notice.later(() -> show(view, outermost)));
        }
    }

    private static void show(DiagramView view, List<EObject> shapes) {
        IWorkbenchPage page = view.editor().getSite().getPage();
        if (view.isShowing()
                && page.getActivePart() == view.editor()
                && shapes.get(0).eResource() != null) {
            view.select(shapes);
            view.reveal(shapes.get(0));
            if (!page.isPageZoomed()) {
                Openings.showProperties(page, IWorkbenchPage.VIEW_VISIBLE);
            }
        }
    }

    /**
     * Whether the shape lies in another new one, is one of its inputs or arguments or its subsystem, or follows it in
     * an event tree.
     */
    private static boolean belongsToAny(EObject shape, Set<EObject> others) {
        EObject element = DiagramView.target(shape);
        return others.stream().filter(other -> other != shape).anyMatch(other -> {
            EObject owner = DiagramView.target(other);
            return EcoreUtil.isAncestor(other, shape)
                    || owner instanceof Assembly instance
                            && (instance.getSubsystem() == element
                                    || instance.getArguments().stream()
                                            .anyMatch(argument ->
                                                    Mention.in(argument).part() == element))
                    || owner != element && EcoreUtil.isAncestor(owner, element)
                    || Outline.slotsIn(owner).stream().anyMatch(slot -> Outline.partOf(slot) == element);
        });
    }

    private static boolean isWithin(EObject element, Set<Object> roots) {
        return element != null && (roots.contains(element) || isWithin(element.eContainer(), roots));
    }

    private static boolean isSecondary(EObject shape, Set<EObject> views) {
        return Set.of("Fork", "Legend").contains(call(call(shape, "getMapping"), "getName"))
                && views.stream()
                        .map(each -> call(each, "getElement"))
                        .anyMatch(other -> other != shape
                                && !DiagramView.isEdge(other)
                                && DiagramView.target(other) == DiagramView.target(shape));
    }
}
