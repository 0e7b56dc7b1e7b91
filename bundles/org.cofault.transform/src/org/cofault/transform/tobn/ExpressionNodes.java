package org.cofault.transform.tobn;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Outcome;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.Vote;
import org.cofault.model.query.OperationKind;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.Arc;
import org.cofault.transform.calculus.CalculusFactory;
import org.cofault.transform.calculus.Flow;
import org.cofault.transform.calculus.PrimitiveKind;
import org.cofault.transform.calculus.RowDraw;
import org.cofault.transform.calculus.RuleList;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Turns static expressions into function nodes. */
final class ExpressionNodes {
    private final Nodes nodes;

    ExpressionNodes(Nodes nodes) {
        this.nodes = nodes;
    }

    /** Takes the nodes of the expression's operands. */
    Node of(Expression expression, List<Node> inputs) {
        if (inputs.isEmpty()) {
            return nodes.constant(expression, BigDecimal.ZERO);
        }
        return switch (OperationKind.of(expression)) {
            case SERIES -> nodes.primitive(expression, PrimitiveKind.MINIMUM, inputs);
            case PARALLEL -> nodes.primitive(expression, PrimitiveKind.MAXIMUM, inputs);
            case SUM -> nodes.primitive(expression, PrimitiveKind.SUM, inputs);
            case NEEDS -> nodes.kthHighest(expression, ((Needs) expression).getK(), inputs);
            case SUPPORTED ->
                inputs.size() == 1
                        ? nodes.primitive(expression, PrimitiveKind.MINIMUM, inputs)
                        : nodes.guarded(expression, inputs.get(0), alive(inputs.subList(1, inputs.size())));
            case TABLE -> table((Table) expression, inputs);
            case NETWORK -> flow((Network) expression, inputs);
            // A spare gate that restores has failed while all its inputs have. Its couplings say which is in use.
            case AND, COLDSPARE, WARMSPARE, HOTSPARE ->
                nodes.primitive(expression, PrimitiveKind.MAXIMUM, alive(inputs));
            case OR -> nodes.primitive(expression, PrimitiveKind.MINIMUM, alive(inputs));
            case NOT -> nodes.primitive(expression, PrimitiveKind.ODD_FAILURES, inputs);
            case XOR -> nodes.primitive(expression, PrimitiveKind.EVEN_FAILURES, inputs);
            case VOTE -> nodes.kthHighest(expression, inputs.size() - ((Vote) expression).getK() + 1, alive(inputs));
            case PAND, POR -> throw new IllegalArgumentException("a dynamic gate");
        };
    }

    private List<Node> alive(List<Node> inputs) {
        return inputs.stream().map(nodes::alive).toList();
    }

    /** A table with probabilities finds the number of its row, which then picks that row's own draw. */
    private Node table(Table table, List<Node> inputs) {
        boolean certain =
                table.getRows().stream().allMatch(row -> row.getOutcomes().size() == 1);
        RuleList rules = CalculusFactory.eINSTANCE.createRuleList();
        for (Row row : table.getRows()) {
            BigDecimal result = certain
                    ? row.getOutcomes().get(0).getLevel()
                    : BigDecimal.valueOf(rules.getRules().size());
            rules.getRules().add(Nodes.rule(EcoreUtil.copyAll(row.getConditions()), result));
        }
        Node matched = nodes.function(table, rules, inputs);
        return certain
                ? matched
                : nodes.choice(
                        table, matched, table.getRows().stream().map(this::draw).toList());
    }

    private Node draw(Row row) {
        RowDraw draw = CalculusFactory.eINSTANCE.createRowDraw();
        draw.setRow(row);
        return nodes.chance(
                row, draw, row.getOutcomes().stream().map(Outcome::getLevel).toList());
    }

    private Node flow(Network network, List<Node> capacities) {
        Map<String, Integer> vertices = new HashMap<>(Map.of(network.getSource(), 0, network.getSink(), 1));
        Flow flow = CalculusFactory.eINSTANCE.createFlow();
        for (Link link : network.getLinks()) {
            vertices.putIfAbsent(link.getFrom(), vertices.size());
            vertices.putIfAbsent(link.getTo(), vertices.size());
            Arc arc = CalculusFactory.eINSTANCE.createArc();
            arc.setFrom(vertices.get(link.getFrom()));
            arc.setTo(vertices.get(link.getTo()));
            arc.setTwoWay(link.isTwoWay());
            flow.getArcs().add(arc);
        }
        return nodes.function(network, flow, capacities);
    }
}
