package org.cofault.design.layout;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.core.math.ElkRectangle;

/** Places each gate above its inputs. In a wide tree, events that follow each other hang in a column. */
final class Trees {
    /** A tree up to this width keeps its events in rows. */
    private static final double WIDE = 1500;
    /** Width over height of an editor. */
    private static final double ASPECT = 1.6;

    private static final int LONGEST_COLUMN = 10;
    private static final double BESIDE = 10;
    /** From a shape to the line that passes it. */
    private static final double LANE = 8;

    private final int columnLength;
    private double bottom;

    private Trees(int columnLength) {
        this.columnLength = columnLength;
    }

    /** Places a tree from that corner on, and returns where the next may start. */
    static double arrange(Box top, double x, double y) {
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int length = 1; length <= LONGEST_COLUMN; length++) {
            Trees trial = new Trees(length);
            double width = trial.grow(top, 0, 0);
            double extent = Math.max(Math.max(WIDE, width), ASPECT * trial.bottom);
            if (extent < least) {
                least = extent;
                best = length;
            }
        }
        return new Trees(best).grow(top, x, y);
    }

    static boolean isInput(Wire wire) {
        return wire.mapping.equals("Input");
    }

    /** Leads an input to the rail below its gate, past a shape that lies in the way. */
    static void connect(Wire input) {
        Box event = input.from;
        double rail = input.to.top() + input.to.height;
        ElkRectangle way = new ElkRectangle(event.centre() - 1, rail + LANE, 2, event.top() - rail - LANE - 1);
        if (event.parent.children.stream().map(Box::area).anyMatch(way::intersects)) {
            hang(input);
        } else {
            join(input);
        }
    }

    private static void join(Wire input) {
        input.hanging = false;
        input.points.clear();
        input.at(input.from, 0.5, 0);
        finish(input, input.from.centre());
    }

    private double grow(Box gate, double x, double y) {
        List<List<Wire>> columns = columns(gate);
        double next = columns.isEmpty() ? x + gate.width + BESIDE : x;
        for (List<Wire> column : columns) {
            double left = column.size() > 1 ? next + LANE : next;
            double below = y + gate.height + 2 * LANE;
            for (Wire input : column) {
                next = Math.max(next, grow(input.from, left, below));
                below += input.from.height + 2 * LANE;
            }
        }
        gate.x = columns.isEmpty()
                ? x
                : (columns.get(0).get(0).from.x
                                + columns.get(columns.size() - 1).get(0).from.x)
                        / 2;
        gate.y = y;
        bottom = Math.max(bottom, y + gate.height);
        for (List<Wire> column : columns) {
            join(column.get(0));
            column.stream().skip(1).forEach(Trees::hang);
        }
        return next;
    }

    /** The inputs in their order. Only those without inputs of their own share a column. */
    private List<List<Wire>> columns(Box gate) {
        List<List<Wire>> columns = new ArrayList<>();
        boolean open = false;
        for (Wire input : gate.incoming.stream().filter(Trees::isInput).toList()) {
            boolean leaf = input.from.incoming.stream().noneMatch(Trees::isInput);
            if (!open || !leaf) {
                columns.add(new ArrayList<>());
            }
            List<Wire> column = columns.get(columns.size() - 1);
            column.add(input);
            open = leaf && column.size() < columnLength;
        }
        return columns;
    }

    /** Leads an input past those above it. */
    private static void hang(Wire input) {
        Box event = input.from;
        input.points.clear();
        input.hanging = true;
        input.at(event, 0.5, 0)
                .through(event.centre(), event.top() - LANE)
                .through(event.left() - LANE, event.top() - LANE);
        finish(input, event.left() - LANE);
    }

    private static void finish(Wire input, double x) {
        Box gate = input.to;
        double rail = gate.top() + gate.height + LANE;
        input.through(x, rail).through(gate.centre(), rail).at(gate, 0.5, 1);
    }
}
