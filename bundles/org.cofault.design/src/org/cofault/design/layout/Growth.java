package org.cofault.design.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Finds the blocks whose labels an edit has made too large for them. */
public final class Growth {
    private Growth() {}

    /** Adds their views to those that are to be placed. A block that was moved or resized by hand stays as it is. */
    public static void addOutgrown(List<Notification> changes, Map<EObject, Set<EObject>> toPlace) {
        for (Notification change : changes) {
            if (change.getNotifier() instanceof EObject shape
                    && change.getFeature() instanceof EAttribute feature
                    && feature.getName().equals("name")
                    && Set.of("Component", "Repeat")
                            .contains(Notation.text(Notation.get(shape, "actualMapping"), "name"))
                    && Notation.value(shape, "arrangeConstraints") instanceof List<?> pins
                    && pins.isEmpty()) {
                viewsOf(shape)
                        .filter(view ->
                                !Notation.diagramKind(view).isEmpty() && isTooSmall(view, change.getNewStringValue()))
                        .forEach(view -> toPlace.computeIfAbsent(
                                        Notation.get(view, "diagram"), key -> new LinkedHashSet<>())
                                .add(view));
            }
        }
    }

    private static Stream<EObject> viewsOf(EObject shape) {
        List<EObject> views = new ArrayList<>();
        Notation.list(EcoreUtil.getRootContainer(shape), "ownedAnnotationEntries")
                .forEach(entry -> entry.eAllContents().forEachRemaining(view -> {
                    if (Notation.value(view, "element") == shape && Notation.isMapped(view)) {
                        views.add(view);
                    }
                }));
        return views.stream();
    }

    private static boolean isTooSmall(EObject view, String label) {
        Box needed = new Box(
                view,
                null,
                "Component",
                Objects.toString(label, ""),
                Notation.get(Notation.get(view, "element"), "target"));
        Arrangement.measure(needed);
        EObject bounds = Notation.get(view, "layoutConstraint");
        return Notation.value(bounds, "width") instanceof Integer width
                && Notation.value(bounds, "height") instanceof Integer height
                && width > 0
                && (width < needed.width || height < needed.height);
    }
}
