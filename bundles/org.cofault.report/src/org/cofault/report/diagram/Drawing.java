package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cofault.model.mss.NamedElement;
import org.cofault.report.diagram.Scene.Anchor;
import org.cofault.report.diagram.Scene.Ellipse;
import org.cofault.report.diagram.Scene.Hit;
import org.cofault.report.diagram.Scene.Point;
import org.cofault.report.diagram.Scene.Polyline;
import org.cofault.report.diagram.Scene.Rectangle;
import org.cofault.report.diagram.Scene.Shape;
import org.cofault.report.diagram.Scene.Style;
import org.cofault.report.diagram.Scene.Text;

/** A piece of a scene in the making. It starts at the origin and grows to hold what is added. */
final class Drawing {
    private static final double STACK = 4;

    private final List<Shape> shapes = new ArrayList<>();
    private final List<Hit> hits = new ArrayList<>();
    private double width;
    private double height;

    static Drawing of(Scene scene) {
        Drawing drawing = new Drawing();
        drawing.shapes.addAll(scene.shapes());
        drawing.hits.addAll(scene.hits());
        return drawing.reach(scene.width(), scene.height());
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    Drawing reach(double x, double y) {
        width = Math.max(width, x);
        height = Math.max(height, y);
        return this;
    }

    Drawing place(Drawing other, double x, double y) {
        other.shapes.forEach(shape -> shapes.add(shape.moved(x, y)));
        other.hits.forEach(hit -> hits.add(new Hit(hit.name(), hit.x() + x, hit.y() + y, hit.width(), hit.height())));
        return reach(x + other.width, y + other.height);
    }

    /** A line through x, y, x, y and so on. */
    Drawing wire(double... coordinates) {
        return line(points(coordinates), Styles.WIRE);
    }

    Drawing line(List<Point> points, Style style) {
        return add(new Polyline(points, false, style));
    }

    Drawing polygon(List<Point> points, Style style) {
        return add(new Polyline(points, true, style));
    }

    private Drawing add(Polyline line) {
        shapes.add(line);
        line.points().forEach(point -> reach(point.x(), point.y()));
        return this;
    }

    /** A line with a head at its last point. */
    Drawing arrow(List<Point> points, Style style) {
        Point tip = points.get(points.size() - 1);
        Point before = points.get(points.size() - 2);
        double length = Math.max(1e-9, Math.hypot(tip.x() - before.x(), tip.y() - before.y()));
        double dx = 3.5 * (tip.x() - before.x()) / length;
        double dy = 3.5 * (tip.y() - before.y()) / length;
        double x = tip.x() - 2 * dx;
        double y = tip.y() - 2 * dy;
        return line(points, style)
                .polygon(points(tip.x(), tip.y(), x - dy, y + dx, x + dy, y - dx), Styles.solid(style.stroke()));
    }

    Drawing rectangle(double x, double y, double across, double down, double radius, Style style) {
        shapes.add(new Rectangle(x, y, across, down, radius, style));
        return reach(x + across, y + down);
    }

    Drawing circle(double centreX, double centreY, double radius, Style style) {
        shapes.add(new Ellipse(centreX - radius, centreY - radius, 2 * radius, 2 * radius, style));
        return reach(centreX + radius, centreY + radius);
    }

    /** Shows the edge of another sheet behind all that is drawn so far. */
    Drawing stacked(Style style) {
        return line(
                points(
                        STACK,
                        height,
                        STACK,
                        height + STACK,
                        width + STACK,
                        height + STACK,
                        width + STACK,
                        STACK,
                        width,
                        STACK),
                style);
    }

    /** Text from x onwards, shortened to the room. */
    Drawing text(double x, double baseline, String text, double size, Colour colour, double room) {
        return add(new Text(x, baseline, Lettering.shortened(text, size, room), text, size, Anchor.START, colour));
    }

    /** Text around a point, shortened to the room. */
    Drawing centred(double x, double y, String text, double size, Colour colour, double room) {
        return add(
                new Text(x, y + 0.35 * size, Lettering.shortened(text, size, room), text, size, Anchor.MIDDLE, colour));
    }

    private Drawing add(Text text) {
        shapes.add(text);
        return reach(text.left() + text.width(), text.top() + text.size());
    }

    Drawing standingFor(String name) {
        hits.add(new Hit(name, 0, 0, width, height));
        return this;
    }

    /** Makes all that is drawn so far stand for a declaration, unless that is null. */
    Drawing standingFor(NamedElement declaration) {
        if (declaration != null && declaration.getName() != null) {
            hits.add(new Hit(declaration.getName(), 0, 0, width, height));
        }
        return this;
    }

    Scene scene() {
        return new Scene(Math.ceil(width), Math.ceil(height), shapes, hits);
    }

    static List<Point> points(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }

    /** Splits things, in their order, into runs that fit the room. Each run has at least one. */
    static <T> List<List<T>> runs(List<T> things, Function<T, Double> length, double gap, double room) {
        List<List<T>> runs = new ArrayList<>();
        double used = 0;
        for (T thing : things) {
            if (runs.isEmpty() || used + length.apply(thing) > room) {
                runs.add(new ArrayList<>());
                used = 0;
            }
            runs.get(runs.size() - 1).add(thing);
            used += length.apply(thing) + gap;
        }
        return runs;
    }

    /** Sets drawings side by side, and starts a new row where the room ends. */
    static Drawing flowed(List<Drawing> drawings, double gapAcross, double gapDown, double room) {
        Drawing all = new Drawing();
        double y = 0;
        for (List<Drawing> row : runs(drawings, Drawing::width, gapAcross, room)) {
            double x = 0;
            for (Drawing drawing : row) {
                all.place(drawing, x, y);
                x += drawing.width + gapAcross;
            }
            y = all.height + gapDown;
        }
        return all;
    }
}
