package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.call;

import java.util.Map;

/** Sirius opens every drawer of a palette, which leaves each too little room to show its tools. */
final class Palettes {
    private static final int OPEN_DRAWERS = 2;

    private Palettes() {}

    static void tidy(DiagramView view) {
        Object palette =
                call(call(call(view.editor(), "getDiagramGraphicalViewer"), "getEditDomain"), "getPaletteViewer");
        if (palette != null) {
            Reflection.list(call(palette, "getPaletteRoot"), "getChildren").stream()
                    .filter(Reflection.type("org.eclipse.gef.palette.PaletteDrawer")::isInstance)
                    .filter(drawer -> (Boolean) call(drawer, "isVisible")
                            && !Reflection.list(drawer, "getChildren").isEmpty())
                    .skip(OPEN_DRAWERS)
                    .forEach(drawer ->
                            call(((Map<?, ?>) call(palette, "getEditPartRegistry")).get(drawer), "setExpanded", false));
        }
    }
}
