package org.cofault.report.diagram;

/** The roles of colours in a {@link Scene}. No meaning rests on telling hues apart. */
public enum Colour {
    /** Not painted at all. */
    NONE(0),
    PAPER(0xffffff),
    INK(0x1b2430),
    LINE(0x3d4856),
    MUTED(0x4a5563),
    FRAME(0xa3adb9),
    SYMBOL(0xeef0f3),
    PROPAGATION(0xb84a00),
    SHADE_1(0xf0f6fc),
    SHADE_2(0xd8e9f8),
    SHADE_3(0xb9d8f2),
    SHADE_4(0x94c3ea),
    SHADE_5(0x6cabe0),
    GROUP_1(0xf5c04a),
    GROUP_2(0x6fd0b0),
    GROUP_3(0xe6a8cb),
    GROUP_4(0xf5ee8a),
    GROUP_5(0xf2a377);

    private final int rgb;

    Colour(int rgb) {
        this.rgb = rgb;
    }

    /** The colour on white paper, as 0xRRGGBB. */
    public int rgb() {
        return rgb;
    }
}
