package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.call;
import static org.cofault.design.ui.internal.Reflection.create;
import static org.cofault.design.ui.internal.Reflection.implement;
import static org.cofault.design.ui.internal.Reflection.list;
import static org.cofault.design.ui.internal.Reflection.type;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cofault.design.Shading;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Color;

/** Tints a shape by its importance, and writes the number beside it. Both are only painted, so no file holds them. */
final class ImportanceBadge {
    private static final String DRAW = "org.eclipse.draw2d.";
    private static final Color TINT = new Color(0, 110, 205);
    private static final Color INK = new Color(39, 49, 59);
    private static final Color PAPER = new Color(255, 255, 255);
    /** How much of the tint each step takes, out of 255. */
    private static final int[] STRENGTHS = {15, 39, 70, 107, 147};
    /** Where the box of a fault tree's picture starts and ends, as shares of its height. */
    private static final double BOX_TOP = 41 / 132.0;

    private static final double BOX_BOTTOM = 91 / 132.0;

    private static final Set<ImportanceBadge> ACTIVE = ConcurrentHashMap.newKeySet();

    private final Object target;
    private final Object editPart;
    private Shading.Shade shown;
    private Object decoration;
    private Object tinted;
    private boolean picture;

    private ImportanceBadge(Object target, Object editPart) {
        this.target = target;
        this.editPart = editPart;
    }

    static void install(Object target) {
        Object editPart = ((IAdaptable) target).getAdapter(type("org.eclipse.gef.EditPart"));
        if (!type("diagram.ui.edit.api.part.IDiagramNodeEditPart").isInstance(editPart)) {
            return;
        }
        ImportanceBadge badge = new ImportanceBadge(target, editPart);
        Object decorator = implement(ImportanceBadges.DECORATORS + "IDecorator", (method, arguments) -> {
            if (method.equals("activate")) {
                ACTIVE.add(badge);
            } else if (method.equals("deactivate")) {
                ACTIVE.remove(badge);
            }
            badge.refresh();
            return null;
        });
        call(target, "installDecorator", ImportanceBadge.class.getName(), decorator);
    }

    static void refreshAll() {
        ACTIVE.forEach(ImportanceBadge::refresh);
    }

    private void refresh() {
        Shading.Shade shade = ACTIVE.contains(this) ? shade().orElse(null) : null;
        Object style = shade == null ? null : styleFigure();
        if (Objects.equals(shade, shown) && style == tinted) {
            return;
        }
        if (decoration != null) {
            call(target, "removeDecoration", decoration);
        }
        if (tinted != null) {
            call(tinted, "setBorder", (Object) null);
        }
        shown = shade;
        tinted = style;
        decoration = shade == null ? null : decorate();
        if (style != null) {

            call(style, "setBorder", implement(DRAW + "Border", this::tint));
        }
    }

    private Optional<Shading.Shade> shade() {
        Object shape = call(editPart, "resolveSemanticElement");
        return shape != null
                        && call(shape, "getTarget") instanceof EObject element
                        && element.eResource() instanceof SharedText text
                ? ResultsFeed.shading(text)
                        .flatMap(shading -> shading.of(element))
                        .filter(found -> isLayerOn(call(shape, "getParentDiagram")))
                : Optional.empty();
    }

    private static boolean isLayerOn(Object diagram) {
        return diagram != null
                && list(call(diagram, "getDescription"), "getAdditionalLayers").stream()
                        .filter(layer -> Shading.LAYER.equals(call(layer, "getName")))
                        .allMatch(list(diagram, "getActivatedTransientLayers")::contains);
    }

    private Object styleFigure() {
        for (Object child : list(editPart, "getChildren")) {
            if (type("diagram.ui.edit.api.part.IStyleEditPart").isInstance(child)) {
                picture = type("diagram.WorkspaceImage").isInstance(call(child, "resolveSemanticElement"));
                return call(child, "getFigure");
            }
        }
        return null;
    }

    private Object decorate() {
        Object label = create(DRAW + "Label", " " + shown.label() + " ");
        call(label, "setFont", call(call(editPart, "getNodeLabel"), "getFont"));
        call(label, "setForegroundColor", INK);
        call(label, "setBackgroundColor", PAPER);
        call(label, "setOpaque", true);
        call(label, "setBorder", create(DRAW + "LineBorder", TINT));
        call(label, "setSize", call(label, "getPreferredSize"));
        Object locator = implement(DRAW + "Locator", (method, arguments) -> {
            relocate(arguments[0]);
            return null;
        });
        return call(target, "addDecoration", label, locator, false);
    }

    /** At the upper left of the box, across its edge. Marks have the upper right. */
    private void relocate(Object badge) {
        Object figure = call(editPart, "getFigure");
        Object area = call(call(figure, "getBounds"), "getCopy");
        call(figure, "translateToAbsolute", area);
        call(badge, "translateToRelative", area);
        int top = number(area, "y") + (picture ? (int) (BOX_TOP * number(area, "height")) : 0);
        int height = number(call(badge, "getBounds"), "height");
        call(badge, "setLocation", create(DRAW + "geometry.Point", number(area, "x") - 3, top - height + 3));
    }

    private Object tint(String method, Object[] arguments) {
        return switch (method) {
            case "getInsets" -> create(DRAW + "geometry.Insets");
            case "getPreferredSize" -> create(DRAW + "geometry.Dimension");
            case "isOpaque" -> false;
            default -> {
                paint(call(arguments[0], "getBounds"), arguments[1]);
                yield null;
            }
        };
    }

    private void paint(Object area, Object graphics) {
        int height = number(area, "height");
        int top = picture ? (int) (BOX_TOP * height) : 0;
        int bottom = picture ? (int) (BOX_BOTTOM * height) : height;
        call(graphics, "pushState");
        call(graphics, "setBackgroundColor", TINT);
        call(graphics, "setAlpha", STRENGTHS[shown.step()]);
        call(
                graphics,
                "fillRectangle",
                number(area, "x") + 1,
                number(area, "y") + top + 1,
                number(area, "width") - 2,
                bottom - top - 2);
        call(graphics, "popState");
        // A border is painted last, and would leave the words pale.
        call(call(editPart, "getNodeLabel"), "paint", graphics);
    }

    private static int number(Object rectangle, String side) {
        return (Integer) call(rectangle, side);
    }
}
