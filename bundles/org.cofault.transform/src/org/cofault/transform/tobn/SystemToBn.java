package org.cofault.transform.tobn;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Spare;
import org.cofault.model.query.Couplings;
import org.cofault.model.query.EventPath;
import org.cofault.model.query.Systems;
import org.cofault.transform.Refusal;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.BnFactory;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.CalculusFactory;
import org.cofault.transform.calculus.PrimitiveKind;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.numbers.Behaviours;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Transforms a valid system model into a Bayesian network with one node for each part and common-cause event. It
 * recurses as deep as the structure is.
 */
public final class SystemToBn {
    private static final int MOST_UNROLLED_PARTS = 1_000_000;

    /** A part in one round of its loop of dependencies. */
    private record Stage(Part part, int round) {}

    private final SystemInstance model;
    private final Variant variant;
    private final Nodes nodes = new Nodes();
    private final ExpressionNodes expressions = new ExpressionNodes(nodes);
    private final DynamicNodes dynamic;
    private final GroupNodes groups;
    private final ComponentNodes components;
    private final DependencyLoops loops;
    private final CouplingRules rules;
    private final Map<Stage, Node> parts = new HashMap<>();
    /** The draws that all rounds of a loop share, by dependent or by forced component. */
    private final Map<EObject, Node> draws = new HashMap<>();

    private SystemToBn(SystemInstance model, Variant variant) {
        this.model = model;
        this.variant = variant;
        List<CcfGroup> causes = variant.localised() ? List.of() : Systems.declared(model, CcfGroup.class);
        Couplings couplings = new Couplings(model);
        if (variant.folded() && couplings.reasons().isEmpty()) {
            nodes.foldConstants();
        }
        dynamic = new DynamicNodes(nodes, model, causes, couplings);
        groups = new GroupNodes(nodes, dynamic, causes, couplings, variant.listEvents());
        components = new ComponentNodes(nodes, groups, model, variant);
        loops = new DependencyLoops(model);
        rules = new CouplingRules(nodes, components, groups, couplings, causes);
    }

    public static BayesianNetwork transform(SystemInstance model, Variant variant) {
        return transform(model, variant, Optional.empty());
    }

    /** With a load, the top of the network is 1 while the system's top meets the level of that part, and else 0. */
    public static BayesianNetwork transform(SystemInstance model, Variant variant, Optional<Part> load) {
        return new SystemToBn(model, variant).transform(load);
    }

    private BayesianNetwork transform(Optional<Part> load) {
        BayesianNetwork network = BnFactory.eINSTANCE.createBayesianNetwork();
        network.setName(model.getName());
        network.setSystem(model);
        network.setTop(Systems.top(model)
                .map(top -> part(top, null))
                .orElseGet(() ->
                        nodes.constant(Systems.declared(model, Initiator.class).get(0), BigDecimal.ONE)));
        PathNodes paths = new PathNodes(nodes, part -> part(part, null));
        EventPath.allOf(model).forEach(path -> ((InternalEList<Node>) network.getPaths()).addUnique(paths.of(path)));
        Systems.declared(model, Part.class).forEach(part -> part(part, null));
        if (load.isPresent()) {
            List<Node> sides = List.of(network.getTop(), part(load.get(), null));
            nodes.primitive(network.getTop().getSource(), PrimitiveKind.SHORTFALL, sides);
            network.setTop(nodes.primitive(network.getTop().getSource(), PrimitiveKind.MEETS, sides));
        }
        network.getCouplings().addAll(rules.all(model));
        nodes.nameHelpers();
        ((InternalEList<Node>) network.getNodes()).addAllUnique(nodes.all());
        network.getModules().addAll(dynamic.modules());
        return network;
    }

    /** The level of a part as another sees it: in that one's round if they share a loop, and else final. */
    private Node part(Part part, Stage viewer) {
        int last = dynamic.contains(part) ? 0 : loops.lastRound(part);
        Stage stage = new Stage(
                part, viewer != null && loops.together(part, viewer.part) ? Math.min(last, viewer.round) : last);
        Node node = parts.get(stage);
        if (node == null) {
            node = dynamic.contains(part)
                    ? dynamic.of(part, () -> expression(((Composite) part).getExpression(), stage))
                    : staticPart(stage);
            if (stage.round == last) {
                node = nodes.named(node, Role.PART, part, part.getName());
            } else if (parts.size() > MOST_UNROLLED_PARTS) {
                throw new Refusal(
                        Severity.LIMIT,
                        Codes.TOO_HARD,
                        "The loop of dependencies through '" + part.getName() + "' is too large to unroll.",
                        Advice.of("Merge parts that always fail together."),
                        part);
            }
            parts.put(stage, node);
        }
        return node;
    }

    private Node staticPart(Stage stage) {
        Part part = stage.part;
        Node own = part instanceof Component component
                ? components.ownLevel(component)
                : expression(((Composite) part).getExpression(), stage);
        List<Node> guards = new ArrayList<>(groups.shocksOn(part));
        guards.addAll(components.propagationsTo(part));
        rules.hitOn(part).ifPresent(guards::add);
        for (Member link : loops.on(part)) {
            Part trigger = DependencyLoops.trigger(link);
            if (stage.round > 0 || !loops.together(part, trigger)) {
                Node fired = nodes.alive(part(trigger, new Stage(part, stage.round - 1)));
                guards.add(
                        link.getChance() == null
                                ? fired
                                : nodes.primitive(
                                        link,
                                        PrimitiveKind.MAXIMUM,
                                        List.of(
                                                fired,
                                                draws.computeIfAbsent(
                                                        link, key -> nodes.occurrence(link.getChance())))));
            }
        }
        Node level = nodes.guarded(part, own, guards);
        return part instanceof Component component
                        && variant.forced().test(component)
                        && !(nodes.folds() && nodes.isConstant(level))
                ? forceable(component, level)
                : level;
    }

    private Node expression(Expression expression, Stage owner) {
        if (expression instanceof PartReference reference) {
            return part(reference.getPart(), owner);
        }
        if (dynamic.contains(expression)) {
            return dynamic.of(expression, () -> expressions.of(expression, operands(expression, owner)));
        }
        List<Node> inputs = operands(expression, owner);
        if (expression instanceof Spare gate) {
            rules.noteInputs(gate, inputs);
        }
        return dynamic.absorbing(expression, inputs, expressions);
    }

    private List<Node> operands(Expression expression, Stage owner) {
        List<Node> inputs = new ArrayList<>();
        for (Expression operand : Systems.operands(expression)) {
            inputs.add(expression(operand, owner));
        }
        return inputs;
    }

    /** A root that can be 0 is forced through its own probabilities. Any other level gets a switch. */
    private Node forceable(Component component, Node level) {
        if (level instanceof ChanceNode root
                && root.getDistribution().getLevels().get(0).signum() == 0
                && loops.lastRound(component) == 0) {
            return level;
        }
        Node forcing = draws.computeIfAbsent(
                component,
                key -> nodes.named(
                        nodes.chance(component, CalculusFactory.eINSTANCE.createPreset(), Nodes.counting(3)),
                        Role.FORCING,
                        component,
                        component.getName()));
        BigDecimal best = Collections.max(Behaviours.levels(Systems.behaviour(component)));
        return nodes.choice(
                component,
                forcing,
                List.of(level, nodes.constant(component, BigDecimal.ZERO), nodes.constant(component, best)));
    }
}
