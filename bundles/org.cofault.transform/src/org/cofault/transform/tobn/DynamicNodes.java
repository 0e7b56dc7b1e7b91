package org.cofault.transform.tobn;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Combination;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Logic;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Supported;
import org.cofault.model.mss.Vote;
import org.cofault.model.query.Couplings;
import org.cofault.model.query.Systems;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.CalculusFactory;
import org.cofault.transform.calculus.Constraint;
import org.cofault.transform.calculus.DynamicModule;
import org.cofault.transform.calculus.FailureTime;
import org.cofault.transform.calculus.ModuleState;
import org.cofault.transform.calculus.TimingKind;
import org.eclipse.emf.ecore.EObject;

/**
 * Splits the dynamic region into independent modules, and makes the nodes through which the static network sees them.
 * Static gates whose inputs all lie in one module move into it, because each output that is saved saves states.
 */
final class DynamicNodes {
    private final Nodes nodes;
    private final FailureTimes times;
    private final List<DynamicModule> modules;
    private final Map<EObject, Optional<BigDecimal>> workingLevels = new HashMap<>();

    DynamicNodes(Nodes nodes, SystemInstance model, List<CcfGroup> groups, Couplings couplings) {
        this.nodes = nodes;
        // Who must take turns depends on the modules, which do not depend on that.
        FailureTimes draft = new FailureTimes(model, groups, couplings, part -> false);
        split(draft);
        times = new FailureTimes(model, groups, couplings, part -> moduleOf(draft.bySource.get(part))
                .isOneAtATime());
        modules = split(times);
    }

    List<DynamicModule> modules() {
        return modules;
    }

    boolean contains(EObject partOrExpression) {
        return times.bySource.containsKey(partOrExpression);
    }

    /** The node of an event that reaches the region. */
    Optional<Node> event(CcfGroup group, List<Object> key) {
        return Optional.ofNullable(times.events.get(key)).map(event -> nodes.moduleState(group, event, BigDecimal.ONE));
    }

    /** The node of something in the region. If it has several working levels, those come from the static function. */
    Node of(EObject source, Supplier<Node> staticLevel) {
        FailureTime element = times.bySource.get(source);
        Optional<BigDecimal> level = workingLevel(source);
        Node state = nodes.moduleState(source, element, level.orElse(BigDecimal.ONE));
        return level.isPresent() ? state : nodes.guarded(source, staticLevel.get(), List.of(state));
    }

    /** A static operation, with as much of it as possible moved into modules. */
    Node absorbing(Expression expression, List<Node> inputs, ExpressionNodes expressions) {
        OptionalInt threshold = modules.isEmpty() || inputs.isEmpty() || expression instanceof Supported
                ? OptionalInt.empty()
                : FailureTimes.threshold(expression);
        if (threshold.isEmpty()) {
            return expressions.of(expression, inputs);
        }
        boolean isGate = expression instanceof Logic || expression instanceof Vote;
        Map<Object, List<Node>> alike = new LinkedHashMap<>();
        for (Node input : inputs) {
            ModuleState state = Nodes.moduleStateOf(input);
            Object key = state == null
                    ? new Object()
                    : List.of(
                            moduleOf(state.getElement()),
                            isGate ? BigDecimal.ONE : state.getLevels().get(1).stripTrailingZeros());
            alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(input);
        }
        int k = threshold.getAsInt();
        if (alike.size() == 1 && Nodes.moduleStateOf(inputs.get(0)) != null) {
            return absorbed(expression, k, inputs, isGate);
        }
        if (expression instanceof Vote || expression instanceof Needs) {
            return expressions.of(expression, inputs);
        }
        List<Node> fewer = new ArrayList<>();
        for (List<Node> group : alike.values()) {
            fewer.add(
                    group.size() == 1 ? group.get(0) : absorbed(expression, k == 1 ? 1 : group.size(), group, isGate));
        }
        return expressions.of(expression, fewer);
    }

    private Node absorbed(Expression source, int k, List<Node> inputs, boolean isGate) {
        List<ModuleState> states = inputs.stream().map(Nodes::moduleStateOf).toList();
        FailureTime gate = times.gate(
                source,
                TimingKind.VOTE,
                k,
                states.stream().map(ModuleState::getElement).toList());
        DynamicModule module = moduleOf(states.get(0).getElement());
        module.getElements().add(gate);
        name(module, gate);
        return nodes.moduleState(
                source,
                gate,
                isGate ? BigDecimal.ONE : states.get(0).getLevels().get(1));
    }

    /** Empty if there may be several. */
    private Optional<BigDecimal> workingLevel(EObject source) {
        Optional<BigDecimal> level = workingLevels.get(source);
        if (level == null) {
            level = findWorkingLevel(source);
            workingLevels.put(source, level);
        }
        return level;
    }

    private Optional<BigDecimal> findWorkingLevel(EObject source) {
        if (source instanceof Component component) {
            return Optional.of(Systems.workingLevel((Law) Systems.behaviour(component)));
        }
        if (source instanceof Composite composite) {
            return workingLevel(composite.getExpression());
        }
        if (source instanceof PartReference reference) {
            return workingLevel(reference.getPart());
        }
        if (source instanceof Supported supported) {
            return workingLevel(supported.getInputs().get(0));
        }
        if (!(source instanceof Combination || source instanceof Needs)) {
            return Optional.of(BigDecimal.ONE);
        }
        SortedSet<BigDecimal> levels = new TreeSet<>();
        for (Expression input : ((Operation) source).getInputs()) {
            if (workingLevel(input).isEmpty()) {
                return Optional.empty();
            }
            levels.add(workingLevel(input).orElseThrow());
        }
        boolean series = FailureTimes.threshold((Operation) source).orElseThrow() == 1;
        return series || levels.size() == 1 ? Optional.of(levels.first()) : Optional.empty();
    }

    private static DynamicModule moduleOf(FailureTime element) {
        return (DynamicModule) element.eContainer();
    }

    private static List<DynamicModule> split(FailureTimes times) {
        Map<FailureTime, FailureTime> leaders = new HashMap<>();
        BiConsumer<FailureTime, FailureTime> join = (one, other) -> {
            if (leader(leaders, one) != leader(leaders, other)) {
                leaders.put(leader(leaders, other), leader(leaders, one));
            }
        };
        times.all.forEach(gate -> gate.getInputs().forEach(input -> join.accept(input, gate)));
        times.triggers.forEach(trigger -> join.accept(trigger.getCause(), trigger.getDependent()));
        times.constraints.forEach(rule -> rule.getMembers()
                .forEach(member -> join.accept(rule.getMembers().get(0), member)));

        Map<FailureTime, DynamicModule> modules = new LinkedHashMap<>();
        Set<FailureTime> spares = new HashSet<>();
        for (FailureTime element : times.all) {
            DynamicModule module = modules.computeIfAbsent(
                    leader(leaders, element), key -> CalculusFactory.eINSTANCE.createDynamicModule());
            module.getElements().add(element);
            if (module.getSource() == null || !element.getInputs().isEmpty() && element.getKind() != TimingKind.VOTE) {
                name(module, element);
            }
            if (element.getKind() == TimingKind.SPARE
                    && !element.getInputs().stream().allMatch(spares::add)) {
                module.setOneAtATime(true);
            }
        }
        times.triggers.forEach(
                trigger -> moduleOf(trigger.getCause()).getTriggers().add(trigger));
        for (Constraint constraint : times.constraints) {
            DynamicModule module = moduleOf(constraint.getMembers().get(0));
            module.getConstraints().add(constraint);
            module.setOneAtATime(true);
        }
        return List.copyOf(modules.values());
    }

    private static void name(DynamicModule module, FailureTime highest) {
        module.setName(highest.getName());
        module.setSource(highest.getSource());
    }

    private static FailureTime leader(Map<FailureTime, FailureTime> leaders, FailureTime element) {
        FailureTime leader = element;
        while (leaders.containsKey(leader)) {
            leader = leaders.get(leader);
        }
        if (leader != element) {
            leaders.put(element, leader);
        }
        return leader;
    }
}
