package org.cofault.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.util.ShapeUtils;

/** Okabe and Ito's colours, each with a dash and a shape of its own. */
record Theme(Color paper, Color ink, Color grid, List<Color> colours) {
    static final Theme LIGHT = of(0xFFFFFF, 0x222222, 0xE2E2E2, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00);
    static final Theme DARK = of(0x1E1F22, 0xE6E6E6, 0x3E4044, 0x56B4E9, 0xE69F00, 0x009E73, 0xCC79A7, 0xF0E442);

    private static final float[][] DASHES = {null, {7, 4}, {2, 3}, {9, 3, 2, 3}, {14, 5}};

    private static Theme of(int paper, int ink, int grid, int... colours) {
        return new Theme(
                new Color(paper),
                new Color(ink),
                new Color(grid),
                IntStream.of(colours).mapToObj(Color::new).toList());
    }

    Color colour(int look) {
        return colours.get(look);
    }

    /** The first look is solid and the second hollow. */
    Color filling(int look) {
        return look == 1 ? paper : colour(look);
    }

    static Stroke line(int look) {
        return stroke(2, DASHES[look]);
    }

    static Stroke stroke(float width, float[] dashes) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    static Shape symbol(int look) {
        return switch (look) {
            case 0 -> new Ellipse2D.Double(-3.5, -3.5, 7, 7);
            case 1 -> new Rectangle2D.Double(-3.5, -3.5, 7, 7);
            case 2 -> ShapeUtils.createUpTriangle(4);
            case 3 -> ShapeUtils.createDiamond(4.5f);
            default -> ShapeUtils.createDownTriangle(4);
        };
    }
}
