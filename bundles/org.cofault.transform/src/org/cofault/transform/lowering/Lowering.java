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
import org.cofault.solver.LimitException;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.MaxFlow;
import org.cofault.solver.operator.Operator;
import org.cofault.transform.Refusal;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.bn.JointPattern;
import org.cofault.transform.bn.LikeRoots;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.DynamicModule;
import org.cofault.transform.calculus.FailureTime;
import org.cofault.transform.calculus.ModuleState;
import org.cofault.transform.calculus.PatternDigit;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.Rule;
import org.cofault.transform.calculus.RuleList;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.tobn.JointPatterns;
import org.eclipse.emf.ecore.EObject;

/** Hands the network of a system to the solver, which knows nothing of EMF. */
public final class Lowering {
    private final Network network = new Network();
    private final Map<Traced, Integer> numbers = new HashMap<>();
    private final Map<EObject, ModuleLowering> modules = new LinkedHashMap<>();
    private final Operators operators;

    private Lowering(List<Node> nodes) {
        operators = new Operators(new Scale(nodes.stream()
                .flatMap(Lowering::levels)
                .mapToInt(level ->
                        level.scale() <= 0 ? 0 : level.stripTrailingZeros().scale())
                .reduce(0, Math::max)));
    }

    public static SolverModel of(BayesianNetwork source, Outputs outputs) {
        return new Lowering(source.getNodes()).lower(source, outputs);
    }

    private static Stream<BigDecimal> levels(Node node) {
        if (node instanceof ChanceNode root) {
            return root.getDistribution().getLevels().stream();
        }
        if (((FunctionNode) node).getFunction() instanceof PatternDigit digit) {
            return digit.getResults().stream();
        }
        return ((FunctionNode) node).getFunction() instanceof RuleList list
                ? list.getRules().stream().map(Rule::getResult)
                : Stream.empty();
    }

    /** The elements of dynamic modules that the rest of the network or the question uses. */
    private static Set<FailureTime> used(BayesianNetwork source, Outputs outputs) {
        Set<Node> inputs = new HashSet<>(List.of(source.getTop()));
        for (Node node : source.getNodes()) {
            if (node instanceof FunctionNode function) {
                inputs.addAll(function.getParents());
            }
        }
        Set<FailureTime> used = new HashSet<>();
        for (Node node : source.getNodes()) {
            if (node instanceof ChanceNode root
                    && root.getDistribution() instanceof ModuleState state
                    && (inputs.contains(node)
                            || node.getRole() != Role.HELPER && outputs.named().contains(node.getName()))) {
                used.add(state.getElement());
            }
        }
        return used;
    }

    private SolverModel lower(BayesianNetwork source, Outputs outputs) {
        List<DynamicModule> dynamic = source.getModules();
        Set<FailureTime> used = outputs.joint() && !dynamic.isEmpty() ? used(source, outputs) : Set.of();
        List<Traced> elements = new ArrayList<>();
        List<Distribution> distributions = new ArrayList<>();
        for (DynamicModule module : dynamic) {
            modules.put(module, new ModuleLowering(module, used, network));
            if (modules.get(module).hasVariable()) {
                elements.add(module);
                distributions.add(null);
            }
        }
        for (Node node : source.getNodes()) {
            Distribution distribution = node instanceof ChanceNode root ? root.getDistribution() : null;
            elements.add(node);
            distributions.add(distribution instanceof ModuleState ? null : distribution);
            try {
                numbers.put(node, distribution == null ? function((FunctionNode) node) : variable(distribution));
            } catch (LimitException limit) {
                throw new Refusal(
                        Severity.LIMIT,
                        Codes.TOO_MANY_DIGITS,
                        "'" + node.getName() + "' cannot be analysed: " + limit.getMessage() + ".",
                        node.getSource());
            }
        }
        List<LoweredPattern> patterns = new ArrayList<>();
        for (Node node : source.getNodes()) {
            if (node instanceof ChanceNode root && root.getDistribution() instanceof JointPattern pattern) {
                patterns.add(pattern(pattern, numbers.get(node), outputs));
            }
        }
        return new SolverModel(
                source,
                network,
                operators,
                numbers.get(source.getTop()),
                elements,
                distributions,
                modules.values().stream().map(ModuleLowering::finish).toList(),
                patterns,
                source.getPaths().stream().map(numbers::get).toList());
    }

    private LoweredPattern pattern(JointPattern pattern, int variable, Outputs outputs) {
        Lowering inner = new Lowering(pattern.getChain().getNodes());
        SolverModel chain = inner.lower(pattern.getChain(), outputs);
        List<LoweredPattern.Digit> digits = new ArrayList<>();
        int stride = 1;
        for (LikeRoots like : pattern.getDigits()) {
            digits.add(new LoweredPattern.Digit(
                    stride,
                    JointPatterns.radix(like),
                    like.getMembers().stream().mapToInt(inner.numbers::get).toArray(),
                    like.getHidden().stream().map(numbers::get).toList()));
            stride *= JointPatterns.radix(like);
        }
        return new LoweredPattern(variable, chain, digits);
    }

    private int variable(Distribution distribution) {
        if (distribution instanceof ModuleState state) {
            return modules.get(state.getElement().eContainer())
                    .add(state.getElement(), operators.steps(state.getLevels().get(1)), network);
        }
        long[] levels = new long[distribution.getLevels().size()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = operators.steps(distribution.getLevels().get(i));
        }
        return network.addVariable(levels);
    }

    private int function(FunctionNode node) {
        int[] inputs = new int[node.getParents().size()];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = numbers.get(node.getParents().get(i));
        }
        Operator operator = operators.of(node.getFunction(), inputs.length);
        if (operator instanceof MaxFlow flow) {
            int[] order = MaxFlow.narrowOrder(flow.edges());
            return network.addFunction(
                    new MaxFlow(Arrays.stream(order).mapToObj(flow.edges()::get).toList()),
                    Arrays.stream(order).map(edge -> inputs[edge]).toArray());
        }
        return network.addFunction(operator, inputs);
    }
}
