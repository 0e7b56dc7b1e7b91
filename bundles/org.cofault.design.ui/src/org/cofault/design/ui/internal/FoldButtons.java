package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.call;

/** Puts the button that folds a gate beside its symbol. Sirius has it in the corner, which in a picture is empty. */
final class FoldButtons {
    /** As shares of the picture's width and height. */
    private static final double ACROSS = 0.7;

    private static final double DOWN = 0.82;

    private FoldButtons() {}

    static void place(Object part) {
        if (!Reflection.type("diagram.ui.edit.api.part.IDiagramNodeEditPart").isInstance(part)) {
            return;
        }
        Object figure = call(part, "getFigure");
        Object area = call(figure, "getBounds");
        Object place = Reflection.create(
                "org.eclipse.draw2d.geometry.Point",
                (Integer) call(area, "x") + (int) (ACROSS * (Integer) call(area, "width")),
                (Integer) call(area, "y") + (int) (DOWN * (Integer) call(area, "height")));
        Reflection.list(call(figure, "getBorderItemContainer"), "getChildren").stream()
                .filter(Reflection.type("diagram.ui.tools.api.figure.FoldingToggleImageFigure")::isInstance)
                .forEach(button -> call(button, "setLocation", place));
    }
}
