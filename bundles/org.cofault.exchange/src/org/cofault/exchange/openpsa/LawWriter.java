package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.exchange.common.Obstacles;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ExponentialLaw;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.MissionTime;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.RepairableLaw;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.TestedLaw;
import org.cofault.model.mss.Transition;
import org.cofault.model.mss.WeibullLaw;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Essence;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
import org.cofault.model.trace.Origins;

/** Writes the probability that a component has failed, and the parameters that it needs. */
final class LawWriter {
    private final Identifiers names;
    private final Obstacles obstacles;
    private final Set<Parameter> parameters = new HashSet<>();
    private final Deque<Parameter> undefined = new ArrayDeque<>();
    private final Map<List<Object>, List<Tag>> steps = new HashMap<>();
    private final List<String> averaged = new ArrayList<>();
    private final List<Tag> definitions = new ArrayList<>();

    LawWriter(Identifiers names, Obstacles obstacles) {
        this.names = names;
        this.obstacles = obstacles;
    }

    List<Tag> parameters() {
        while (!undefined.isEmpty()) {
            Parameter parameter = undefined.remove();
            definitions.add(names.define("define-parameter", parameter)
                    .add(
                            parameter.getDeviate() != null
                                    ? new DeviateWriter(this, obstacles).write(parameter.getDeviate())
                                    : parameter.getValueFormula() == null
                                            ? Tag.number(parameter.getValue())
                                            : quantity(parameter.getValueFormula())));
        }
        return definitions;
    }

    Tag quantity(Quantity quantity) {
        BigDecimal value = obstacles.precise(quantity);
        if (quantity instanceof ParameterReference reference) {
            if (parameters.add(reference.getParameter())) {
                undefined.add(reference.getParameter());
            }
            return Tag.named("parameter", names.of(reference.getParameter()));
        }
        return quantity instanceof Calculation ? formula(quantity) : Tag.number(value);
    }

    /**
     * For each order above 1, the chance that an event which reaches the one below reaches it too. Counts make these
     * independent beta deviates.
     */
    List<Tag> steps(CcfGroup group) {
        Parametric cause = (Parametric) group.getCause();
        return steps.computeIfAbsent(List.of(Origins.source(cause), Essence.of(cause.getFactors())), key -> {
            List<Tag> drawn = new ArrayList<>();
            List<Quantity> counts = cause.getFactors();
            for (int order = 1; order < counts.size(); order++) {
                Optional<Tag> later = counts.stream()
                        .skip(order)
                        .filter(count -> !isZero(count))
                        .map(this::quantity)
                        .reduce((left, right) -> new Tag("add", left, right));
                if (later.isEmpty() || isZero(counts.get(order - 1))) {
                    drawn.add(Tag.number(later.isEmpty() ? BigDecimal.ZERO : BigDecimal.ONE));
                } else {
                    String name = names.claim(names.of(group) + "-reaches-" + (order + 1));
                    // Strict readers do not see that a beta deviate stays below 1.
                    definitions.add(Tag.named("define-parameter", name)
                            .add(new Tag(
                                    "min",
                                    new Tag("beta-deviate", later.get(), quantity(counts.get(order - 1))),
                                    Tag.number(BigDecimal.ONE))));
                    drawn.add(Tag.named("parameter", name));
                }
            }
            return drawn;
        });
    }

    /** Notes a group whose uncertain factors are written as their means. */
    void average(CcfGroup group) {
        averaged.add(names.of(group));
    }

    String comment() {
        return averaged.isEmpty()
                ? ""
                : "<!-- Uncertain factors stand for their means in: " + String.join(", ", averaged) + " -->\n";
    }

    Tag shock(Shock shock) {
        return shock.getRate() == null
                ? quantity(shock.getProbability())
                : timed("exponential", quantity(shock.getRate()));
    }

    /** The probability 1 - (1 - Q)^share, where Q is that of the component. */
    Tag failure(Component component, double share) {
        Behaviour behaviour = Systems.behaviour(component);
        if (behaviour instanceof StateSpace space) {
            return twoStates(component, space, share);
        }
        return switch (LawKind.of((Law) behaviour)) {
            case FIXED ->
                share == 1 || Trends.isUncertain(((FixedLaw) behaviour).getFailure())
                        ? chance(quantity(((FixedLaw) behaviour).getFailure()), share)
                        : chance(obstacles.precise(((FixedLaw) behaviour).getFailure()), share);
            case EXPONENTIAL -> timed("exponential", scaled(((ExponentialLaw) behaviour).getRate(), share));
            case WEIBULL -> weibull(component, (WeibullLaw) behaviour, share);
            case LOGNORMAL -> obstacle(component, "has a lognormal lifetime");
            case REPAIRABLE -> repairable(component, (RepairableLaw) behaviour, share);
            case TESTED -> tested((TestedLaw) behaviour, share);
            case FORMULA ->
                share == 1
                        ? formula(((FormulaLaw) behaviour).getFailure())
                        : obstacle(component, "follows a formula of the time and is in a group with 'split hazard'");
        };
    }

    private Tag weibull(Component component, WeibullLaw law, double share) {
        double stretch =
                StrictMath.pow(share, -1 / obstacles.precise(law.getShape()).doubleValue());
        if (share != 1 && Trends.isUncertain(law.getShape())) {
            return obstacle(component, "has an uncertain shape and is in a group with 'split hazard'");
        }
        if (!Double.isFinite(stretch)) {
            return obstacle(component, "has a share of its hazard that is too small to write");
        }
        Tag shift = law.getLocation() == null ? zero() : quantity(law.getLocation());
        return timed("Weibull", scaled(law.getScale(), stretch), quantity(law.getShape()), shift);
    }

    private Tag repairable(Component component, RepairableLaw law, double share) {
        checkRepair(component, obstacles.precise(law.getRepair()), share);
        return isZero(law.getRate())
                ? zero()
                : timed("GLM", zero(), scaled(law.getRate(), share), quantity(law.getRepair()));
    }

    private Tag tested(TestedLaw law, double share) {
        Quantity first = law.getFirst() == null ? law.getInterval() : law.getFirst();
        return isZero(law.getRate())
                ? zero()
                : timed("periodic-test", scaled(law.getRate(), share), quantity(law.getInterval()), quantity(first));
    }

    private Tag formula(Quantity formula) {
        if (!(formula instanceof Calculation calculation)) {
            return formula instanceof MissionTime ? new Tag("system-mission-time") : quantity(formula);
        }
        List<Tag> operands =
                calculation.getOperands().stream().map(this::formula).toList();
        if (operands.size() == 1
                && Set.of(CalculationKind.MIN, CalculationKind.MAX).contains(calculation.getKind())) {
            return operands.get(0);
        }
        Tag tag = new Tag(calculation.getKind().getLiteral());
        if (calculation.getKind() != CalculationKind.SWITCH) {
            return tag.addAll(operands);
        }
        for (int i = 0; i < operands.size() - 1; i += 2) {
            tag.add(new Tag("case", operands.get(i), operands.get(i + 1)));
        }
        return tag.add(operands.get(operands.size() - 1));
    }

    private Tag twoStates(Component component, StateSpace space, double share) {
        List<State> states = space.getStates().stream()
                .sorted(Comparator.comparing(State::getLevel))
                .toList();
        if (states.size() != 2
                || states.get(0).getLevel().signum() != 0
                || states.get(1).getLevel().signum() == 0) {
            obstacles.addStates(component);
            return zero();
        }
        State failed = states.get(0);
        State working = states.get(1);
        if (!working.getVictims().isEmpty()) {
            obstacles.add(component, "fails other parts while it works");
        }
        BigDecimal atStart = atStart(failed, working);
        BigDecimal rate = rateFrom(working, space);
        BigDecimal repair = rateFrom(failed, space);
        checkRepair(component, repair, share);
        if (Stream.concat(
                        states.stream().map(State::getProbability),
                        space.getTransitions().stream().map(Transition::getRate))
                .anyMatch(Trends::isUncertain)) {
            Tag start = chance(formulaAtStart(failed, working), share);
            return space.getTransitions().isEmpty()
                    ? start
                    : timed("GLM", start, product(formulaFrom(working, space), share), formulaFrom(failed, space));
        }
        if (rate.signum() == 0 && (repair.signum() == 0 || atStart.signum() == 0)) {
            return chance(atStart, share);
        }
        return timed("GLM", chance(atStart, share), product(rate, share), Tag.number(repair));
    }

    private void checkRepair(Component component, BigDecimal repair, double share) {
        if (share != 1 && repair.signum() != 0) {
            obstacles.add(component, "is repaired and in a group with 'split hazard'");
        }
    }

    /** Probabilities that miss 1 by rounding are scaled, as in an analysis. */
    private BigDecimal atStart(State failed, State working) {
        if (failed.isRest() || failed.isInitial()) {
            return BigDecimal.ONE.subtract(weight(working));
        }
        return working.isRest() || working.isInitial()
                ? weight(failed)
                : weight(failed).divide(weight(failed).add(weight(working)), Calculator.PRECISION);
    }

    private Tag formulaAtStart(State failed, State working) {
        Tag up = working.getProbability() == null ? zero() : quantity(working.getProbability());
        Tag down = failed.getProbability() == null ? zero() : quantity(failed.getProbability());
        if (failed.isRest() || failed.isInitial()) {
            return new Tag("sub", Tag.number(BigDecimal.ONE), up);
        }
        return working.isRest() || working.isInitial() ? down : new Tag("div", down, new Tag("add", down, up));
    }

    private Tag formulaFrom(State source, StateSpace space) {
        return space.getTransitions().stream()
                .filter(transition -> transition.getSource() == source)
                .map(transition -> quantity(transition.getRate()))
                .reduce((left, right) -> new Tag("add", left, right))
                .orElse(zero());
    }

    private BigDecimal weight(State state) {
        return state.getProbability() == null ? BigDecimal.ZERO : obstacles.precise(state.getProbability());
    }

    private BigDecimal rateFrom(State source, StateSpace space) {
        return space.getTransitions().stream()
                .filter(transition -> transition.getSource() == source)
                .map(transition -> obstacles.precise(transition.getRate()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private boolean isZero(Quantity quantity) {
        return obstacles.precise(quantity).signum() == 0 && !Trends.isUncertain(quantity);
    }

    private Tag scaled(Quantity quantity, double factor) {
        return factor == 1 || Trends.isUncertain(quantity)
                ? product(quantity(quantity), factor)
                : product(obstacles.precise(quantity), factor);
    }

    private static Tag product(Tag value, double factor) {
        return factor == 1 ? value : new Tag("mul", value, Tag.number(BigDecimal.valueOf(factor)));
    }

    private static Tag product(BigDecimal value, double factor) {
        return Tag.number(factor == 1 ? value : value.multiply(BigDecimal.valueOf(factor), MathContext.DECIMAL64));
    }

    private static Tag chance(Tag whole, double share) {
        Tag one = Tag.number(BigDecimal.ONE);
        return share == 1
                ? whole
                : new Tag(
                        "sub", one, new Tag("pow", new Tag("sub", one, whole), Tag.number(BigDecimal.valueOf(share))));
    }

    private static Tag chance(BigDecimal whole, double share) {
        return Tag.number(
                share == 1
                        ? whole
                        : BigDecimal.valueOf(-StrictMath.expm1(share * StrictMath.log1p(-whole.doubleValue()))));
    }

    private Tag obstacle(Component component, String fact) {
        obstacles.add(component, fact);
        return zero();
    }

    private static Tag zero() {
        return Tag.number(BigDecimal.ZERO);
    }

    private static Tag timed(String law, Tag... arguments) {
        return new Tag(law, arguments).add(new Tag("system-mission-time"));
    }
}
