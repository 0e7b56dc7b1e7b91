package org.cofault.exchange.bayes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.exchange.bayes.Variable.Label;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Gate;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Systems;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.lowering.SolverModel;

/** Names the variables and their states. */
final class VariableLabels {
    private final SolverModel model;
    private final Identifiers identifiers = new Identifiers();
    private final Map<Traced, String> named = new HashMap<>();

    /** Parts and events choose before helpers, and those whose names are safe as they stand choose first. */
    VariableLabels(SolverModel model) {
        this.model = model;
        model.elements().stream()
                .filter(element -> element.getRole() != Role.HELPER)
                .sorted(Comparator.comparing(
                        element -> !Identifiers.safe(element.getName()).equals(element.getName())))
                .forEach(element -> named.put(element, identifiers.claim(element.getName())));
    }

    Label of(int node, long[] values) {
        Traced element = model.elements().get(node);
        List<BigDecimal> levels =
                Arrays.stream(values).mapToObj(model.scale()::level).toList();
        if (element.getRole() == Role.HELPER) {
            return helper(
                    node,
                    "_inner",
                    levels.stream()
                            .map(level -> "value_" + level.toPlainString())
                            .toList());
        }
        String description = element.getSource() instanceof NamedElement source && source.getDescription() != null
                ? source.getDescription() + " "
                : "";
        String legend = levels.stream()
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining(", ", node == model.top() ? "(top; levels " : "(levels ", ")"));
        return new Label(
                named.get(element),
                element.getName(),
                description + legend,
                states(levels.stream().map(level -> state(element, level)).toList()));
    }

    /** For a link of the chain that stands for a wide function. */
    Label ofLink(int node, int position, int count) {
        return helper(
                node,
                "_first" + position,
                IntStream.range(0, count).mapToObj(state -> "case_" + state).toList());
    }

    private Label helper(int node, String suffix, List<String> states) {
        String owner = model.elements().get(node).getName();
        String id = identifiers.claim(owner + suffix);
        return new Label(id, id, "An intermediate value of " + owner, states(states));
    }

    private static String state(Traced element, BigDecimal level) {
        boolean failed = level.signum() == 0;
        if (element.getRole() != Role.PART
                || element.getSource() instanceof Gate && (failed || level.compareTo(BigDecimal.ONE) == 0)) {
            return failed ? "occurred" : "not_occurred";
        }
        if (!(element.getSource() instanceof Component component)) {
            return "level_" + level.toPlainString();
        }
        List<String> names = Systems.behaviour(component) instanceof StateSpace space
                ? space.getStates().stream()
                        .filter(state -> state.getLevel().compareTo(level) == 0)
                        .map(State::getName)
                        .toList()
                : List.of();
        if (names.isEmpty()) {
            return failed ? "failed" : "working";
        }
        return String.join("_or_", names);
    }

    private static List<String> states(List<String> wanted) {
        Identifiers own = new Identifiers();
        List<String> states = new ArrayList<>(wanted.stream().map(own::claim).toList());
        if (states.size() == 1) {
            states.add(own.claim("impossible"));
        }
        return states;
    }
}
