package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.model.mss.Block;

/** Splits the structure into pictures of one kind each. A box in one refers to the number of the next. */
final class Panels {
    /** At this width, names are still about 7 points high across an A4 page. */
    static final double WIDTH = 960;

    private record Panel(Item root, String heading) {}

    private final List<Panel> panels = new ArrayList<>();
    private final Captions captions;
    private final BlockDiagram blocks;
    private final FaultTreeDiagram trees;
    private int continuations;

    Panels(Captions captions, Cancellation cancellation) {
        this.captions = captions;
        blocks = new BlockDiagram(captions, this, cancellation);
        trees = new FaultTreeDiagram(captions, this);
    }

    /** Gives an item a picture of its own, and returns the box that refers to it. */
    Drawing continued(Item item, String... notes) {
        continuations++;
        panels.add(new Panel(item, "Detail " + continuations));
        return captions.box(
                item,
                Stream.concat(Stream.of(notes), Stream.of("see detail " + continuations))
                        .toArray(String[]::new));
    }

    /** The picture of a root and those that continue it. The heading may be empty. */
    List<Drawing> draw(Item root, String heading) {
        panels.clear();
        panels.add(new Panel(root, heading));
        List<Drawing> drawings = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            Item item = panels.get(i).root;
            boolean asBlocks = item.isBlock()
                    || item.isAlias() && item.declaration instanceof Block && !item.isTreeAssembly()
                    || item.form == Item.Form.LEAF;
            drawings.add(headed(panels.get(i).heading, asBlocks ? blocks.draw(item) : trees.draw(item)));
        }
        return drawings;
    }

    Drawing boxes(String heading, List<Item> items) {
        return headed(heading, Drawing.flowed(items.stream().map(captions::box).toList(), 16, 16, WIDTH));
    }

    void explain(Legend legend) {
        blocks.explain(legend);
        trees.explain(legend);
    }

    private static Drawing headed(String heading, Drawing picture) {
        if (heading.isEmpty()) {
            return picture;
        }
        Drawing panel = new Drawing().text(0, 11, heading, 12, Colour.MUTED, WIDTH);
        return panel.line(Drawing.points(0, 17, Math.max(panel.width(), picture.width()), 17), Styles.FRAME)
                .place(picture, 0, 27);
    }
}
