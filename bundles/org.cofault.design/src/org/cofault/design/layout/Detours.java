package org.cofault.design.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cofault.design.layout.Maze.Port;
import org.cofault.design.layout.Maze.Toll;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;

/**
 * Leads the lines that are no part of the structure, such as those of groups, around the shapes once these are placed.
 * Lines that say the same share a trunk, and others keep apart.
 */
final class Detours {
    private static final double SHAPE_TOLL = 60;
    private static final double ALONG_TOLL = 12;
    private static final double ACROSS_TOLL = 3;
    private static final double TRUNK_TOLL = -0.7;

    /** How far a line keeps from a shape, which leaves room for an arrowhead, and from another line. */
    private static final double SHAPE_GAP = 12;

    private static final double LINE_GAP = 6;

    /** How far beyond its two shapes a line may stray. It bounds the search in a large diagram. */
    private static final double REACH = 300;

    private final List<Box> boxes;
    private final boolean tree;
    private final List<Wire> drawn = new ArrayList<>();

    private Detours(Box root, boolean tree) {
        this.tree = tree;
        boxes = root.all().skip(1).filter(box -> !box.is("Setting", "Row")).toList();
    }

    /** Gives points to each wire that has none. */
    static void route(Box root, boolean tree) {
        Detours detours = new Detours(root, tree);
        List<Wire> wires = root.all().flatMap(box -> box.outgoing.stream()).toList();
        wires.stream().filter(wire -> !wire.points.isEmpty()).forEach(detours.drawn::add);
        // Short lines have the least choice, so they go first.
        wires.stream()
                .filter(wire -> wire.points.isEmpty() && wire.from != wire.to)
                .sorted(Comparator.comparingDouble(wire ->
                        wire.from.area().getCenter().distance(wire.to.area().getCenter())))
                .toList()
                .forEach(detours::route);
    }

    private void route(Wire wire) {
        ElkRectangle both = wire.from.area();
        both.union(wire.to.area());
        ElkRectangle reach = grown(both, REACH);
        List<Toll> tolls =
                tolls(wire).filter(toll -> toll.area().intersects(reach)).toList();
        List<Port> entries = ports(wire.to);
        List<Port> exits = new ArrayList<>(ports(wire.from));
        // A shape right above or below needs no bend.
        ElkRectangle from = wire.from.area();
        entries.stream()
                .filter(entry -> !entry.level() && Math.abs(entry.x() - wire.from.centre()) < 0.4 * from.width)
                .forEach(entry -> exits.add(new Port(entry.x(), entry.y() < from.y ? from.y : from.getMaxY(), false)));
        List<Port> ports = Stream.concat(exits.stream(), entries.stream()).toList();
        Maze maze = new Maze(
                lanes(ports, Port::x, tolls, area -> DoubleStream.of(area.x - 1, area.getMaxX() + 1)),
                lanes(ports, Port::y, tolls, area -> DoubleStream.of(area.y - 1, area.getMaxY() + 1)),
                tolls);
        maze.route(exits, entries).forEach(point -> wire.through(point.x, point.y));
        drawn.add(wire);
    }

    /** Lanes run through the ports and just outside each toll, but not off the diagram. */
    private static DoubleStream lanes(
            List<Port> ports, ToDoubleFunction<Port> at, List<Toll> tolls, Function<ElkRectangle, DoubleStream> sides) {
        return DoubleStream.concat(
                ports.stream().mapToDouble(at),
                tolls.stream().map(Toll::area).flatMapToDouble(sides).filter(lane -> lane > 0));
    }

    private Stream<Toll> tolls(Wire wire) {
        List<Toll> tolls = new ArrayList<>();
        boxes.stream()
                .filter(box -> box != wire.from && box != wire.to)
                .map(this::ink)
                .forEach(obstacle -> {
                    tolls.add(new Toll(grown(obstacle, 2), SHAPE_TOLL, SHAPE_TOLL));
                    tolls.add(new Toll(grown(obstacle, SHAPE_GAP - 1), 1, 1));
                });
        // GMF drops the bends that lie within an end's bounds.
        for (Box end : List.of(wire.from, wire.to)) {
            tolls.add(new Toll(grown(end.area(), SHAPE_GAP - 3), SHAPE_TOLL, SHAPE_TOLL));
        }
        boxes.stream().filter(box -> box.is("Frame")).map(Box::area).forEach(frame -> {
            List<KVector> border = List.of(
                    frame.getTopLeft(),
                    frame.getTopRight(),
                    frame.getBottomRight(),
                    frame.getBottomLeft(),
                    frame.getTopLeft());
            charge(tolls, border, LINE_GAP - 1, ALONG_TOLL / 2, 1);
        });
        for (Wire other : drawn) {
            if (other.from == wire.from && other.mapping.equals(wire.mapping) && other.label.equals(wire.label)) {
                charge(tolls, other.course(), 0, TRUNK_TOLL, 0);
            } else {
                charge(tolls, other.course(), LINE_GAP - 1, ALONG_TOLL, ACROSS_TOLL);
            }
        }
        return tolls.stream();
    }

    private static void charge(List<Toll> tolls, List<KVector> line, double margin, double along, double across) {
        for (int i = 1; i < line.size(); i++) {
            KVector one = line.get(i - 1);
            KVector other = line.get(i);
            ElkRectangle piece = new ElkRectangle(
                    Math.min(one.x, other.x),
                    Math.min(one.y, other.y),
                    Math.abs(one.x - other.x),
                    Math.abs(one.y - other.y));
            boolean level = piece.width > piece.height;
            tolls.add(new Toll(grown(piece, margin), level ? along : across, level ? across : along));
        }
    }

    /** The structure's own wires have the middles of a block's sides, and of a picture's top and bottom. */
    private List<Port> ports(Box box) {
        double[] across = {0.5, 0.3, 0.7, 0.1, 0.9};
        double[] down = {0.25, 0.75};
        if (box.is("Group")) {
            across = new double[] {0.5, 0.4, 0.6};
            down = new double[] {0.5};
        } else if (isPicture(box)) {
            across = new double[] {0.25, 0.75, 0.1, 0.9};
            down = new double[] {0.5, 0.4, 0.6};
        }
        ElkRectangle area = box.area();
        List<Port> ports = new ArrayList<>();
        for (double share : across) {
            double x = Math.round(area.x + share * area.width);
            ports.addAll(List.of(new Port(x, area.y, false), new Port(x, area.getMaxY(), false)));
        }
        for (double share : down) {
            double y = Math.round(area.y + share * area.height);
            ports.addAll(List.of(new Port(area.x, y, true), new Port(area.getMaxX(), y, true)));
        }
        List<Port> free = ports.stream().filter(port -> hasRoom(port, box)).toList();
        return free.isEmpty() ? ports : free;
    }

    private boolean hasRoom(Port port, Box owner) {
        ElkRectangle room = grown(new ElkRectangle(port.x(), port.y(), 0, 0), SHAPE_GAP - 1);
        return boxes.stream()
                .noneMatch(box -> box != owner && !box.is("Frame") && box.area().intersects(room));
    }

    /** What a line must not cross: of a frame only its title, and of a picture not its empty top. */
    private ElkRectangle ink(Box box) {
        ElkRectangle area = box.area();
        if (box.is("Frame")) {
            area.width = Arrangement.textWidth(box.label);
            area.height = 18;
        } else if (isPicture(box)) {
            area.y += Arrangement.SYMBOL_BOX_START;
            area.height -= Arrangement.SYMBOL_BOX_START;
        }
        return area;
    }

    private boolean isPicture(Box box) {
        return tree && !box.is("Group", "System");
    }

    private static ElkRectangle grown(ElkRectangle area, double by) {
        return new ElkRectangle(area.x - by, area.y - by, area.width + 2 * by, area.height + 2 * by);
    }
}
