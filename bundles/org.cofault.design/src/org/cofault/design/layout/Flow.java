package org.cofault.design.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places siblings from left to right along their wires, with the layered algorithm of the Eclipse Layout Kernel. */
final class Flow {
    static {
        LayoutMetaDataService.initElkReflect();
    }

    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<Box, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<Wire, ElkEdge> edges = new LinkedHashMap<>();

    private Flow(List<Box> boxes, double gap, double layerGap) {
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, gap);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, gap);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, gap);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, layerGap);
        for (Box box : boxes) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(box.width, box.height);
            node.setProperty(LayeredOptions.ALIGNMENT, Alignment.CENTER);
            nodes.put(box, node);
        }
    }

    /** Wires leave and enter in the middle of a side, so that those of one junction share a rail. */
    static void blocks(List<Box> boxes, double x, double y) {
        // Lines of groups and propagation need lanes between the shapes.
        boolean crossed = boxes.stream()
                .flatMap(Box::all)
                .flatMap(box -> Stream.concat(box.incoming.stream(), box.outgoing.stream()))
                .anyMatch(wire -> Set.of("Member", "Propagation", "Sharing").contains(wire.mapping));
        Flow flow = crossed ? new Flow(boxes, 26, 40) : new Flow(boxes, 14, 24);
        flow.nodes.values().forEach(node -> {
            node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
            addPort(node, PortSide.WEST, 0);
            addPort(node, PortSide.EAST, node.getWidth());
        });
        flow.place(node -> node.getPorts().get(1), node -> node.getPorts().get(0), x, y);
    }

    /** Each transition has a line of its own, with room for its rate. */
    static void states(List<Box> boxes, double x, double y) {
        new Flow(boxes, 30, 130).place(node -> node, node -> node, x, y);
    }

    private void place(
            Function<ElkNode, ElkConnectableShape> exit,
            Function<ElkNode, ElkConnectableShape> entry,
            double x,
            double y) {
        nodes.keySet().stream()
                .flatMap(box -> box.incoming.stream())
                .filter(wire -> nodes.containsKey(wire.from)
                        && !Set.of("Propagation", "Sharing").contains(wire.mapping))
                .forEach(wire -> edges.put(
                        wire,
                        ElkGraphUtil.createSimpleEdge(
                                exit.apply(nodes.get(wire.from)), entry.apply(nodes.get(wire.to)))));
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        nodes.forEach((box, node) -> {
            box.x = x + even(node.getX());
            box.y = y + even(node.getY());
        });
        edges.forEach((wire, edge) -> {
            double left = wire.from.parent.left() + x;
            double top = wire.from.parent.top() + y;
            for (ElkEdgeSection section : edge.getSections()) {
                wire.through(left + even(section.getStartX()), top + even(section.getStartY()));
                section.getBendPoints()
                        .forEach(bend -> wire.through(left + even(bend.getX()), top + even(bend.getY())));
                wire.through(left + even(section.getEndX()), top + even(section.getEndY()));
            }
        });
    }

    private static double even(double coordinate) {
        return 2 * Math.round(coordinate / 2);
    }

    private static void addPort(ElkNode node, PortSide side, double x) {
        ElkPort port = ElkGraphUtil.createPort(node);
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        port.setLocation(x, node.getHeight() / 2);
    }
}
