package org.cofault.ui.views.widgets;

import org.eclipse.swt.widgets.Control;

/** Tells the themes apart. */
public final class Themes {
    private Themes() {}

    /** Goes by the colour that the theme has given the control. */
    public static boolean isDark(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5;
    }
}
