package org.cofault.design.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Lays out the three diagrams. The box of the system comes first, the structure below it, and last a row of everything
 * else, each shape under the parts that it concerns.
 */
final class Arrangement {
    private static final double MARGIN = 20;
    private static final double GAP = 30;
    private static final double LETTER = 6.6;
    private static final double LINE = 14;
    private static final double FRAME_TITLE = 26;
    private static final double FRAME_SIDE = 12;
    private static final double FRAME_END = 8;

    /** The size of the pictures of a fault tree, and how far down them their box ends. */
    private static final double SYMBOL_WIDTH = 132;

    private static final double SYMBOL_HEIGHT = 132;
    private static final double SYMBOL_BOX_END = 0.68;

    private Arrangement() {}

    /** Arranges all within a diagram of that kind, or within one of its frames. */
    static void arrange(Box root, String kind) {
        if (root.is("Frame")) {
            measure(root);
            return;
        }
        root.children.forEach(Arrangement::measure);
        if (kind.equals("ComponentStates")) {
            Flow.states(root.children, MARGIN, MARGIN);
            return;
        }
        boolean tree = kind.equals("FaultTree");
        double y = stack(those(root, box -> box.is("System")), MARGIN);
        double x = MARGIN;
        for (Box top :
                those(root, box -> box.is("Gate") && box.outgoing.stream().noneMatch(Arrangement::isInput))) {
            x = grow(top, x, y - MARGIN) + GAP;
        }
        stack(those(root, box -> box.is("Frame")), y);
        List<Box> loose = those(
                root,
                box -> !box.is("System", "Frame", "Gate")
                        && box.outgoing.stream().noneMatch(Arrangement::isInput));
        row(loose, bottom(those(root, box -> !loose.contains(box))) + 2 * GAP);
        List<Wire> others = root.all()
                .flatMap(box -> box.outgoing.stream())
                .filter(wire -> wire.points.isEmpty())
                .toList();
        int arcs = 0;
        for (Wire wire : others) {
            if (tree && wire.mapping.equals("Propagation")) {
                double below = Math.max(wire.from.y, wire.to.y) + SYMBOL_HEIGHT + 18 * (1 + arcs++ % 3);
                wire.at(wire.from, 0.5, 0.95)
                        .through(wire.from.centre() + GAP, below)
                        .through(wire.to.centre() - GAP, below)
                        .at(wire.to, 0.5, 0.95);
            } else {
                join(wire, tree);
            }
        }
    }

    private static void measure(Box box) {
        box.children.forEach(Arrangement::measure);
        double text = LETTER * box.label.lines().mapToInt(String::length).max().orElse(0);
        double lines = LINE * box.label.lines().count();
        switch (box.mapping) {
            case "Frame" -> {
                List<Box> wired = those(box, child -> !child.is("Rows"));
                Flow.blocks(wired, FRAME_SIDE, FRAME_TITLE);
                for (Box rows : those(box, child -> child.is("Rows"))) {
                    rows.x = FRAME_SIDE;
                    rows.y = bottom(wired) + LINE;
                }
                size(box, Math.max(text, right(box.children) + FRAME_END), bottom(box.children) + FRAME_END);
            }
            case "System", "Rows" -> size(box, Math.max(text, right(box.children)), 27 + LINE * box.children.size());
            case "Setting", "Row" -> size(box, text, LINE);
            case "Start", "End" -> size(box, text + 10, box.label.isEmpty() ? 10 : 22);
            case "Group" -> size(box, 1.2 * text + 30, lines + 28);
            case "State" -> size(box, Math.max(130, text + 16), Math.max(92, lines + 16));
            case "Component", "Repeat" -> size(box, Math.max(120, text + 16), Math.max(44, lines + 12));
            default -> size(box, SYMBOL_WIDTH, SYMBOL_HEIGHT);
        }
    }

    /** Places a gate above its inputs, from x on, and returns where the next tree may start. */
    private static double grow(Box gate, double x, double y) {
        List<Wire> inputs = gate.incoming.stream().filter(Arrangement::isInput).toList();
        double next = inputs.isEmpty() ? x + gate.width + 10 : x;
        for (Wire input : inputs) {
            next = grow(input.from, next, y + gate.height + 16);
        }
        gate.x = inputs.isEmpty() ? x : (inputs.get(0).from.x + inputs.get(inputs.size() - 1).from.x) / 2;
        gate.y = y;
        double rail = y + gate.height + 8;
        inputs.forEach(input -> input.at(input.from, 0.5, 0)
                .through(input.from.centre(), rail)
                .through(gate.centre(), rail)
                .at(gate, 0.5, 1));
        return next;
    }

    private static double stack(List<Box> boxes, double from) {
        double y = from;
        for (Box box : boxes) {
            box.x = MARGIN;
            box.y = y;
            y += box.height + MARGIN;
        }
        return y;
    }

    private static void row(List<Box> boxes, double y) {
        Map<Box, Double> wishes = new HashMap<>();
        for (Box box : boxes) {
            // A shape that is tied only to another in the row goes where that one does.
            Stream<Box> near = Stream.concat(
                    box.neighbours(), box.neighbours().filter(boxes::contains).flatMap(Box::neighbours));
            wishes.put(
                    box,
                    near.filter(other -> !boxes.contains(other))
                            .mapToDouble(Box::centre)
                            .average()
                            .orElse(0));
        }
        double free = MARGIN;
        for (Box box : boxes.stream().sorted(Comparator.comparing(wishes::get)).toList()) {
            box.x = Math.max(free, wishes.get(box) - box.width / 2);
            box.y = y;
            free = box.x + box.width + (box.neighbours().anyMatch(boxes::contains) ? 2 * GAP : MARGIN);
        }
    }

    /** A straight line between the sides that face each other. */
    private static void join(Wire wire, boolean tree) {
        boolean level = wire.from.top() == wire.to.top() || wire.mapping.equals("Propagation");
        boolean rightwards = wire.from.centre() < wire.to.centre();
        if (level && Math.abs(wire.from.centre() - wire.to.centre()) > wire.from.width / 2) {
            wire.at(wire.from, rightwards ? 1 : 0, 0.5).at(wire.to, rightwards ? 0 : 1, 0.5);
            return;
        }
        for (Box end : List.of(wire.from, wire.to)) {
            Box other = end == wire.from ? wire.to : wire.from;
            boolean picture = tree && !end.is("Group");
            if (end.top() > other.top()) {
                wire.at(end, 0.5, picture ? 1 - SYMBOL_BOX_END : 0);
            } else {
                wire.at(end, end.centre() < other.centre() ? 0.85 : 0.15, picture ? SYMBOL_BOX_END : 1);
            }
        }
    }

    private static boolean isInput(Wire wire) {
        return wire.mapping.equals("Input");
    }

    private static List<Box> those(Box parent, Predicate<Box> test) {
        return parent.children.stream().filter(test).toList();
    }

    private static void size(Box box, double width, double height) {
        // Middles then lie on the grid that Sirius snaps to.
        box.width = 4 * Math.ceil(width / 4);
        box.height = 4 * Math.ceil(height / 4);
    }

    private static double right(List<Box> boxes) {
        return boxes.stream().mapToDouble(box -> box.x + box.width).max().orElse(0);
    }

    private static double bottom(List<Box> boxes) {
        return boxes.stream().mapToDouble(box -> box.y + box.height).max().orElse(0);
    }
}
