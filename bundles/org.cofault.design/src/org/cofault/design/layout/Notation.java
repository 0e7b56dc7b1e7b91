package org.cofault.design.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.design.shapes.Outline;
import org.cofault.design.shapes.Scope;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads and writes the notation model of GMF, in which Sirius keeps positions, through EMF's reflection. */
final class Notation {
    /** Where the inner coordinates of a frame start. */
    static final int FRAME_INSET = 4;

    private static final String ROUTING = "routingStyle";

    private Notation() {}

    /** The name of the view's kind of diagram, or nothing if it is of another viewpoint. */
    static String diagramKind(EObject view) {
        EObject description = get(get(get(view, "diagram"), "element"), "description");
        return description != null && text(description.eContainer(), "name").equals("Cofault")
                ? text(description, "name")
                : "";
    }

    /** Whether the view is that of a shape or an edge, and not that of its label or its style. */
    static boolean isMapped(EObject view) {
        return hasElement(view) && !mapping(view).isEmpty();
    }

    /** Where the diagram has the box now. A side that Sirius works out by itself is taken from the box. */
    static ElkRectangle saved(Box box) {
        EObject bounds = get(box.view, "layoutConstraint");
        return new ElkRectangle(
                number(bounds, "x") + inset(box),
                number(bounds, "y") + inset(box),
                number(bounds, "width") > 0 ? number(bounds, "width") : box.width,
                number(bounds, "height") > 0 ? number(bounds, "height") : box.height);
    }

    /** Whether a new shape got the place of a click. */
    static boolean hasPlace(Box box) {
        EObject bounds = get(box.view, "layoutConstraint");
        return number(bounds, "x") != 0 || number(bounds, "y") != 0;
    }

    /** Sirius pins a shape when it is moved by hand. */
    static boolean isPinned(Box box) {
        return value(get(box.view, "element"), "arrangeConstraints") instanceof List<?> pins && !pins.isEmpty();
    }

    static void unpin(Box box) {
        if (isPinned(box)) {
            set(get(box.view, "element"), "arrangeConstraints", List.of());
        }
    }

    private static int inset(Box box) {
        return box.parent.is("Frame") ? FRAME_INSET : 0;
    }

    private static int number(EObject owner, String name) {
        return value(owner, name) instanceof Integer number ? number : 0;
    }

    /** The diagram or the shape that a shape lies in. */
    static EObject parent(EObject view) {
        EObject parent = view.eContainer();
        return hasElement(parent) ? parent : parent(parent);
    }

    /** Whether the view is the diagram or a frame, and not a list. */
    static boolean isFreeForm(EObject view) {
        return Set.of("", "Frame").contains(mapping(view));
    }

    /** The shapes directly within a view. Labels and compartments have no element of their own. */
    static List<EObject> shapesIn(EObject view) {
        return list(view, "children").stream()
                .filter(child -> Boolean.TRUE.equals(value(child, "visible")))
                .flatMap(child -> hasElement(child) ? Stream.of(child) : shapesIn(child).stream())
                .toList();
    }

    /** The shapes below a view in the order of the model, with the edges between them. */
    static Box read(EObject view) {
        Box root = read(view, null);
        Map<EObject, Integer> order = new HashMap<>();
        Outline.of(root.element).shapes().forEach(shape -> order.put(shape, order.size()));
        Stream.concat(root.element.eContents().stream(), Scope.declared(root.element, EObject.class).stream())
                .forEach(other -> order.putIfAbsent(other, order.size()));
        Map<EObject, Box> boxes = root.all().collect(Collectors.toMap(box -> box.view, box -> box));
        for (Box box : root.all().toList()) {
            box.children.sort(Comparator.comparing(child -> order.getOrDefault(child.element, -1)));
            for (EObject edge : list(box.view, "sourceEdges")) {
                Box target = boxes.get(get(edge, "target"));
                if (target != null && box != root && target != root) {
                    Wire wire = new Wire(edge, mapping(edge), text(get(edge, "element"), "name"), box, target);
                    box.outgoing.add(wire);
                    target.incoming.add(wire);
                }
            }
        }
        root.all()
                .forEach(box ->
                        box.incoming.sort(Comparator.comparing(wire -> order.getOrDefault(wire.from.element, -1))));
        return root;
    }

    static void write(Box root) {
        root.all().skip(1).filter(box -> !box.isLine()).forEach(box -> {
            writePlace(box);
            writeSize(box);
            box.outgoing.stream().filter(wire -> !wire.points.isEmpty()).forEach(Notation::write);
        });
    }

    static void writePlace(Box box) {
        EObject bounds = get(box.view, "layoutConstraint");
        set(bounds, "x", (int) Math.round(box.x) - inset(box));
        set(bounds, "y", (int) Math.round(box.y) - inset(box));
    }

    static void writeSize(Box box) {
        EObject bounds = get(box.view, "layoutConstraint");
        // Frames and lists size themselves, so that they grow with what is drawn into them.
        boolean grows = box.is("Frame", "Rows", "System");
        set(bounds, "width", grows ? -1 : (int) box.width);
        set(bounds, "height", grows ? -1 : (int) box.height);
    }

    /** The style of an input knows only the straight way to the rail, so one that hangs needs a style of its own. */
    private static void writeRouting(Wire wire) {
        EObject style = get(get(wire.view, "element"), "ownedStyle");
        List<Object> custom = new ArrayList<>((List<?>) value(style, "customFeatures"));
        if (wire.hanging == custom.contains(ROUTING)) {
            return;
        }
        if (!custom.remove(ROUTING)) {
            custom.add(ROUTING);
        }
        set(style, "customFeatures", custom);
        setLiteral(style, ROUTING, wire.hanging ? "manhattan" : "tree");
        list(wire.view, "styles").stream()
                .filter(each -> value(each, "routing") != null)
                .forEach(each -> setLiteral(each, "routing", wire.hanging ? "Rectilinear" : "Tree"));
    }

    private static void setLiteral(EObject owner, String name, String text) {
        set(
                owner,
                name,
                EcoreUtil.createFromString(
                        (EDataType) owner.eClass().getEStructuralFeature(name).getEType(), text));
    }

    static void write(Wire wire) {
        if (Trees.isInput(wire)) {
            writeRouting(wire);
        }
        KVector start = wire.points.get(0);
        KVector end = wire.points.get(wire.points.size() - 1);
        anchor(wire.view, "sourceAnchor", wire.from, start.x, start.y);
        anchor(
                wire.view,
                "targetAnchor",
                wire.to,
                end.x + wire.from.left() - wire.to.left(),
                end.y + wire.from.top() - wire.to.top());
        String points = wire.points.stream()
                .map(at -> Stream.of(at.x - start.x, at.y - start.y, at.x - end.x, at.y - end.y)
                        .map(Math::round)
                        .toList()
                        .toString())
                .collect(Collectors.joining("$"));
        setLiteral(get(wire.view, "bendpoints"), "points", points);
        int aside = wire.isUprightAtMiddle() ? (int) Arrangement.textWidth(wire.label) / 2 + 4 : 10;
        if (wire.isUprightAtMiddle() && end.y < start.y && wire.from.left() + start.x < 2 * aside) {
            // To the left of a rising line, it would leave the diagram.
            aside = -aside;
        }
        for (EObject label : list(wire.view, "children")) {
            // Off the middle, the rates of opposite transitions do not meet.
            set(get(label, "layoutConstraint"), "x", wire.mapping.equals("Transition") ? -28 : 0);
            set(get(label, "layoutConstraint"), "y", -aside);
        }
    }

    private static void anchor(EObject edge, String end, Box box, double x, double y) {
        EObject anchor = EcoreUtil.create((EClass) edge.eClass().getEPackage().getEClassifier("IdentityAnchor"));
        set(anchor, "id", "(" + share(x, box.width) + "," + share(y, box.height) + ")");
        set(edge, end, anchor);
    }

    private static double share(double part, double whole) {
        return Math.max(0, Math.min(1, part / whole));
    }

    private static Box read(EObject view, Box parent) {
        EObject shape = get(view, "element");
        Box box = new Box(view, parent, mapping(view), text(shape, "name"), get(shape, "target"));
        // The view within a plain shape is its style.
        if (parent == null || box.is("Frame", "Rows", "System")) {
            shapesIn(view).forEach(child -> box.children.add(read(child, box)));
        }
        return box;
    }

    private static String mapping(EObject view) {
        return text(get(get(view, "element"), "actualMapping"), "name");
    }

    private static boolean hasElement(EObject view) {
        return view.eIsSet(view.eClass().getEStructuralFeature("element"));
    }

    static Object value(EObject owner, String name) {
        EStructuralFeature feature = owner == null ? null : owner.eClass().getEStructuralFeature(name);
        return feature == null ? null : owner.eGet(feature);
    }

    static EObject get(EObject owner, String name) {
        return (EObject) value(owner, name);
    }

    static String text(EObject owner, String name) {
        return Objects.toString(value(owner, name), "");
    }

    static List<EObject> list(EObject owner, String name) {
        return value(owner, name) instanceof List<?> values
                ? values.stream().map(EObject.class::cast).toList()
                : List.of();
    }

    static void set(EObject owner, String name, Object value) {
        owner.eSet(owner.eClass().getEStructuralFeature(name), value);
    }
}
