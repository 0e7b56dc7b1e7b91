package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofault.report.diagram.Scene.Point;
import org.cofault.report.diagram.Scene.Style;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.WrappingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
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

/** Places drawings and routes the lines between them with the layered algorithm of the Eclipse Layout Kernel. */
final class LayeredGraph {
    static {
        // All that the algorithm needs when it is called directly. ELK's registry finds no algorithms in OSGi.
        LayoutMetaDataService.initElkReflect();
    }

    private record Look(Style style, boolean arrow) {}

    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<ElkNode, Drawing> drawings = new LinkedHashMap<>();
    private final Map<ElkEdge, Look> looks = new LinkedHashMap<>();

    LayeredGraph(Direction direction, double nodeGap, double layerGap) {
        graph.setProperty(LayeredOptions.DIRECTION, direction);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, nodeGap);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, layerGap);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 8.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 6.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 11.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 6.0);
    }

    /** Cuts a long graph into rows, aiming at a ratio of width to height. */
    void wrap(double ratio) {
        graph.setProperty(LayeredOptions.WRAPPING_STRATEGY, WrappingStrategy.MULTI_EDGE);
        graph.setProperty(LayeredOptions.ASPECT_RATIO, ratio);
    }

    ElkNode node(Drawing drawing) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(drawing.width(), drawing.height());
        drawings.put(node, drawing);
        return node;
    }

    /** A fixed point on one side of a node, at a distance from its top or left corner. */
    static ElkPort port(ElkNode node, PortSide side, double distance) {
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        ElkPort port = ElkGraphUtil.createPort(node);
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        switch (side) {
            case WEST -> port.setLocation(0, distance);
            case EAST -> port.setLocation(node.getWidth(), distance);
            case NORTH -> port.setLocation(distance, 0);
            default -> port.setLocation(distance, node.getHeight());
        }
        return port;
    }

    void edge(ElkConnectableShape from, ElkConnectableShape to, Style style, boolean arrow) {
        looks.put(ElkGraphUtil.createSimpleEdge(from, to), new Look(style, arrow));
    }

    /** Afterwards the nodes know their places. */
    Drawing draw(Cancellation cancellation) {
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return cancellation.requested().getAsBoolean();
            }
        });
        cancellation.check();
        Drawing all = new Drawing();
        looks.forEach((edge, look) -> {
            for (ElkEdgeSection section : edge.getSections()) {
                List<Point> points = new ArrayList<>(Drawing.points(section.getStartX(), section.getStartY()));
                section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
                points.add(new Point(section.getEndX(), section.getEndY()));
                if (look.arrow) {
                    all.arrow(points, look.style);
                } else {
                    all.line(points, look.style);
                }
            }
        });
        drawings.forEach((node, drawing) -> all.place(drawing, node.getX(), node.getY()));
        return all;
    }
}
