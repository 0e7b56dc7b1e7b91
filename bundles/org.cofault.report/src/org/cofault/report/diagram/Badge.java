package org.cofault.report.diagram;

import java.util.List;
import org.cofault.report.diagram.Scene.Style;

/** A small mark beside a name. Its text carries the meaning, and its colour helps to find it. */
record Badge(String text, Colour colour) {
    static final Badge SHARED = new Badge("=", Colour.PAPER);
    static final Badge MORE = new Badge("+", Colour.SYMBOL);
    static final double HEIGHT = 15;
    /** How many groups get a badge of their own. */
    static final int MOST = 12;

    private static final List<Colour> COLOURS =
            List.of(Colour.GROUP_1, Colour.GROUP_2, Colour.GROUP_3, Colour.GROUP_4, Colour.GROUP_5);

    /** A, B, C and so on. */
    static Badge lettered(int index) {
        return index < MOST ? new Badge(Character.toString('A' + index), COLOURS.get(index % COLOURS.size())) : MORE;
    }

    /** 1, 2, 3 and so on. */
    static Badge numbered(int index) {
        return index < MOST ? new Badge(Integer.toString(index + 1), Colour.SYMBOL) : MORE;
    }

    static Badge times(String count) {
        return new Badge("× " + count, Colour.SYMBOL);
    }

    Drawing drawing() {
        Style style = new Style(colour, Colour.LINE, 0.8, false);
        double width = text.length() == 1 ? HEIGHT : Math.ceil(Lettering.width(text, 10) + 8);
        Drawing shape = text.length() == 1
                ? new Drawing().circle(HEIGHT / 2, HEIGHT / 2, HEIGHT / 2, style)
                : new Drawing().rectangle(0, 0, width, HEIGHT, 3, style);
        return shape.centred(width / 2, HEIGHT / 2, text, 10, Colour.INK, width);
    }
}
