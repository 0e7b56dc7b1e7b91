package org.cofault.report.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.mss.Network;
import org.cofault.model.query.OperationKind;

/** Draws blocks from left to right: series in a row, other operations as branches, named blocks as frames. */
final class BlockDiagram {
    private static final double GAP = 22;
    private static final double PADDING = 10;
    /** From a rail to a branch; an arrow has to fit between them. */
    private static final double LEAD = 18;

    private static final double BRANCH_GAP = 14;
    private static final double TALLEST_COLUMN = 440;
    private static final double LEAST_ROOM = 260;
    private static final int MOST_FRAMES = 5;

    private final Captions captions;
    private final Panels panels;
    private final Cancellation cancellation;
    private final Map<String, String> joins = new LinkedHashMap<>();
    private boolean anyNetwork;

    BlockDiagram(Captions captions, Panels panels, Cancellation cancellation) {
        this.captions = captions;
        this.panels = panels;
        this.cancellation = cancellation;
    }

    Drawing draw(Item root) {
        Piece piece = piece(root, Panels.WIDTH - 36, 0);
        double end = piece.width() + 33;
        return new Drawing()
                .wire(3, piece.entry(), 18, piece.entry())
                .wire(end - 15, piece.exit(), end, piece.exit())
                .place(piece.drawing(), 18, 0)
                .circle(3, piece.entry(), 3, Styles.solid(Colour.LINE))
                .circle(end, piece.exit(), 3, Styles.solid(Colour.LINE));
    }

    void explain(Legend legend) {
        joins.forEach((label, meaning) -> legend.add(join(label, Badge.HEIGHT), meaning));
        if (anyNetwork) {
            legend.add(NetworkDiagram.sample(), "Junction of a network; a link without arrows works both ways");
        }
    }

    private Piece piece(Item item, double room, int frames) {
        if (!item.isOpen()) {
            return Piece.of(captions.box(item));
        }
        boolean cramped = !fits(item, room) || item.declaration != null && frames >= MOST_FRAMES;
        if (cramped || !item.isBlock() && !item.isAlias() || item.isTreeAssembly()) {
            return Piece.of(panels.continued(item));
        }
        return item.declaration == null
                ? content(item, room, frames)
                : framed(item, content(item, room - 2 * PADDING, frames + 1));
    }

    private static boolean fits(Item item, double room) {
        return room >= (item.expression instanceof Network ? 0.8 * Panels.WIDTH : LEAST_ROOM);
    }

    private Piece content(Item item, double room, int frames) {
        if (item.isAlias()) {
            Item top = item.inputs.get(0);
            // One frame is enough for an assembly and its top.
            boolean merges =
                    item.isAssembly() && top.isOpen() && top.isBlock() && captions.isPlain(top) && fits(top, room);
            return merges ? content(top, room, frames) : piece(top, room, frames);
        }
        return switch (OperationKind.of(item.expression)) {
            case SERIES -> series(inputs(item, room - 2 * PADDING, frames), room);
            case PARALLEL -> joined(item, join("max", "max", "Parallel: the best branch counts"), room, frames);
            case SUM -> joined(item, join("sum", "sum", "Levels add up"), room, frames);
            case NEEDS -> joined(item, join(item.operator(), "k of n", "k branches must work"), room, frames);
            case TABLE ->
                joined(
                        item,
                        join("table", "table", "A table gives the level; inputs from top to bottom"),
                        room,
                        frames);
            case SUPPORTED -> supported(item, room, frames);
            case NETWORK -> {
                anyNetwork = true;
                yield NetworkDiagram.draw(
                        (Network) item.expression, inputs(item, LEAST_ROOM + 60, frames), room, cancellation);
            }
            case AND, OR, NOT, XOR, VOTE, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE -> Piece.of(panels.continued(item));
        };
    }

    private Piece joined(Item item, Drawing join, double room, int frames) {
        double inner = room - join.width() - 2 * LEAD - PADDING;
        return branches(inputs(item, inner, frames), join, inner);
    }

    /** The line runs through the first input. The supports lie off it, because their levels do not limit the flow. */
    private Piece supported(Item item, double room, int frames) {
        Drawing join = join("if", "if", "The level passes while all that feeds this from below works");
        double inner = room - join.width() - 2 * PADDING;
        List<Piece> pieces = inputs(item, inner - 2 * PADDING, frames);
        Piece main = pieces.get(0);
        if (pieces.size() == 1) {
            return main;
        }
        Piece supports = series(pieces.subList(1, pieces.size()), inner);
        double x = Math.max(main.width(), supports.width()) + PADDING;
        double y = main.height() + PADDING;
        double middle = x + join.width() / 2;
        Drawing all =
                new Drawing().wire(main.width(), main.exit(), x, main.exit()).place(main.drawing(), 0, 0);
        all.arrow(
                Drawing.points(
                        supports.width(),
                        y + supports.exit(),
                        middle,
                        y + supports.exit(),
                        middle,
                        main.exit() + join.height() / 2),
                Styles.WIRE);
        all.place(supports.drawing(), 0, y).place(join, x, main.exit() - join.height() / 2);
        return new Piece(all, main.entry(), main.exit());
    }

    private List<Piece> inputs(Item item, double room, int frames) {
        return item.inputs.stream().map(input -> piece(input, room, frames)).toList();
    }

    /** Notes for the legend what the symbol means. */
    private Drawing join(String label, String sample, String meaning) {
        joins.put(sample, meaning);
        return join(label, 22);
    }

    private static Drawing join(String label, double height) {
        double width = Math.ceil(Lettering.width(label, Lettering.SMALL) + 10);
        return new Drawing()
                .rectangle(0, 0, width, height, height / 2, Styles.SYMBOL)
                .centred(width / 2, height / 2, label, Lettering.SMALL, Colour.INK, width);
    }

    private Piece framed(Item item, Piece content) {
        Drawing title = captions.title(item, Math.max(content.width(), 170));
        double width = Math.max(content.width(), title.width()) + 2 * PADDING;
        double x = (width - content.width()) / 2;
        double y = 26;
        Drawing frame = new Drawing().rectangle(0, 0, width, y + content.height() + PADDING, 5, Styles.FRAME);
        if (item.count > 1) {
            frame.stacked(Styles.FRAME);
        }
        frame.place(title, 7, 5);
        frame.wire(0, y + content.entry(), x, y + content.entry());
        frame.wire(x + content.width(), y + content.exit(), frame.width(), y + content.exit());
        return new Piece(frame.place(content.drawing(), x, y), y + content.entry(), y + content.exit());
    }

    /** A row that is too long goes on below, as lines of text do. */
    private static Piece series(List<Piece> pieces, double room) {
        List<List<Piece>> runs = Drawing.runs(pieces, Piece::width, GAP, room - 2 * PADDING);
        List<Piece> rows = runs.stream().map(BlockDiagram::row).toList();
        if (rows.size() == 1) {
            return rows.get(0);
        }
        Drawing all = new Drawing();
        double right = rows.stream().mapToDouble(Piece::width).max().orElseThrow() + 2 * PADDING;
        double y = 0;
        double exit = 0;
        all.wire(0, rows.get(0).entry(), PADDING + 4, rows.get(0).entry());
        for (int i = 0; i < rows.size(); i++) {
            Piece row = rows.get(i);
            double end = PADDING + 4 + row.width();
            all.place(row.drawing(), PADDING + 4, y);
            exit = y + row.exit();
            if (i + 1 == rows.size()) {
                all.wire(end, exit, right + 6, exit);
            } else {
                double between = y + row.height() + 14;
                y = between + 14;
                double entry = y + rows.get(i + 1).entry();
                all.arrow(
                        Drawing.points(
                                end, exit, end + 8, exit, end + 8, between, 2, between, 2, entry, PADDING + 4, entry),
                        Styles.WIRE);
            }
        }
        return new Piece(all, rows.get(0).entry(), exit);
    }

    private static Piece row(List<Piece> pieces) {
        double entry = 0;
        double drop = 0;
        for (Piece piece : pieces) {
            entry = Math.max(entry, piece.entry() - drop);
            drop += piece.exit() - piece.entry();
        }
        Drawing row = new Drawing();
        double y = entry;
        for (Piece piece : pieces) {
            if (row.width() > 0) {
                row.wire(row.width(), y, row.width() + GAP, y);
            }
            row.place(piece.drawing(), row.width(), y - piece.entry());
            y += piece.exit() - piece.entry();
        }
        return new Piece(row, entry, y);
    }

    private static Piece branches(List<Piece> pieces, Drawing join, double room) {
        double height = pieces.stream()
                .mapToDouble(piece -> piece.height() + BRANCH_GAP)
                .sum();
        double widest = pieces.stream().mapToDouble(Piece::width).max().orElseThrow();
        int count = (int) Math.min(Math.ceil(height / TALLEST_COLUMN), room / (widest + 2 * LEAD + GAP));
        int perColumn = (int) Math.ceil(pieces.size() / (double) Math.max(1, count));
        Piece fan =
                perColumn == pieces.size() ? column(pieces) : columns(Drawing.runs(pieces, piece -> 1.0, 0, perColumn));
        Drawing all = new Drawing().place(fan.drawing(), 0, 0);
        all.wire(fan.width(), fan.exit(), fan.width() + 8, fan.exit());
        return new Piece(all.place(join, fan.width() + 8, fan.exit() - join.height() / 2), fan.entry(), fan.exit());
    }

    /** Branches between two rails, entered and left in the middle. */
    private static Piece column(List<Piece> pieces) {
        Drawing column = rungs(pieces);
        Piece first = pieces.get(0);
        Piece last = pieces.get(pieces.size() - 1);
        double lastTop = column.height() - last.height();
        double middle = (first.entry() + lastTop + last.exit()) / 2;
        // A small step beside a branch looks like a slip.
        double y = 0;
        for (Piece piece : pieces) {
            middle = Math.abs(y + piece.entry() - middle) < 10 ? y + piece.entry() : middle;
            y += piece.height() + BRANCH_GAP;
        }
        column.wire(0, first.entry(), 0, Math.max(middle, lastTop + last.entry()));
        column.wire(column.width(), Math.min(middle, first.exit()), column.width(), lastTop + last.exit());
        return new Piece(column, middle, middle);
    }

    /** Many branches in columns, whose left rails hang from one line above and whose right rails join one below. */
    private static Piece columns(List<List<Piece>> groups) {
        List<Drawing> columns = groups.stream().map(BlockDiagram::rungs).toList();
        double top = 2;
        double bottom = columns.stream().mapToDouble(Drawing::height).max().orElseThrow() + 2 * BRANCH_GAP + top;
        Drawing all = new Drawing();
        double x = 0;
        for (int i = 0; i < columns.size(); i++) {
            Drawing column = columns.get(i);
            Piece last = groups.get(i).get(groups.get(i).size() - 1);
            double y = top + BRANCH_GAP;
            all.place(column, x, y);
            all.wire(0, top, x, top, x, y + column.height() - last.height() + last.entry());
            double right = x + column.width();
            double next =
                    i + 1 < columns.size() ? right + GAP + columns.get(i + 1).width() : right;
            all.wire(right, y + groups.get(i).get(0).exit(), right, bottom, next, bottom);
            x = right + GAP;
        }
        return new Piece(all, top, bottom);
    }

    private static Drawing rungs(List<Piece> pieces) {
        double width = pieces.stream().mapToDouble(Piece::width).max().orElseThrow() + 2 * LEAD;
        Drawing rungs = new Drawing();
        double y = 0;
        for (Piece piece : pieces) {
            double x = (width - piece.width()) / 2;
            rungs.wire(0, y + piece.entry(), x, y + piece.entry());
            rungs.wire(x + piece.width(), y + piece.exit(), width, y + piece.exit());
            rungs.place(piece.drawing(), x, y);
            y += piece.height() + BRANCH_GAP;
        }
        return rungs;
    }
}
