package org.cofault.report.diagram;

/** A part of a block diagram, with the heights at which the line enters on the left and leaves on the right. */
record Piece(Drawing drawing, double entry, double exit) {
    static Piece of(Drawing box) {
        return new Piece(box, box.height() / 2, box.height() / 2);
    }

    double width() {
        return drawing.width();
    }

    double height() {
        return drawing.height();
    }
}
