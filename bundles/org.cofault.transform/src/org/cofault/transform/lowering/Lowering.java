package org.cofault.transform.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Condition;
import org.cofault.solver.LimitException;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.Choice;
import org.cofault.solver.operator.Guarded;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.Lookup;
import org.cofault.solver.operator.MaxFlow;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;
import org.cofault.transform.Refusal;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.DynamicModule;
import org.cofault.transform.calculus.FailureTime;
import org.cofault.transform.calculus.Flow;
import org.cofault.transform.calculus.LevelFunction;
import org.cofault.transform.calculus.ModuleState;
import org.cofault.transform.calculus.Primitive;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.Rule;
import org.cofault.transform.calculus.RuleList;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.ugf.Composition;
import org.cofault.transform.ugf.Polynomial;
import org.cofault.transform.ugf.UgfModel;
import org.eclipse.emf.ecore.EObject;

/** Hands a derived model to the solver, which knows nothing of EMF. */
public final class Lowering {
    /** A node of either metamodel: a distribution, or a function with inputs. */
    private record Item(
            Traced element, Distribution distribution, LevelFunction function, List<? extends Traced> inputs) {}

    private final Network network = new Network();
    private final Map<Traced, Integer> numbers = new HashMap<>();
    private final Map<EObject, ModuleLowering> modules = new LinkedHashMap<>();
    private final Scale scale;

    private Lowering(List<Item> items) {
        scale = new Scale(items.stream()
                .flatMap(Lowering::levels)
                .mapToInt(level ->
                        level.scale() <= 0 ? 0 : level.stripTrailingZeros().scale())
                .reduce(0, Math::max));
    }

    public static SolverModel of(BayesianNetwork source, Outputs outputs) {
        List<Item> items = source.getNodes().stream()
                .map(node -> node instanceof FunctionNode inner
                        ? new Item(node, null, inner.getFunction(), inner.getParents())
                        : new Item(node, ((ChanceNode) node).getDistribution(), null, List.of()))
                .toList();
        return new Lowering(items).lower(items, source.getTop(), source.getModules(), outputs);
    }

    public static SolverModel of(UgfModel source, Outputs outputs) {
        List<Item> items = source.getFunctions().stream()
                .map(function -> function instanceof Composition inner
                        ? new Item(function, null, inner.getOperator(), inner.getOperands())
                        : new Item(function, ((Polynomial) function).getTerms(), null, List.of()))
                .toList();
        return new Lowering(items).lower(items, source.getTop(), source.getModules(), outputs);
    }

    private static Stream<BigDecimal> levels(Item item) {
        if (item.distribution != null) {
            return item.distribution.getLevels().stream();
        }
        return item.function instanceof RuleList list ? list.getRules().stream().map(Rule::getResult) : Stream.empty();
    }

    /** The elements of dynamic modules that the rest of the network or the question uses. */
    private static Set<FailureTime> used(List<Item> items, Traced top, Outputs outputs) {
        Set<Traced> inputs = new HashSet<>(List.of(top));
        items.forEach(item -> inputs.addAll(item.inputs));
        Set<FailureTime> used = new HashSet<>();
        for (Item item : items) {
            if (item.distribution instanceof ModuleState state
                    && (inputs.contains(item.element)
                            || item.element.getRole() != Role.HELPER
                                    && outputs.named().contains(item.element.getName()))) {
                used.add(state.getElement());
            }
        }
        return used;
    }

    private SolverModel lower(List<Item> items, Traced top, List<DynamicModule> dynamic, Outputs outputs) {
        Set<FailureTime> used = outputs.joint() && !dynamic.isEmpty() ? used(items, top, outputs) : Set.of();
        List<Traced> elements = new ArrayList<>();
        List<Distribution> distributions = new ArrayList<>();
        for (DynamicModule module : dynamic) {
            modules.put(module, new ModuleLowering(module, used, network));
            if (modules.get(module).hasVariable()) {
                elements.add(module);
                distributions.add(null);
            }
        }
        for (Item item : items) {
            elements.add(item.element);
            distributions.add(item.distribution instanceof ModuleState ? null : item.distribution);
            try {
                numbers.put(item.element, item.distribution == null ? function(item) : variable(item.distribution));
            } catch (LimitException limit) {
                throw new Refusal(
                        Severity.LIMIT,
                        Codes.TOO_MANY_DIGITS,
                        "'" + item.element.getName() + "' cannot be analysed: " + limit.getMessage() + ".",
                        item.element.getSource());
            }
        }
        return new SolverModel(
                network,
                scale,
                numbers.get(top),
                elements,
                distributions,
                modules.values().stream().map(ModuleLowering::finish).toList());
    }

    private int variable(Distribution distribution) {
        if (distribution instanceof ModuleState state) {
            return modules.get(state.getElement().eContainer())
                    .add(state.getElement(), steps(state.getLevels().get(1)), network);
        }
        return network.addVariable(
                distribution.getLevels().stream().mapToLong(this::steps).toArray());
    }

    private int function(Item item) {
        int[] inputs = item.inputs.stream().mapToInt(numbers::get).toArray();
        if (item.function instanceof Flow flow) {
            List<MaxFlow.Edge> edges = flow.getArcs().stream()
                    .map(arc -> new MaxFlow.Edge(arc.getFrom(), arc.getTo(), arc.isTwoWay()))
                    .toList();
            int[] order = MaxFlow.narrowOrder(edges);
            return network.addFunction(
                    new MaxFlow(Arrays.stream(order).mapToObj(edges::get).toList()),
                    Arrays.stream(order).map(edge -> inputs[edge]).toArray());
        }
        Operator operator = item.function instanceof RuleList list
                ? lookup(list, inputs.length)
                : primitive((Primitive) item.function);
        return network.addFunction(operator, inputs);
    }

    private Operator primitive(Primitive primitive) {
        return switch (primitive.getKind()) {
            case MINIMUM -> Associative.MIN;
            case MAXIMUM -> Associative.MAX;
            case SUM -> Associative.SUM;
            case KTH_HIGHEST -> new KthHighest(primitive.getK());
            case EVEN_FAILURES -> new Parity(false, steps(BigDecimal.ONE));
            case ODD_FAILURES -> new Parity(true, steps(BigDecimal.ONE));
            case GUARDED -> new Guarded();
            case CHOICE -> new Choice(steps(BigDecimal.ONE));
        };
    }

    private Operator lookup(RuleList list, int width) {
        long[][] conditions = new long[list.getRules().size()][width];
        for (int row = 0; row < conditions.length; row++) {
            List<Condition> given = list.getRules().get(row).getConditions();
            Arrays.setAll(conditions[row], input -> {
                BigDecimal level = given.isEmpty() ? null : given.get(input).getLevel();
                return level == null ? Lookup.ANY : scale.exactly(level).orElse(Lookup.NONE);
            });
        }
        return new Lookup(
                conditions,
                list.getRules().stream()
                        .map(Rule::getResult)
                        .mapToLong(this::steps)
                        .toArray());
    }

    private long steps(BigDecimal level) {
        return scale.exactly(level)
                .orElseThrow(() -> new LimitException("beside levels with " + scale.decimals() + " decimals, the level "
                        + level + " needs more than 18 digits; round the levels or change their unit"));
    }
}
