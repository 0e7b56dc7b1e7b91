package org.cofault.report.diagram;

import org.cofault.report.diagram.Scene.Style;

/** The pens and brushes that all diagrams share. */
final class Styles {
    static final Style WIRE = new Style(Colour.NONE, Colour.LINE, 1.2, false);
    static final Style FRAME = new Style(Colour.NONE, Colour.FRAME, 1, false);
    static final Style SYMBOL = outlined(Colour.SYMBOL);
    static final Style PROPAGATION = new Style(Colour.NONE, Colour.PROPAGATION, 1.6, true);
    /** For what stands in for more than is shown. */
    static final Style FOLDED = new Style(Colour.PAPER, Colour.LINE, 1.2, true);

    private Styles() {}

    static Style outlined(Colour fill) {
        return new Style(fill, Colour.LINE, 1.2, false);
    }

    static Style solid(Colour fill) {
        return new Style(fill, Colour.NONE, 0, false);
    }
}
