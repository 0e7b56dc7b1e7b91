package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cofault.model.mss.Dependency;
import org.cofault.report.diagram.Scene.Point;

/**
 * Draws gates from the top down. To fit a page, a wide tree lists its basic events in columns, and a wide gate
 * continues its inputs in further rows.
 */
final class FaultTreeDiagram {
    private static final double GAP = 12;
    private static final double DROP = 9;
    private static final double EVENT_RADIUS = 7;
    private static final int DEEPEST = 5;
    private static final int MOST_EVENTS_ABREAST = 8;
    private static final int TALLEST_COLUMN = 7;
    private static final List<Point> TRIANGLE =
            Drawing.points(EVENT_RADIUS, 0, 2 * EVENT_RADIUS, 2 * EVENT_RADIUS, 0, 2 * EVENT_RADIUS);

    private static final List<Point> HOUSE = Drawing.points(7, 0, 14, 6, 14, 14, 0, 14, 0, 6);

    /** A subtree and the place on its top edge from which it hangs. */
    private record Branch(Drawing drawing, double stem) {
        double width() {
            return drawing.width();
        }
    }

    private final Captions captions;
    private final Panels panels;
    private final Set<GateSymbol> used = new LinkedHashSet<>();
    private boolean anyTransfer;

    FaultTreeDiagram(Captions captions, Panels panels) {
        this.captions = captions;
        this.panels = panels;
    }

    Drawing draw(Item root) {
        return branch(root, List.of(), 0, ends(root, 0) > MOST_EVENTS_ABREAST).drawing;
    }

    void explain(Legend legend) {
        if (anyTransfer) {
            legend.add(new Drawing().polygon(TRIANGLE, Styles.SYMBOL), "Its inputs are drawn elsewhere");
        }
        used.stream()
                .sorted()
                .filter(symbol -> !symbol.meaning.isEmpty())
                .forEach(symbol -> legend.add(
                        new Drawing(), (symbol == GateSymbol.VOTE ? "k/n" : symbol.name()) + ": " + symbol.meaning));
    }

    private static boolean branchesOut(Item item, int depth) {
        return item.isOpen() && !item.isBlock() && depth < DEEPEST;
    }

    private static int ends(Item item, int depth) {
        return branchesOut(item, depth)
                ? item.inputs.stream().mapToInt(input -> ends(input, depth + 1)).sum()
                : 1;
    }

    private Branch branch(Item item, List<String> notes, int depth, boolean compact) {
        if (!branchesOut(item, depth)) {
            return above(centred(endBox(item, notes)), centred(endSymbol(item)), 3);
        }
        List<Branch> inputs = new ArrayList<>();
        List<Item> events =
                item.inputs.stream().filter(input -> !input.isOpen()).toList();
        boolean listed = compact && !item.isOrdered() && events.size() > 1;
        for (int i = 0; i < item.inputs.size(); i++) {
            if (!listed || item.inputs.get(i).isOpen()) {
                inputs.add(branch(item.inputs.get(i), role(item, i), depth + 1, compact));
            }
        }
        if (listed) {
            double columns = Math.ceil(events.size() / (double) TALLEST_COLUMN);
            Drawing.runs(events, event -> 1.0, 0, Math.ceil(events.size() / columns))
                    .forEach(column -> inputs.add(column(column)));
        }
        Branch tree = rows(inputs, Panels.WIDTH - (depth + 1) * GAP, !item.isOrdered());
        GateSymbol symbol = GateSymbol.of(item);
        if (symbol != null) {
            used.add(symbol);
            tree = above(centred(symbol.drawing(symbol.label(item))), tree, 6);
        }
        return item.declaration == null
                ? tree
                : above(centred(captions.box(item, notes.toArray(String[]::new))), tree, 5);
    }

    private static List<String> role(Item gate, int position) {
        if (!(gate.declaration instanceof Dependency dependency) || gate.inputs.get(position).form == Item.Form.REST) {
            return List.of();
        }
        String role = position == 0
                ? "trigger"
                : Captions.chance(dependency.getDependents().get(position - 1)).trim();
        return role.isEmpty() ? List.of() : List.of("(" + role + ")");
    }

    private Drawing endBox(Item item, List<String> notes) {
        String[] lines = notes.toArray(String[]::new);
        return item.isOpen() ? panels.continued(item, lines) : captions.box(item, lines);
    }

    /** A circle is a basic event, a house certain, a triangle drawn elsewhere, and a diamond not developed. */
    private Drawing endSymbol(Item item) {
        double size = 2 * EVENT_RADIUS;
        if (item.form == Item.Form.LEAF) {
            return new Drawing().circle(EVENT_RADIUS, EVENT_RADIUS, EVENT_RADIUS, Styles.SYMBOL);
        }
        if (item.form == Item.Form.EMPTY) {
            return new Drawing().polygon(HOUSE, Styles.SYMBOL);
        }
        anyTransfer |= captions.isDeveloped(item);
        List<Point> outline = captions.isDeveloped(item)
                ? TRIANGLE
                : Drawing.points(EVENT_RADIUS, 0, size, EVENT_RADIUS, EVENT_RADIUS, size, 0, EVENT_RADIUS);
        return new Drawing().polygon(outline, Styles.SYMBOL);
    }

    private Branch column(List<Item> events) {
        Drawing column = new Drawing();
        double y = 0;
        double width = events.stream()
                .mapToDouble(event -> captions.box(event).width())
                .max()
                .orElseThrow();
        for (Item event : events) {
            Drawing box = captions.box(event, width);
            double middle = y + box.height() / 2;
            column.wire(0, 0, 0, middle, 8, middle).wire(8 + box.width(), middle, 15 + box.width(), middle);
            column.place(box, 8, y).place(endSymbol(event), 11 + box.width(), middle - EVENT_RADIUS);
            y += box.height() + 5;
        }
        return new Branch(column, 0);
    }

    private static Branch centred(Drawing drawing) {
        return new Branch(drawing, drawing.width() / 2);
    }

    private static Branch above(Branch upper, Branch lower, double gap) {
        double stem = Math.max(upper.stem, lower.stem);
        double y = upper.drawing.height();
        return new Branch(
                new Drawing()
                        .wire(stem, y, stem, y + gap)
                        .place(upper.drawing, stem - upper.stem, 0)
                        .place(lower.drawing, stem - lower.stem, y + gap),
                stem);
    }

    private static Branch rows(List<Branch> inputs, double room, boolean mayReorder) {
        if (inputs.size() == 1) {
            return inputs.get(0);
        }
        List<List<Branch>> rows = Drawing.runs(inputs, Branch::width, GAP, room);
        if (rows.size() > 1 && mayReorder) {
            rows = packed(inputs, room);
        }
        boolean folded = rows.size() > 1;
        Drawing all = new Drawing();
        double y = 0;
        double stem = 0;
        for (List<Branch> row : rows) {
            double x = folded ? GAP : 0;
            double first = x + row.get(0).stem;
            double last = first;
            for (Branch input : row) {
                last = x + input.stem;
                all.wire(last, y, last, y + DROP).place(input.drawing, x, y + DROP);
                x += input.width() + GAP;
            }
            all.wire(folded ? 0 : first, 0, folded ? 0 : first, y, last, y);
            stem = y == 0 ? (first + last) / 2 : stem;
            y = all.height() + 18;
        }
        return new Branch(all, stem);
    }

    /** Puts the tallest first, each in the first row that has room for it. */
    private static List<List<Branch>> packed(List<Branch> inputs, double room) {
        List<List<Branch>> rows = new ArrayList<>();
        for (Branch input : inputs.stream()
                .sorted(Comparator.comparingDouble(branch -> -branch.drawing.height()))
                .toList()) {
            rows.stream()
                    .filter(row -> row.stream()
                                            .mapToDouble(other -> other.width() + GAP)
                                            .sum()
                                    + input.width()
                            <= room)
                    .findFirst()
                    .ifPresentOrElse(row -> row.add(input), () -> rows.add(new ArrayList<>(List.of(input))));
        }
        rows.forEach(row -> row.sort(Comparator.comparingInt(inputs::indexOf)));
        return rows;
    }
}
