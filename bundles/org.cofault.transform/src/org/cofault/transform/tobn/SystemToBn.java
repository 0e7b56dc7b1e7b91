package org.cofault.transform.tobn;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.BnFactory;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.CalculusFactory;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.numbers.Behaviours;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Transforms a valid system model into a Bayesian network with one node for each part and common-cause event. It
 * recurses as deep as the structure is.
 */
public final class SystemToBn {
    private final SystemModel model;
    private final Variant variant;
    private final Nodes nodes = new Nodes();
    private final ExpressionNodes expressions = new ExpressionNodes(nodes);
    private final GroupNodes groups;
    private final ComponentNodes components;
    private final Map<Part, Node> parts = new HashMap<>();

    private SystemToBn(SystemModel model, Variant variant) {
        this.model = model;
        this.variant = variant;
        List<CcfGroup> causes = variant.localised() ? List.of() : Systems.declared(model, CcfGroup.class);
        groups = new GroupNodes(nodes, causes, variant.listEvents());
        components = new ComponentNodes(nodes, groups, model, variant);
    }

    public static BayesianNetwork transform(SystemModel model, Variant variant) {
        return new SystemToBn(model, variant).transform();
    }

    private BayesianNetwork transform() {
        BayesianNetwork network = BnFactory.eINSTANCE.createBayesianNetwork();
        network.setName(model.getName());
        network.setSystem(model);
        network.setTop(part(Systems.top(model).orElseThrow()));
        Systems.declared(model, Part.class).forEach(this::part);
        for (Node node : nodes.all()) {
            if (node.getName() == null) {
                node.setName(Systems.enclosing(node.getSource(), NamedDeclaration.class)
                        .getName());
            }
        }
        ((InternalEList<Node>) network.getNodes()).addAllUnique(nodes.all());
        return network;
    }

    private Node part(Part part) {
        Node node = parts.get(part);
        if (node == null) {
            Node own = part instanceof Component component
                    ? components.ownLevel(component)
                    : expression(((Composite) part).getExpression());
            List<Node> guards = new ArrayList<>(groups.shocksOn(part));
            guards.addAll(components.propagationsTo(part));
            node = nodes.guarded(part, own, guards);
            if (part instanceof Component component && variant.forced().test(component)) {
                node = forceable(component, node);
            }
            node = nodes.named(node, Role.PART, part, part.getName());
            parts.put(part, node);
        }
        return node;
    }

    private Node expression(Expression expression) {
        if (expression instanceof PartReference reference) {
            return part(reference.getPart());
        }
        List<Node> inputs = new ArrayList<>();
        for (Expression operand : Systems.operands(expression)) {
            inputs.add(expression(operand));
        }
        return expressions.of(expression, inputs);
    }

    /** A root that can be 0 is forced through its own probabilities. Any other level gets a switch. */
    private Node forceable(Component component, Node level) {
        if (level instanceof ChanceNode root
                && root.getDistribution().getLevels().get(0).signum() == 0) {
            return level;
        }
        Node forcing = nodes.chance(component, CalculusFactory.eINSTANCE.createPreset(), Nodes.counting(3));
        nodes.named(forcing, Role.FORCING, component, component.getName());
        BigDecimal best = Collections.max(Behaviours.levels(Systems.behaviour(component)));
        return nodes.choice(
                component,
                forcing,
                List.of(level, nodes.constant(component, BigDecimal.ZERO), nodes.constant(component, best)));
    }
}
