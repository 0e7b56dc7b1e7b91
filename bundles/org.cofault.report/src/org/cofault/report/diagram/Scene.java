package org.cofault.report.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A finished drawing that any toolkit can paint. Lengths are pixels, with y growing downwards.
 *
 * @param shapes in the order of painting, on a background of {@link Colour#PAPER}
 * @param hits where declarations are drawn; one may have several areas, and areas do not overlap
 */
public record Scene(double width, double height, List<Shape> shapes, List<Hit> hits) {
    public Scene {
        shapes = List.copyOf(shapes);
        hits = List.copyOf(hits);
    }

    public Optional<Hit> hitAt(double x, double y) {
        return hits.stream().filter(hit -> hit.contains(x, y)).findFirst();
    }

    /**
     * Where a path is drawn. Failing that, it is where other elements of its arrays are, then the parts of that name in
     * subsystems, and then what it lies in.
     */
    public List<Hit> hitsOf(String path) {
        String plain = withoutIndices(path);
        List<Predicate<String>> tests =
                List.of(path::equals, name -> withoutIndices(name).equals(plain), name -> withoutIndices(name)
                        .endsWith("." + plain));
        return tests.stream()
                .map(test -> hits.stream().filter(hit -> test.test(hit.name())).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(() -> path.contains(".") ? hitsOf(path.substring(0, path.lastIndexOf('.'))) : List.of());
    }

    /** Whether a path leads to or through a declaration of that name. */
    public static boolean passes(String path, String name) {
        return ("." + withoutIndices(path) + ".").contains("." + name + ".");
    }

    private static String withoutIndices(String path) {
        return path.indexOf('[') < 0 ? path : path.replaceAll("\\[-?\\d+]", "");
    }

    public sealed interface Shape {
        Shape moved(double dx, double dy);
    }

    public record Point(double x, double y) {}

    public record Style(Colour fill, Colour stroke, double lineWidth, boolean dashed) {}

    public enum Anchor {
        START,
        MIDDLE
    }

    /** Straight segments; a polygon if it is closed. */
    public record Polyline(List<Point> points, boolean closed, Style style) implements Shape {
        public Polyline {
            points = List.copyOf(points);
        }

        @Override
        public Polyline moved(double dx, double dy) {
            return new Polyline(
                    points.stream()
                            .map(point -> new Point(point.x + dx, point.y + dy))
                            .toList(),
                    closed,
                    style);
        }
    }

    /** The radius is that of the corners. */
    public record Rectangle(double x, double y, double width, double height, double radius, Style style)
            implements Shape {
        @Override
        public Rectangle moved(double dx, double dy) {
            return new Rectangle(x + dx, y + dy, width, height, radius, style);
        }
    }

    /** Given by its bounding box. */
    public record Ellipse(double x, double y, double width, double height, Style style) implements Shape {
        @Override
        public Ellipse moved(double dx, double dy) {
            return new Ellipse(x + dx, y + dy, width, height, style);
        }
    }

    /**
     * One line in a sans-serif font.
     *
     * @param y the baseline
     * @param size the font's em in pixels
     * @param whole the text before it was shortened to fit
     */
    public record Text(double x, double y, String text, String whole, double size, Anchor anchor, Colour colour)
            implements Shape {
        @Override
        public Text moved(double dx, double dy) {
            return new Text(x + dx, y + dy, text, whole, size, anchor, colour);
        }

        /** The room kept for the text, which is more than common fonts need. */
        public double width() {
            return Lettering.width(text, size);
        }

        public double left() {
            return anchor == Anchor.START ? x : x - width() / 2;
        }

        public double top() {
            return y - 0.8 * size;
        }
    }

    /** An area that shows the declaration of the given name. */
    public record Hit(String name, double x, double y, double width, double height) {
        public boolean contains(double pointX, double pointY) {
            return pointX >= x && pointX <= x + width && pointY >= y && pointY <= y + height;
        }
    }
}
