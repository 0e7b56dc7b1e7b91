package org.cofault.transform.tobn;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.BranchKind;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.Part;
import org.cofault.model.query.EventPath;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.PrimitiveKind;
import org.eclipse.emf.ecore.EObject;

/** Makes a node for each path of the event trees: 0 while all that it asks of parts holds, else 1. */
final class PathNodes {
    private final Nodes nodes;
    private final Function<Part, Node> parts;
    /** Paths share their beginnings, and branches that ask the same share their node. */
    private final Map<List<Object>, Node> known = new HashMap<>();

    PathNodes(Nodes nodes, Function<Part, Node> parts) {
        this.nodes = nodes;
        this.parts = parts;
    }

    Node of(EventPath path) {
        Node way = known(() -> nodes.constant(path.initiator(), BigDecimal.ZERO), path.initiator());
        boolean asked = false;
        for (EObject step : path.steps()) {
            for (Node misses : conditions(step)) {
                List<Node> both = asked ? List.of(way, misses) : List.of(misses);
                way = known(() -> nodes.primitive(step, PrimitiveKind.MAXIMUM, both), both);
                asked = true;
            }
        }
        return way;
    }

    /** Each is 0 where it holds. */
    private List<Node> conditions(EObject step) {
        if (step instanceof Given given) {
            return List.of(state(given.getPart().getPart(), given.isFailed()));
        }
        if (!(step instanceof Branch branch) || branch.getKind() == BranchKind.CASE) {
            return List.of();
        }
        Part part = ((Fork) branch.eContainer()).getPart().getPart();
        if (branch.getKind() == BranchKind.WORKS || branch.getKind() == BranchKind.FAILS) {
            return List.of(state(part, branch.getKind() == BranchKind.FAILS));
        }
        List<Node> conditions = new ArrayList<>();
        if (branch.getLevel() != null) {
            conditions.add(not(meets(part, parts.apply(part), level(part, branch.getLevel()))));
        }
        if (branch.getKind() == BranchKind.LEVEL) {
            conditions.add(not(meets(part, level(part, branch.getLevel()), parts.apply(part))));
        }
        if (branch.getBelow() != null) {
            conditions.add(meets(part, parts.apply(part), level(part, branch.getBelow())));
        }
        return conditions;
    }

    private Node state(Part part, boolean failed) {
        Node works = nodes.alive(parts.apply(part));
        return failed ? works : not(works);
    }

    private Node not(Node node) {
        return known(() -> nodes.primitive(node.getSource(), PrimitiveKind.ODD_FAILURES, List.of(node)), "not", node);
    }

    private Node level(Part part, BigDecimal level) {
        return known(() -> nodes.constant(part, level), part, level.stripTrailingZeros());
    }

    private Node meets(Part part, Node supply, Node demand) {
        return known(
                () -> nodes.primitive(part, PrimitiveKind.MEETS, List.of(supply, demand)), "meets", supply, demand);
    }

    private Node known(Supplier<Node> maker, Object... key) {
        return known.computeIfAbsent(List.of(key), absent -> maker.get());
    }
}
