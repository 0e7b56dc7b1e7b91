package org.cofault.ui.views.structure;

import org.cofault.report.diagram.Colour;
import org.eclipse.swt.graphics.Color;

/** The colours of a scene in the light or the dark theme. */
record Palette(boolean dark) {
    Color of(Colour colour) {
        return color(dark ? onDark(colour) : colour.rgb());
    }

    Color selection() {
        return color(dark ? 0x5cb0ff : 0x0a66d6);
    }

    /** Light fills turn dark with their hue kept, so that light text can stand on them. */
    private static int onDark(Colour colour) {
        return switch (colour) {
            case NONE, PAPER -> 0x24272b;
            case INK -> 0xeef1f5;
            case LINE -> 0xb9c2cd;
            case MUTED -> 0xc9d0d9;
            case FRAME -> 0x6b7480;
            case SYMBOL -> 0x383d44;
            case PROPAGATION -> 0xffa05c;
            case SHADE_1 -> 0x29323d;
            case SHADE_2 -> 0x273e57;
            case SHADE_3 -> 0x244a72;
            case SHADE_4 -> 0x21558c;
            case SHADE_5 -> 0x1d60a8;
            case GROUP_1 -> 0x7d5c0a;
            case GROUP_2 -> 0x17664f;
            case GROUP_3 -> 0x803960;
            case GROUP_4 -> 0x5c5a1a;
            case GROUP_5 -> 0x8c4519;
        };
    }

    private static Color color(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
