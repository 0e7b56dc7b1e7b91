package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Network;
import org.cofault.report.diagram.Scene.Style;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;

/** Draws a flow network: named junctions, and on each link the blocks that give its capacity. */
final class NetworkDiagram {
    private static final Style JUNCTION = Styles.solid(Colour.LINE);

    private record Ends(ElkPort in, ElkPort out) {}

    private final LayeredGraph graph = new LayeredGraph(Direction.RIGHT, 18, 14);
    private final Map<String, Ends> junctions = new HashMap<>();

    private NetworkDiagram() {}

    static Piece draw(Network network, List<Piece> capacities, double room, Cancellation cancellation) {
        Piece straight = new NetworkDiagram().layOut(network, capacities, cancellation);
        if (straight.width() <= 1.25 * room) {
            return straight;
        }
        NetworkDiagram wrapped = new NetworkDiagram();
        double rows = Math.ceil(straight.width() / room);
        wrapped.graph.wrap(room / (rows * (straight.height() + 30)));
        return wrapped.layOut(network, capacities, cancellation);
    }

    static Drawing sample() {
        return new Drawing().rectangle(0, 0, 26, Badge.HEIGHT, Badge.HEIGHT / 2, JUNCTION);
    }

    private Piece layOut(Network network, List<Piece> capacities, Cancellation cancellation) {
        ElkNode entry = terminal(LayerConstraint.FIRST_SEPARATE);
        ElkNode exit = terminal(LayerConstraint.LAST_SEPARATE);
        graph.edge(entry, junction(network.getSource()).in, Styles.WIRE, false);
        List<String> order = fromSource(network);
        for (int i = 0; i < capacities.size(); i++) {
            Link link = network.getLinks().get(i);
            boolean turned = link.isTwoWay() && order.indexOf(link.getFrom()) > order.indexOf(link.getTo());
            Ends capacity = ends(capacities.get(i));
            graph.edge(
                    junction(turned ? link.getTo() : link.getFrom()).out, capacity.in, Styles.WIRE, !link.isTwoWay());
            graph.edge(capacity.out, junction(turned ? link.getFrom() : link.getTo()).in, Styles.WIRE, false);
        }
        graph.edge(junction(network.getSink()).out, exit, Styles.WIRE, false);
        Drawing drawing = graph.draw(cancellation);
        drawing.wire(0, entry.getY(), entry.getX(), entry.getY());
        drawing.wire(exit.getX(), exit.getY(), drawing.width(), exit.getY());
        return new Piece(drawing, entry.getY(), exit.getY());
    }

    /** The junctions by their distance from the source, with the sink last. Two-way links are drawn in this order. */
    private static List<String> fromSource(Network network) {
        List<String> order = new ArrayList<>();
        order.add(network.getSource());
        for (int i = 0; i < order.size(); i++) {
            for (Link link : network.getLinks()) {
                List<String> ends = Arrays.asList(link.getFrom(), link.getTo());
                if (ends.contains(order.get(i))) {
                    ends.stream().filter(end -> !order.contains(end)).forEach(order::add);
                }
            }
        }
        order.remove(network.getSink());
        order.add(network.getSink());
        return order;
    }

    private ElkNode terminal(LayerConstraint constraint) {
        ElkNode node = graph.node(new Drawing());
        node.setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, constraint);
        return node;
    }

    private Ends junction(String name) {
        return junctions.computeIfAbsent(Objects.requireNonNullElse(name, "?"), label -> {
            double width = Math.ceil(Math.min(90, Lettering.width(label, Lettering.SMALL)) + 10);
            return ends(Piece.of(new Drawing()
                    .rectangle(0, 0, width, 18, 9, JUNCTION)
                    .centred(width / 2, 9, label, Lettering.SMALL, Colour.PAPER, 90)));
        });
    }

    private Ends ends(Piece piece) {
        ElkNode node = graph.node(piece.drawing());
        return new Ends(
                LayeredGraph.port(node, PortSide.WEST, piece.entry()),
                LayeredGraph.port(node, PortSide.EAST, piece.exit()));
    }
}
