package org.cofault.design.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.report.routing.LaneRouter;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;

/** Siblings that move together. */
record Cluster(List<Box> boxes) {
    /** What a moved shape keeps from the others. */
    private static final double GAP = 16;
    /** How much further an input of a gate goes along its row than out of it. */
    private static final double ROW_PULL = 4;

    /** The boxes, split into those that the structure ties together, each in the order given. */
    static List<Cluster> among(List<Box> boxes) {
        Set<Box> left = new HashSet<>(boxes);
        List<Cluster> clusters = new ArrayList<>();
        for (Box first : boxes) {
            if (left.remove(first)) {
                List<Box> found = new ArrayList<>(List.of(first));
                for (int i = 0; i < found.size(); i++) {
                    found.get(i)
                            .wires()
                            .filter(wire -> !wire.detour)
                            .flatMap(wire -> Stream.of(wire.from, wire.to))
                            .filter(left::remove)
                            .forEach(found::add);
                }
                clusters.add(new Cluster(
                        boxes.stream().filter(Set.copyOf(found)::contains).toList()));
            }
        }
        return clusters;
    }

    Stream<Box> all() {
        return boxes.stream().flatMap(Box::all);
    }

    /** Moves all, so that one of them has its corner there. */
    void moveTo(Box box, double x, double y) {
        shift(x - box.x, y - box.y);
    }

    boolean overlaps(List<Box> others) {
        return boxes.stream()
                .map(Cluster::place)
                .anyMatch(own -> others.stream().map(Cluster::place).anyMatch(own::intersects));
    }

    /** Moves it out of the margins, or out of the title of its frame. */
    void keepInside() {
        ElkRectangle area = area();
        shift(Math.max(0, leftEnd() - area.x), Math.max(0, topEnd() - area.y));
    }

    /** Takes the shortest way up, down or sideways to a free place. There is always one below the rest. */
    void avoid(List<Box> others) {
        ElkRectangle area = area();
        List<ElkRectangle> taken = others.stream()
                .map(box -> LaneRouter.grown(place(box), GAP / 2))
                .toList();
        boolean inRow = boxes.stream().flatMap(Box::wires).anyMatch(Trees::isInput);
        Stream<KVector> ways = others.stream()
                .flatMap(other -> Stream.of(
                        new KVector(other.x + other.width + GAP - area.x, 0),
                        new KVector(0, other.y + other.height + GAP - area.y),
                        new KVector(other.x - GAP - area.getMaxX(), 0),
                        new KVector(0, other.y - GAP - area.getMaxY())));
        Stream.concat(Stream.of(new KVector()), ways)
                .filter(way ->
                        (way.x >= 0 || area.x + way.x >= leftEnd()) && (way.y >= 0 || area.y + way.y >= topEnd()))
                .sorted(Comparator.comparingDouble(way -> Math.abs(way.x) + (inRow ? ROW_PULL : 1) * Math.abs(way.y)))
                .filter(way -> taken.stream()
                        .noneMatch(
                                new ElkRectangle(area.x + way.x, area.y + way.y, area.width, area.height)::intersects))
                .findFirst()
                .ifPresent(way -> shift(way.x, way.y));
    }

    private double leftEnd() {
        return boxes.get(0).parent.is("Frame") ? Arrangement.FRAME_SIDE : Arrangement.MARGIN;
    }

    private double topEnd() {
        return boxes.get(0).parent.is("Frame") ? Arrangement.FRAME_TITLE : 0;
    }

    private void shift(double across, double down) {
        for (Box box : boxes) {
            box.x += across;
            box.y += down;
        }
    }

    private ElkRectangle area() {
        ElkRectangle area = place(boxes.get(0));
        boxes.forEach(box -> area.union(place(box)));
        return area;
    }

    private static ElkRectangle place(Box box) {
        // Sirius sizes a frame itself, and may take a little more.
        double spare = box.is("Frame") ? GAP / 2 : 0;
        return new ElkRectangle(box.x, box.y, box.width + spare, box.height + spare);
    }
}
