package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cofault.report.diagram.Scene.Ellipse;
import org.cofault.report.diagram.Scene.Hit;
import org.cofault.report.diagram.Scene.Point;
import org.cofault.report.diagram.Scene.Polyline;
import org.cofault.report.diagram.Scene.Rectangle;
import org.cofault.report.diagram.Scene.Shape;
import org.cofault.report.diagram.Scene.Text;
import org.cofault.report.routing.LaneRouter;
import org.cofault.report.routing.LaneRouter.Port;
import org.cofault.report.routing.LaneRouter.Toll;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;

/** What an arrow through a finished picture must keep away from, in the terms of the {@link LaneRouter}. */
final class ArrowTolls {
    private static final double SHAPE_TOLL = 1000;
    private static final double ALONG_TOLL = 12;
    private static final double ACROSS_TOLL = 2;
    private static final double NEAR_TOLL = 0.4;
    private static final double LINE_GAP = 4;

    /** Ports and lanes lie at multiples of this, so that arrows need no small steps and the search is short. */
    private static final double GRID = 4;

    /** The straight length at either end, which has to hold an arrow's head. */
    private static final double STUB = 8;

    private final List<Toll> tolls = new ArrayList<>();

    ArrowTolls(Scene scene) {
        // The router itself keeps off only the left and the top.
        block(new ElkRectangle(scene.width(), 0, scene.width(), 2 * scene.height()), 2);
        block(new ElkRectangle(0, scene.height(), 2 * scene.width(), scene.height()), 2);
        for (Shape shape : scene.shapes()) {
            if (shape instanceof Text text) {
                block(new ElkRectangle(text.left(), text.top(), text.width(), text.size()), 1);
            } else if (shape instanceof Ellipse oval) {
                block(new ElkRectangle(oval.x(), oval.y(), oval.width(), oval.height()), 2);
            } else if (shape instanceof Polyline line) {
                List<KVector> points = line.points().stream()
                        .map(point -> new KVector(point.x(), point.y()))
                        .toList();
                if (line.closed()) {
                    ElkRectangle bounds = new ElkRectangle(points.get(0).x, points.get(0).y, 0, 0);
                    points.forEach(point -> bounds.union(new ElkRectangle(point.x, point.y, 0, 0)));
                    block(bounds, 2);
                } else {
                    avoid(points);
                }
            } else if (shape instanceof Rectangle box) {
                ElkRectangle area = new ElkRectangle(box.x(), box.y(), box.width(), box.height());
                if (box.style().fill() == Colour.NONE) {
                    avoid(LaneRouter.border(area));
                } else {
                    block(area, 3);
                }
            }
        }
    }

    /** The way of an arrow. Later ones keep away from it. */
    List<Point> route(Hit from, Hit to) {
        List<Toll> all = new ArrayList<>(tolls);
        Stream.of(from, to).forEach(end -> all.add(Toll.around(area(end), STUB, ALONG_TOLL)));
        List<KVector> way = LaneRouter.route(ports(from), ports(to), all, GRID);
        avoid(way);
        return way.stream().map(point -> new Point(point.x, point.y)).toList();
    }

    private static List<Port> ports(Hit box) {
        return Port.around(area(box), shares(box.x(), box.width()), shares(box.y(), box.height()));
    }

    private static double[] shares(double start, double length) {
        double first = GRID * Math.ceil(start / GRID + 1) - start;
        return DoubleStream.iterate(first, at -> at <= length - GRID, at -> at + GRID)
                .map(at -> at / length)
                .toArray();
    }

    private static ElkRectangle area(Hit box) {
        return new ElkRectangle(box.x(), box.y(), box.width(), box.height());
    }

    private void block(ElkRectangle area, double margin) {
        tolls.add(Toll.around(area, 0, SHAPE_TOLL));
        tolls.add(Toll.around(area, margin, ALONG_TOLL));
    }

    private void avoid(List<KVector> line) {
        tolls.addAll(Toll.along(line, LINE_GAP, ALONG_TOLL, ACROSS_TOLL));
        tolls.addAll(Toll.along(line, 2 * LINE_GAP - 1, NEAR_TOLL, 0));
    }
}
