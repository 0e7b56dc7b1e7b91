package org.cofault.design.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cofault.model.mss.Assembly;

/**
 * Lays out the diagrams. The box of the system comes first, the structure below it, and last a row of everything
 * else, each shape under the parts that it concerns.
 */
final class Arrangement {
    /** How far down a picture of a fault tree its box starts. */
    static final double SYMBOL_BOX_START = 40;

    static final double MARGIN = 20;
    private static final double GAP = 30;
    private static final double LETTER = 6.6;
    private static final double LINE = 14;
    static final double FRAME_TITLE = 26;
    static final double FRAME_SIDE = 12;
    private static final double FRAME_END = 8;

    /** The width and height of a picture. */
    static final int SYMBOL = 132;

    private Arrangement() {}

    /** Arranges all within a diagram of that kind, or within one of its frames. */
    static void arrange(Box root, String kind) {
        if (root.is("Frame")) {
            measure(root);
            return;
        } else if (kind.equals(Staircase.KIND)) {
            Staircase.arrange(root);
            return;
        }
        root.children.forEach(Arrangement::measure);
        if (kind.equals("ComponentStates")) {
            Flow.states(root.children, MARGIN, MARGIN);
            return;
        }
        double y = stack(those(root, box -> box.is("System")), MARGIN);
        double x = MARGIN;
        for (Box top :
                those(root, box -> box.is("Gate") && box.outgoing.stream().noneMatch(Trees::isInput))) {
            x = Trees.arrange(top, x, y - MARGIN) + GAP;
        }
        stack(those(root, box -> box.is("Frame")), y);
        List<Box> loose = those(
                root,
                box -> !box.is("System", "Frame", "Gate")
                        && box.outgoing.stream().noneMatch(Trees::isInput));
        row(loose, bottom(those(root, box -> !loose.contains(box))) + 2 * GAP);
        Detours.route(root, kind.equals("FaultTree"));
    }

    static double textWidth(String label) {
        return LETTER * label.lines().mapToInt(String::length).max().orElse(0);
    }

    /** Sizes a frame as Sirius will, around its title and its shapes. */
    static void enclose(Box frame) {
        size(
                frame,
                Math.max(textWidth(frame.label), right(frame.children) + FRAME_END),
                bottom(frame.children) + FRAME_END);
    }

    static void measure(Box box) {
        box.children.forEach(Arrangement::measure);
        double text = textWidth(box.label);
        double lines = LINE * box.label.lines().count();
        switch (box.mapping) {
            case "Frame" -> {
                List<Box> wired = those(box, child -> !child.is("Rows"));
                Flow.blocks(wired, FRAME_SIDE, FRAME_TITLE);
                for (Box rows : those(box, child -> child.is("Rows"))) {
                    rows.x = FRAME_SIDE;
                    rows.y = bottom(wired) + LINE;
                }
                enclose(box);
            }
            // An empty list is as high as one with a line.
            case "System", "Rows" ->
                size(box, Math.max(text, right(box.children)), 27 + LINE * Math.max(1, box.children.size()));
            case "Setting", "Row" -> size(box, text, LINE);
            case "Start", "End" -> size(box, text + 10, box.label.isEmpty() ? 10 : 22);
            case "Group" -> size(box, 1.2 * text + 30, lines + 28);
            case "State" -> size(box, Math.max(130, text + 16), Math.max(92, lines + 16));
            case "Component", "Repeat" ->
                size(box, Math.max(120, text + 16), Math.max(44, lines + (box.element instanceof Assembly ? 18 : 12)));
            default -> size(box, SYMBOL, SYMBOL);
        }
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

    private static List<Box> those(Box parent, Predicate<Box> test) {
        return parent.children.stream().filter(test).toList();
    }

    private static void size(Box box, double width, double height) {
        // Middles then have even coordinates, like the corners.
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
