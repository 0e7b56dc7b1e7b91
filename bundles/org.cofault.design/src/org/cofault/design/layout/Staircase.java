package org.cofault.design.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.design.shapes.EventGrid;
import org.cofault.design.shapes.Scope;
import org.cofault.model.mss.EventTree;
import org.cofault.model.query.Systems;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Lays out event trees one below the other: the headings in a row, each fork under its heading, the first branch
 * straight ahead and the others below it, and the ends in one column at the right.
 */
public final class Staircase {
    static final String KIND = "EventTree";

    private static final double MARGIN = 20;
    private static final double ROW = 36;
    private static final double CHIP = 20;
    private static final double DOT = 12;
    private static final double LINE = 14;
    private static final double PADDING = 28;
    private static final double GAP = 8;

    /** From the left edge of a column to the labels of its branches. */
    private static final double INDENT = 32;

    private final List<Box> boxes;
    private final EventGrid grid;

    private Staircase(List<Box> boxes) {
        this.boxes = boxes;
        grid = EventGrid.of(boxes.get(0).element);
    }

    /** The GMF diagrams of event trees in these files whose shapes the changes may have moved, resized or removed. */
    public static List<EObject> disturbedBy(List<Notification> changes, List<Resource> files) {
        return files.stream()
                .flatMap(file -> file.getContents().stream())
                .filter(diagram ->
                        Notation.value(diagram, "target") instanceof EObject shown && shown.eResource() != null)
                .flatMap(diagram -> Notation.list(diagram, "ownedAnnotationEntries").stream())
                .map(entry -> Notation.get(entry, "data"))
                .filter(view -> Notation.diagramKind(view).equals(KIND)
                        && changes.stream().anyMatch(change -> disturbs(change, view)))
                .toList();
    }

    private static boolean disturbs(Notification change, EObject view) {
        return change.getNotifier() instanceof EObject changed
                && change.getFeature() instanceof EStructuralFeature feature
                && (Systems.enclosing(changed, EventTree.class) != null
                        || Set.of("name", "persistedChildren").contains(feature.getName())
                                && EcoreUtil.isAncestor(Notation.get(view, "element"), changed));
    }

    static void arrange(Box root) {
        Map<EventTree, List<Box>> byTree = new HashMap<>();
        root.children.forEach(box -> byTree.computeIfAbsent(
                        Systems.enclosing(box.element, EventTree.class), tree -> new ArrayList<>())
                .add(box));
        double y = MARGIN;
        for (EventTree tree : Scope.declared(root.element, EventTree.class)) {
            if (byTree.containsKey(tree)) {
                y = new Staircase(byTree.get(tree)).place(y) + ROW;
            }
        }
        root.children.forEach(box -> box.outgoing.forEach(Staircase::route));
    }

    /** Returns where the tree ends. */
    private double place(double top) {
        boxes.forEach(Staircase::measure);
        double[] widths = new double[grid.lastColumn() + 1];
        for (Box box : boxes) {
            widths[column(box)] = Math.max(widths[column(box)], box.width + (box.is("Branch") ? INDENT : 0));
        }
        double headings = boxes.stream()
                .filter(Staircase::isHeading)
                .mapToDouble(box -> box.height)
                .max()
                .orElse(0);
        for (Box box : boxes) {
            int column = column(box);
            box.x = MARGIN + Arrays.stream(widths, 0, column).sum() + column * GAP + (column > 0 ? GAP : 0);
            if (box.is("Heading", "Legend", "Outcome")) {
                box.width = widths[column];
            }
            if (isHeading(box)) {
                box.y = top;
                box.height = headings;
            } else {
                box.x += box.is("Branch") ? INDENT : box.is("Fork") ? GAP : 0;
                box.y = top + headings + ROW * (grid.row(box.element) + 0.5) + GAP - box.height / 2;
            }
        }
        return boxes.stream().mapToDouble(box -> box.y + box.height).max().orElse(top);
    }

    private int column(Box box) {
        return box.is("Legend") ? grid.lastColumn() : grid.column(box.element);
    }

    private static boolean isHeading(Box box) {
        return box.is("Heading", "Legend");
    }

    private static void measure(Box box) {
        box.width = box.is("Fork")
                ? DOT
                : 4 * Math.ceil(Math.max(box.is("Tree") ? 96 : 64, Arrangement.textWidth(box.label) + PADDING) / 4);
        box.height = box.is("Fork")
                ? DOT
                : box.is("Tree") || isHeading(box)
                        ? 4 * Math.ceil((LINE * box.label.lines().count() + 12) / 4)
                        : CHIP;
    }

    private static void route(Wire wire) {
        double level = wire.to.top() + wire.to.height / 2;
        if (level > wire.from.top() + wire.from.height) {
            wire.at(wire.from, 0.5, 1).through(wire.from.centre(), level);
        } else {
            wire.at(wire.from, 1, 0.5);
        }
        wire.at(wire.to, 0, 0.5);
    }
}
