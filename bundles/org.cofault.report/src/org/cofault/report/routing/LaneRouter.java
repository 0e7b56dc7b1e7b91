package org.cofault.report.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;

/**
 * Finds the cheapest line of level and upright pieces on a grid of lanes, by Dijkstra's algorithm. A line pays for its
 * length, its bends and the tolls on its way. Nothing is forbidden, so there always is a line.
 *
 * <p>It serves lines among shapes that already have their places. ELK routes only among those that it places itself.
 */
public final class LaneRouter {
    private static final double BEND = 40;

    /** A place where a line may end, and whether it is level there. */
    public record Port(double x, double y, boolean level) {
        /** Ports on all four sides, at these shares of the area's width and height. */
        public static List<Port> around(ElkRectangle area, double[] across, double[] down) {
            List<Port> ports = new ArrayList<>();
            for (double share : across) {
                double x = Math.round(area.x + share * area.width);
                ports.addAll(List.of(new Port(x, area.y, false), new Port(x, area.getMaxY(), false)));
            }
            for (double share : down) {
                double y = Math.round(area.y + share * area.height);
                ports.addAll(List.of(new Port(area.x, y, true), new Port(area.getMaxX(), y, true)));
            }
            return ports;
        }
    }

    /** What a unit of length within an area costs extra, on a level and on an upright piece. */
    public record Toll(ElkRectangle area, double level, double upright) {
        /** For coming within a margin of an area. */
        public static Toll around(ElkRectangle area, double margin, double price) {
            return new Toll(grown(area, margin), price, price);
        }

        /** For running along a line within a margin, and for crossing it. */
        public static List<Toll> along(List<KVector> line, double margin, double along, double across) {
            List<Toll> tolls = new ArrayList<>();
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
            return tolls;
        }
    }

    private record Visit(int state, int from, double cost) {}

    private final double[] xs;
    private final double[] ys;

    /** A state is a crossing of lanes and an axis. This is the price from it to the next crossing on that axis. */
    private final double[] prices;

    private LaneRouter(List<Port> ports, List<Toll> tolls, double grid) {
        xs = lanes(ports.stream().mapToDouble(Port::x), tolls, area -> beside(area.x, area.getMaxX(), grid));
        ys = lanes(ports.stream().mapToDouble(Port::y), tolls, area -> beside(area.y, area.getMaxY(), grid));
        prices = new double[2 * xs.length * ys.length];
        for (int i = 0; i < xs.length; i++) {
            for (int j = 0; j < ys.length; j++) {
                prices[state(i, j, true)] = overlap(xs, i, xs[0], Double.POSITIVE_INFINITY);
                prices[state(i, j, false)] = overlap(ys, j, ys[0], Double.POSITIVE_INFINITY);
            }
        }
        tolls.forEach(this::charge);
    }

    /** The ends and bends of the cheapest line from any exit to any entry. Lanes lie on the grid, if above 0. */
    public static List<KVector> route(List<Port> exits, List<Port> entries, List<Toll> tolls, double grid) {
        return new LaneRouter(Stream.concat(exits.stream(), entries.stream()).toList(), tolls, grid)
                .search(exits, entries);
    }

    /** The area with a margin on each side. */
    public static ElkRectangle grown(ElkRectangle area, double by) {
        return new ElkRectangle(area.x - by, area.y - by, area.width + 2 * by, area.height + 2 * by);
    }

    /** The closed line around an area. */
    public static List<KVector> border(ElkRectangle area) {
        return List.of(
                area.getTopLeft(), area.getTopRight(), area.getBottomRight(), area.getBottomLeft(), area.getTopLeft());
    }

    /** Lanes run through the ports and just outside each toll, but not off the diagram. */
    private static double[] lanes(DoubleStream ports, List<Toll> tolls, Function<ElkRectangle, DoubleStream> sides) {
        return DoubleStream.concat(
                        ports,
                        tolls.stream().map(Toll::area).flatMapToDouble(sides).filter(lane -> lane > 0))
                .distinct()
                .sorted()
                .toArray();
    }

    private static DoubleStream beside(double start, double end, double grid) {
        return grid == 0
                ? DoubleStream.of(start - 1, end + 1)
                : DoubleStream.of(grid * Math.ceil(start / grid - 1), grid * Math.floor(end / grid + 1));
    }

    private void charge(Toll toll) {
        ElkRectangle area = toll.area();
        for (int i = lane(xs, area.x); i < xs.length && xs[i] <= area.getMaxX(); i++) {
            for (int j = lane(ys, area.y); j < ys.length && ys[j] <= area.getMaxY(); j++) {
                if (ys[j] >= area.y) {
                    prices[state(i, j, true)] += toll.level() * overlap(xs, i, area.x, area.getMaxX());
                }
                if (xs[i] >= area.x) {
                    prices[state(i, j, false)] += toll.upright() * overlap(ys, j, area.y, area.getMaxY());
                }
            }
        }
    }

    private List<KVector> search(List<Port> exits, List<Port> entries) {
        BitSet goals = new BitSet();
        entries.forEach(entry -> goals.set(state(entry)));
        Visit[] settled = new Visit[prices.length];
        Queue<Visit> open = new PriorityQueue<>(Comparator.comparingDouble(Visit::cost));
        exits.forEach(exit -> open.add(new Visit(state(exit), -1, 0)));
        while (true) {
            Visit visit = open.remove();
            int state = visit.state();
            if (settled[state] != null) {
                continue;
            }
            settled[state] = visit;
            if (goals.get(state)) {
                return corners(visit, settled);
            }
            boolean level = state % 2 == 1;
            int stride = level ? 2 * ys.length : 2;
            int lane = level ? column(state) : row(state);
            open.add(new Visit(state ^ 1, state, visit.cost() + BEND));
            if (lane > 0) {
                open.add(new Visit(state - stride, state, visit.cost() + Math.max(0, prices[state - stride])));
            }
            if (lane + 1 < (level ? xs : ys).length) {
                open.add(new Visit(state + stride, state, visit.cost() + Math.max(0, prices[state])));
            }
        }
    }

    private List<KVector> corners(Visit last, Visit[] settled) {
        List<KVector> corners = new ArrayList<>();
        for (Visit visit = last; visit != null; visit = visit.from() < 0 ? null : settled[visit.from()]) {
            if (visit == last || visit.from() < 0 || visit.from() == (visit.state() ^ 1)) {
                corners.add(new KVector(xs[column(visit.state())], ys[row(visit.state())]));
            }
        }
        Collections.reverse(corners);
        return corners;
    }

    private int state(Port port) {
        return state(lane(xs, port.x()), lane(ys, port.y()), port.level());
    }

    private int state(int column, int row, boolean level) {
        return 2 * (column * ys.length + row) + (level ? 1 : 0);
    }

    private int column(int state) {
        return state / 2 / ys.length;
    }

    private int row(int state) {
        return state / 2 % ys.length;
    }

    /** The last lane that is not beyond a coordinate, or else the first. */
    private static int lane(double[] lanes, double at) {
        int found = Arrays.binarySearch(lanes, at);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** How much of the way from a lane to the next lies within a range. */
    private static double overlap(double[] lanes, int lane, double from, double to) {
        return lane + 1 == lanes.length ? 0 : Math.max(0, Math.min(to, lanes[lane + 1]) - Math.max(from, lanes[lane]));
    }
}
