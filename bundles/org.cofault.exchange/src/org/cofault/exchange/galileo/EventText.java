package org.cofault.exchange.galileo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.exchange.common.Obstacles;
import org.cofault.exchange.galileo.Modules.Wait;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.SpareKind;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Transition;
import org.cofault.model.mss.WeibullLaw;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.Systems;

/** The attributes that say in Galileo how a component fails. */
final class EventText {
    private final Obstacles obstacles;

    /** For each waiting component, its factor in the innermost spare that holds it. */
    private final Map<Component, BigDecimal> dormancies = new HashMap<>();

    EventText(List<Spare> gates, Modules modules, Obstacles obstacles) {
        this.obstacles = obstacles;
        List<Wait> waits =
                gates.stream().flatMap(gate -> modules.waits(gate).stream()).toList();
        waits.stream()
                .filter(Wait::direct)
                .forEach(wait -> dormancies.put(wait.component(), factor(wait.gate(), wait.component())));
        waits.stream().filter(wait -> ages(wait.component())).forEach(this::checkFactor);
        modules.bystanders().stream()
                .filter(Modules::isSpareGate)
                .forEach(gate ->
                        obstacles.add(gate, "would wait with a spare, because a gate outside the top joins the two"));
    }

    private static boolean ages(Component component) {
        return !(Systems.behaviour(component) instanceof FixedLaw);
    }

    /** An inner spare can be claimed before or after the outer one, so each factor can be the one that applies. */
    private void checkFactor(Wait wait) {
        BigDecimal factor = factor(wait.gate(), wait.component());
        if (wait.awake() && factor.compareTo(BigDecimal.ONE) != 0) {
            obstacles.add(
                    wait.component(),
                    "waits in a spare that plain gates also join to the top, so it would be active from the start");
        } else if (!wait.awake() && factor.compareTo(dormancies.get(wait.component())) != 0) {
            obstacles.add(wait.component(), "waits with two different dormancies in nested spares");
        }
    }

    private BigDecimal factor(Spare gate, Component component) {
        if (gate.getKind() == SpareKind.WARM
                && Systems.behaviour(component) instanceof Law law
                && law.getDormancy() != null) {
            return obstacles.precise(law.getDormancy());
        }
        return gate.getKind() == SpareKind.COLD ? BigDecimal.ZERO : BigDecimal.ONE;
    }

    String of(Component component) {
        Behaviour behaviour = Systems.behaviour(component);
        String dormancy = " dorm=" + number(dormancies.getOrDefault(component, BigDecimal.ONE));
        if (behaviour instanceof StateSpace space) {
            return twoStates(component, space) + dormancy;
        }
        Law law = (Law) behaviour;
        return switch (LawKind.of(law)) {
            case FIXED -> attributes(law, "prob") + " dorm=1";
            case EXPONENTIAL -> attributes(law, "lambda") + dormancy;
            case WEIBULL ->
                ((WeibullLaw) law).getLocation() != null
                        ? obstacle(component, "has a Weibull law with a location")
                        : attribute("shape", ((WeibullLaw) law).getShape()) + " " + attributes(law, "rate") + dormancy;
            case LOGNORMAL -> attributes(law, "mean", "stddev") + dormancy;
            case REPAIRABLE -> attributes(law, "lambda", "repair") + dormancy;
            case TESTED -> obstacle(component, "is tested");
            case FORMULA -> obstacle(component, "follows a formula of the time");
        };
    }

    /** The first arguments of the law, under Galileo's names. */
    private String attributes(Law law, String... names) {
        return IntStream.range(0, names.length)
                .mapToObj(i -> attribute(names[i], (Quantity)
                        law.eGet(LawKind.of(law).arguments().get(i).feature())))
                .collect(Collectors.joining(" "));
    }

    private String obstacle(Component component, String fact) {
        obstacles.add(component, fact);
        return "";
    }

    private String twoStates(Component component, StateSpace space) {
        List<State> states = space.getStates().stream()
                .sorted(Comparator.comparing(State::getLevel))
                .toList();
        if (states.stream().anyMatch(state -> !state.getVictims().isEmpty())) {
            obstacles.add(component, "has a state that fails other parts");
        }
        if (states.size() != 2
                || states.get(0).getLevel().signum() != 0
                || states.get(1).getLevel().signum() == 0) {
            obstacles.addStates(component);
            return "";
        }
        State failed = states.get(0);
        State working = states.get(1);
        List<Transition> transitions = space.getTransitions();
        if (transitions.isEmpty()) {
            return "prob=" + number(failure(failed, working));
        }
        if (!working.isInitial() || transitions.stream().anyMatch(transition -> transition.getSource() == failed)) {
            obstacles.add(component, "is a chain that is repaired or may start failed");
        }
        BigDecimal rate = transitions.stream()
                .map(transition -> obstacles.precise(transition.getRate()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return "lambda=" + number(rate);
    }

    private BigDecimal failure(State failed, State working) {
        if (failed.isRest()) {
            return BigDecimal.ONE.subtract(weight(working));
        }
        BigDecimal sum = weight(failed).add(weight(working));
        // Probabilities that miss 1 by rounding are scaled, as in an analysis.
        return working.isRest() ? weight(failed) : weight(failed).divide(sum, MathContext.DECIMAL128);
    }

    private BigDecimal weight(State state) {
        if (state.getProbability() != null) {
            return obstacles.precise(state.getProbability());
        }
        return state.isInitial() ? BigDecimal.ONE : BigDecimal.ZERO;
    }

    String attribute(String name, Quantity quantity) {
        return name + "=" + number(obstacles.precise(quantity));
    }

    static String number(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return Math.abs(stripped.scale()) < 7
                ? stripped.toPlainString()
                : stripped.toString().replace('E', 'e');
    }
}
