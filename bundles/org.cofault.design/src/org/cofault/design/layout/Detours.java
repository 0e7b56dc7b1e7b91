package org.cofault.design.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.report.routing.LaneRouter;
import org.cofault.report.routing.LaneRouter.Port;
import org.cofault.report.routing.LaneRouter.Toll;
import org.eclipse.elk.core.math.ElkRectangle;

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
        ElkRectangle reach = LaneRouter.grown(both, REACH);
        List<Toll> tolls =
                tolls(wire).filter(toll -> toll.area().intersects(reach)).toList();
        List<Port> entries = ports(wire.to);
        List<Port> exits = new ArrayList<>(ports(wire.from));
        // A shape right above or below needs no bend.
        ElkRectangle from = wire.from.area();
        entries.stream()
                .filter(entry -> !entry.level() && Math.abs(entry.x() - wire.from.centre()) < 0.4 * from.width)
                .forEach(entry -> exits.add(new Port(entry.x(), entry.y() < from.y ? from.y : from.getMaxY(), false)));
        LaneRouter.route(exits, entries, tolls, 0).forEach(point -> wire.through(point.x, point.y));
        wire.detour = true;
        drawn.add(wire);
    }

    private Stream<Toll> tolls(Wire wire) {
        List<Toll> tolls = new ArrayList<>();
        boxes.stream()
                .filter(box -> box != wire.from && box != wire.to)
                .map(this::ink)
                .forEach(obstacle -> {
                    tolls.add(Toll.around(obstacle, 2, SHAPE_TOLL));
                    tolls.add(Toll.around(obstacle, SHAPE_GAP - 1, 1));
                });
        // GMF drops the bends that lie within an end's bounds.
        for (Box end : List.of(wire.from, wire.to)) {
            tolls.add(Toll.around(end.area(), SHAPE_GAP - 3, SHAPE_TOLL));
        }
        boxes.stream()
                .filter(box -> box.is("Frame"))
                .map(Box::area)
                .forEach(frame -> tolls.addAll(Toll.along(LaneRouter.border(frame), LINE_GAP - 1, ALONG_TOLL / 2, 1)));
        for (Wire other : drawn) {
            if (other.from == wire.from && other.mapping.equals(wire.mapping) && other.label.equals(wire.label)) {
                tolls.addAll(Toll.along(other.course(), 0, TRUNK_TOLL, 0));
            } else {
                tolls.addAll(Toll.along(other.course(), LINE_GAP - 1, ALONG_TOLL, ACROSS_TOLL));
            }
        }
        return tolls.stream();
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
        List<Port> ports = Port.around(box.area(), across, down);
        List<Port> free = ports.stream().filter(port -> hasRoom(port, box)).toList();
        return free.isEmpty() ? ports : free;
    }

    private boolean hasRoom(Port port, Box owner) {
        ElkRectangle room = LaneRouter.grown(new ElkRectangle(port.x(), port.y(), 0, 0), SHAPE_GAP - 1);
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
}
