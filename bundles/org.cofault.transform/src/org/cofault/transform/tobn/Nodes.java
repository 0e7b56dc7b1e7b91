package org.cofault.transform.tobn;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.model.mss.Condition;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.Systems;
import org.cofault.transform.bn.BnFactory;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.CalculusFactory;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.FailureTime;
import org.cofault.transform.calculus.LevelFunction;
import org.cofault.transform.calculus.ModuleState;
import org.cofault.transform.calculus.Occurrence;
import org.cofault.transform.calculus.PatternDigit;
import org.cofault.transform.calculus.Primitive;
import org.cofault.transform.calculus.PrimitiveKind;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.Rule;
import org.cofault.transform.calculus.RuleList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** Adds nodes to a Bayesian network. */
final class Nodes {
    static final List<BigDecimal> BINARY = List.of(BigDecimal.ZERO, BigDecimal.ONE);

    private final List<Node> nodes = new ArrayList<>();
    /** The nodes known to take no other levels than 0 and 1. */
    private final Set<Node> binary = new HashSet<>();

    private final Map<Node, Node> alive = new HashMap<>();

    private final Map<Node, BigDecimal> constants = new HashMap<>();
    private boolean folds;

    /** From now on, a function of two-level nodes leaves out its constant parents, or is a constant itself. */
    void foldConstants() {
        folds = true;
    }

    boolean folds() {
        return folds;
    }

    boolean isConstant(Node node) {
        return constants.containsKey(node);
    }

    List<Node> all() {
        return nodes;
    }

    void nameHelpers() {
        for (Node node : nodes) {
            if (node.getName() == null) {
                node.setName(Systems.enclosing(node.getSource(), NamedDeclaration.class)
                        .getName());
            }
        }
    }

    static List<BigDecimal> counting(int count) {
        return IntStream.range(0, count).mapToObj(BigDecimal::valueOf).toList();
    }

    ChanceNode chance(EObject source, Distribution distribution, Collection<BigDecimal> levels) {
        ((InternalEList<BigDecimal>) distribution.getLevels()).addAllUnique(new TreeSet<>(levels));
        ChanceNode node = BnFactory.eINSTANCE.createChanceNode();
        node.setDistribution(distribution);
        add(node, source, levels.stream().allMatch(Nodes::isBinary));
        return node;
    }

    Node constant(EObject source, BigDecimal level) {
        Node node = chance(source, CalculusFactory.eINSTANCE.createPreset(), List.of(level));
        constants.put(node, level);
        return node;
    }

    /** 0 with the given probability, else 1. */
    Node occurrence(Quantity probability) {
        return chance(probability, chanceOf(probability), BINARY);
    }

    static Occurrence chanceOf(Quantity probability) {
        Occurrence occurrence = CalculusFactory.eINSTANCE.createOccurrence();
        occurrence.setProbability(probability);
        return occurrence;
    }

    Node digit(EObject source, Node pattern, int stride, List<BigDecimal> results) {
        PatternDigit digit = CalculusFactory.eINSTANCE.createPatternDigit();
        digit.setStride(stride);
        digit.getResults().addAll(results);
        return function(source, digit, List.of(pattern));
    }

    Node moduleState(EObject source, FailureTime element, BigDecimal working) {
        ModuleState state = CalculusFactory.eINSTANCE.createModuleState();
        state.setElement(element);
        return chance(source, state, List.of(BigDecimal.ZERO, working));
    }

    /** Null unless the node shows an element of a dynamic module. */
    static ModuleState moduleStateOf(Node node) {
        return node instanceof ChanceNode root && root.getDistribution() instanceof ModuleState state ? state : null;
    }

    Node primitive(EObject source, PrimitiveKind kind, List<Node> parents) {
        if (folds && parents.stream().anyMatch(constants::containsKey) && binary.containsAll(parents)) {
            if (kind == PrimitiveKind.MINIMUM || kind == PrimitiveKind.MAXIMUM) {
                return folded(source, kind == PrimitiveKind.MAXIMUM ? 1 : parents.size(), parents);
            }
            if (kind == PrimitiveKind.ODD_FAILURES && parents.size() == 1) {
                return constant(source, BigDecimal.ONE.subtract(constants.get(parents.get(0))));
            }
        }
        return function(source, primitive(kind), parents);
    }

    /** Like {@link #primitive}, but a single input stands for itself. */
    Node combined(EObject source, PrimitiveKind kind, List<Node> parents) {
        return parents.size() == 1 ? parents.get(0) : primitive(source, kind, parents);
    }

    Node kthHighest(EObject source, int k, List<Node> parents) {
        if (folds && parents.stream().anyMatch(constants::containsKey) && binary.containsAll(parents)) {
            return folded(source, k, parents);
        }
        if (k == 1 || k == parents.size()) {
            return primitive(source, k == 1 ? PrimitiveKind.MAXIMUM : PrimitiveKind.MINIMUM, parents);
        }
        Primitive function = primitive(PrimitiveKind.KTH_HIGHEST);
        function.setK(k);
        return function(source, function, parents);
    }

    /** 0 where the node is 0, else 1. */
    Node alive(Node node) {
        if (binary.contains(node)) {
            return node;
        }
        return alive.computeIfAbsent(
                node, key -> primitive(key.getSource(), PrimitiveKind.EVEN_FAILURES, List.of(key)));
    }

    /** The value, or 0 where any of the binary guards is 0. */
    Node guarded(EObject source, Node value, List<Node> guards) {
        if (guards.isEmpty()) {
            return value;
        }
        if (binary.contains(value)) {
            return primitive(
                    source,
                    PrimitiveKind.MINIMUM,
                    Stream.concat(guards.stream(), Stream.of(value)).toList());
        }
        return primitive(
                source, PrimitiveKind.GUARDED, List.of(value, combined(source, PrimitiveKind.MINIMUM, guards)));
    }

    Node choice(EObject source, Node selector, List<Node> options) {
        return primitive(
                source,
                PrimitiveKind.CHOICE,
                Stream.concat(Stream.of(selector), options.stream()).toList());
    }

    /** Maps the counting levels of a node to the given ones. */
    Node recoded(EObject source, Node counted, List<BigDecimal> results) {
        RuleList rules = CalculusFactory.eINSTANCE.createRuleList();
        for (int i = 0; i < results.size(); i++) {
            Condition condition = MssFactory.eINSTANCE.createCondition();
            condition.setLevel(BigDecimal.valueOf(i));
            rules.getRules().add(rule(List.of(condition), results.get(i)));
        }
        return function(source, rules, List.of(counted));
    }

    static Rule rule(Collection<Condition> conditions, BigDecimal result) {
        Rule rule = CalculusFactory.eINSTANCE.createRule();
        rule.getConditions().addAll(conditions);
        rule.setResult(result);
        return rule;
    }

    Node function(EObject source, LevelFunction function, List<Node> parents) {
        FunctionNode node = BnFactory.eINSTANCE.createFunctionNode();
        node.setFunction(function);
        ((InternalEList<Node>) node.getParents()).addAllUnique(parents);
        add(node, source, yieldsBinary(function, parents));
        return node;
    }

    /** Gives a node a role, or a copy of it if it has one already or is made for something else. */
    Node named(Node node, Role role, NamedElement owner, String name) {
        boolean free = node.getRole() == Role.HELPER && EcoreUtil.isAncestor(owner, node.getSource());
        Node named = free ? node : copy(owner, node);
        named.setRole(role);
        named.setSource(owner);
        named.setName(name);
        return named;
    }

    /** 1 while k of some nodes are. */
    private Node folded(EObject source, int k, List<Node> parents) {
        List<Node> open = parents.stream()
                .filter(parent -> !constants.containsKey(parent))
                .toList();
        int needed = k
                - (int) parents.stream()
                        .map(constants::get)
                        .filter(level -> level != null && level.signum() > 0)
                        .count();
        return needed <= 0 || needed > open.size()
                ? constant(source, needed <= 0 ? BigDecimal.ONE : BigDecimal.ZERO)
                : kthHighest(source, needed, open);
    }

    private Node copy(EObject source, Node node) {
        ModuleState state = moduleStateOf(node);
        return state == null
                ? primitive(source, PrimitiveKind.MINIMUM, List.of(node))
                : moduleState(source, state.getElement(), state.getLevels().get(1));
    }

    private boolean yieldsBinary(LevelFunction function, List<Node> parents) {
        if (function instanceof RuleList list) {
            return list.getRules().stream().map(Rule::getResult).allMatch(Nodes::isBinary);
        }
        return function instanceof Primitive primitive
                && switch (primitive.getKind()) {
                    case EVEN_FAILURES, ODD_FAILURES, MEETS -> true;
                    case MINIMUM, MAXIMUM, KTH_HIGHEST, GUARDED, FIRST -> binary.containsAll(parents);
                    case CHOICE -> binary.containsAll(parents.subList(1, parents.size()));
                    case SUM, SHORTFALL -> false;
                };
    }

    private void add(Node node, EObject source, boolean isBinary) {
        node.setSource(source);
        nodes.add(node);
        if (isBinary) {
            binary.add(node);
        }
    }

    private static Primitive primitive(PrimitiveKind kind) {
        Primitive primitive = CalculusFactory.eINSTANCE.createPrimitive();
        primitive.setKind(kind);
        return primitive;
    }

    private static boolean isBinary(BigDecimal level) {
        return level.signum() == 0 || level.compareTo(BigDecimal.ONE) == 0;
    }
}
