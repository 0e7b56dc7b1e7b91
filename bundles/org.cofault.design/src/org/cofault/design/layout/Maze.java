package org.cofault.design.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.DoubleStream;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;

/**
 * Finds the cheapest line of level and upright pieces on a grid of lanes, by Dijkstra's algorithm. A line pays for its
 * length, its bends and the tolls on its way. Nothing is forbidden, so there always is a line.
 */
final class Maze {
    private static final double BEND = 40;

    /** A place where a line may end, and whether it is level there. */
    record Port(double x, double y, boolean level) {}

    /** What a unit of length within an area costs extra, on a level and on an upright piece. */
    record Toll(ElkRectangle area, double level, double upright) {}

    private record Visit(int state, int from, double cost) {}

    private final double[] xs;
    private final double[] ys;

    /** A state is a crossing of lanes and an axis. This is the price from it to the next crossing on that axis. */
    private final double[] prices;

    /** The lanes must include those of all ports. */
    Maze(DoubleStream columns, DoubleStream rows, List<Toll> tolls) {
        xs = columns.distinct().sorted().toArray();
        ys = rows.distinct().sorted().toArray();
        prices = new double[2 * xs.length * ys.length];
        for (int i = 0; i < xs.length; i++) {
            for (int j = 0; j < ys.length; j++) {
                prices[state(i, j, true)] = overlap(xs, i, xs[0], Double.POSITIVE_INFINITY);
                prices[state(i, j, false)] = overlap(ys, j, ys[0], Double.POSITIVE_INFINITY);
            }
        }
        tolls.forEach(this::charge);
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

    /** The ends and bends of the cheapest line from any exit to any entry. */
    List<KVector> route(List<Port> exits, List<Port> entries) {
        List<Integer> goals = entries.stream().map(this::state).toList();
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
            if (goals.contains(state)) {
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
