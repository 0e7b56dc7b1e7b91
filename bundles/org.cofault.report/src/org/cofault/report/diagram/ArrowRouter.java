package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.cofault.report.diagram.Scene.Ellipse;
import org.cofault.report.diagram.Scene.Hit;
import org.cofault.report.diagram.Scene.Point;
import org.cofault.report.diagram.Scene.Polyline;
import org.cofault.report.diagram.Scene.Rectangle;
import org.cofault.report.diagram.Scene.Shape;
import org.cofault.report.diagram.Scene.Text;

/**
 * Finds ways for arrows through a finished picture, by a shortest-path search on a grid. A way never enters a box or a
 * label, and shuns bends and other lines.
 */
final class ArrowRouter {
    private static final int CELL = 4;
    private static final int BLOCKED = 1_000_000;
    private static final int ON_LINE = 10;
    private static final int NEAR_LINE = 2;
    private static final int BEND = 8;
    /** The straight length at either end, which has to hold an arrow's head. */
    private static final int STUB = 8;

    private static final int[] STEP_X = {1, 0, -1, 0};
    private static final int[] STEP_Y = {0, 1, 0, -1};

    /** A state is a cell times four plus a heading. */
    private record Visit(int state, int cost, double estimate) {}

    private final int columns;
    private final int rows;
    private final int[] tolls;

    ArrowRouter(Scene scene) {
        columns = (int) (scene.width() / CELL) + 1;
        rows = (int) (scene.height() / CELL) + 1;
        tolls = new int[columns * rows];
        for (Shape shape : scene.shapes()) {
            if (shape instanceof Text text) {
                charge(text.left(), text.top(), text.width(), text.size(), 2, BLOCKED);
            } else if (shape instanceof Ellipse oval) {
                charge(oval.x(), oval.y(), oval.width(), oval.height(), 2, BLOCKED);
            } else if (shape instanceof Polyline line) {
                avoid(line.points());
            } else if (shape instanceof Rectangle box && box.style().fill() != Colour.NONE) {
                charge(box.x(), box.y(), box.width(), box.height(), 3, BLOCKED);
            } else if (shape instanceof Rectangle frame) {
                double right = frame.x() + frame.width();
                double bottom = frame.y() + frame.height();
                avoid(Drawing.points(
                        frame.x(), frame.y(), right, frame.y(), right, bottom, frame.x(), bottom, frame.x(),
                        frame.y()));
            }
        }
    }

    /** Empty if there is no way. Later arrows keep away from this one. */
    Optional<List<Point>> route(Hit from, Hit to) {
        Map<Integer, Point> starts = doors(from);
        Map<Integer, Point> goals = doors(to);
        int[] costs = new int[4 * tolls.length];
        int[] previous = new int[costs.length];
        Arrays.fill(costs, BLOCKED);
        Queue<Visit> pending =
                new PriorityQueue<>(Comparator.comparingDouble(Visit::estimate).thenComparingInt(Visit::state));
        for (int state : starts.keySet()) {
            costs[state] = 3 * tolls[state / 4];
            previous[state] = -1;
            pending.add(new Visit(state, costs[state], costs[state]));
        }
        while (!pending.isEmpty()) {
            Visit visit = pending.remove();
            if (visit.cost > costs[visit.state]) {
                continue;
            }
            // A door faces outwards, so an arrow arrives with the opposite heading.
            Point goal = goals.get(visit.state ^ 2);
            if (goal != null) {
                return Optional.of(trace(visit.state, previous, starts, goal));
            }
            for (int heading = 0; heading < 4; heading++) {
                boolean straight = heading == visit.state % 4;
                // A turn stays in its cell, so that a way can turn at a door.
                int x = visit.state / 4 % columns + (straight ? STEP_X[heading] : 0);
                int y = visit.state / 4 / columns + (straight ? STEP_Y[heading] : 0);
                if (!isFree(x, y)) {
                    continue;
                }
                int state = 4 * (y * columns + x) + heading;
                int cost =
                        visit.cost + (straight ? 1 : BEND) + tolls[state / 4] * (goals.containsKey(state ^ 2) ? 3 : 1);
                if (cost < costs[state]) {
                    costs[state] = cost;
                    previous[state] = visit.state;
                    pending.add(new Visit(state, cost, cost + cellsTo(to, x, y)));
                }
            }
        }
        return Optional.empty();
    }

    private static double cellsTo(Hit box, int x, int y) {
        double across = Math.max(box.x() - x * CELL, x * CELL - box.x() - box.width());
        double down = Math.max(box.y() - y * CELL, y * CELL - box.y() - box.height());
        return (Math.max(0, across) + Math.max(0, down)) / CELL;
    }

    private List<Point> trace(int last, int[] previous, Map<Integer, Point> starts, Point goal) {
        List<Point> points = new ArrayList<>(List.of(goal));
        int state = last;
        for (; previous[state] >= 0; state = previous[state]) {
            if (previous[state] % 4 != state % 4) {
                points.add(new Point(state / 4 % columns * CELL, state / 4 / columns * CELL));
            }
        }
        points.add(starts.get(state));
        Collections.reverse(points);
        avoid(points);
        return points;
    }

    /** The free cells just outside a box, heading away from it, each with its point on the box. */
    private Map<Integer, Point> doors(Hit box) {
        Map<Integer, Point> doors = new HashMap<>();
        double right = box.x() + box.width();
        double bottom = box.y() + box.height();
        for (int x = ceiling(box.x() + 6); x <= floor(right - 6); x++) {
            door(doors, x, ceiling(bottom + STUB), 1, new Point(x * CELL, bottom));
            door(doors, x, floor(box.y() - STUB), 3, new Point(x * CELL, box.y()));
        }
        for (int y = ceiling(box.y() + 3); y <= floor(bottom - 3); y++) {
            door(doors, ceiling(right + STUB), y, 0, new Point(right, y * CELL));
            door(doors, floor(box.x() - STUB), y, 2, new Point(box.x(), y * CELL));
        }
        return doors;
    }

    private void door(Map<Integer, Point> doors, int x, int y, int heading, Point onBox) {
        if (isFree(x, y) && isFree(x - STEP_X[heading], y - STEP_Y[heading])) {
            doors.put(4 * (y * columns + x) + heading, onBox);
        }
    }

    private boolean isFree(int x, int y) {
        return x >= 0 && y >= 0 && x < columns && y < rows && tolls[y * columns + x] < BLOCKED;
    }

    private void avoid(List<Point> line) {
        for (int i = 1; i < line.size(); i++) {
            Point one = line.get(i - 1);
            Point other = line.get(i);
            double x = Math.min(one.x(), other.x());
            double y = Math.min(one.y(), other.y());
            double width = Math.abs(one.x() - other.x());
            double height = Math.abs(one.y() - other.y());
            charge(x, y, width, height, 6.5, NEAR_LINE);
            charge(x, y, width, height, 3, ON_LINE);
        }
    }

    private void charge(double x, double y, double width, double height, double margin, int toll) {
        for (int row = Math.max(0, ceiling(y - margin)); row <= Math.min(rows - 1, floor(y + height + margin)); row++) {
            int last = Math.min(columns - 1, floor(x + width + margin));
            for (int column = Math.max(0, ceiling(x - margin)); column <= last; column++) {
                tolls[row * columns + column] = Math.max(tolls[row * columns + column], toll);
            }
        }
    }

    private static int floor(double length) {
        return (int) Math.floor(length / CELL);
    }

    private static int ceiling(double length) {
        return (int) Math.ceil(length / CELL);
    }
}
