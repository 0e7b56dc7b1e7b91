package org.cofault.analysis.internal.design;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Request;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.AimKind;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.DesignChoice;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.Measured;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Requirement;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Criteria;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;

/**
 * The choices that are open, and the requirements that are linear in them. A design is an array with a value for each.
 */
final class DesignSpace {
    private static final int MOST_DECIMALS = 9;
    private static final double MOST_TOTAL = 1e17;

    /** The sum of the weights times the choices, plus an offset, in whole steps. */
    record Tally(long[] weights, long offset) {
        long of(int[] design) {
            return offset
                    + IntStream.range(0, weights.length)
                            .mapToLong(i -> weights[i] * design[i])
                            .sum();
        }
    }

    final List<DesignChoice> choices;
    final int[] least;
    final int[] most;
    final int[] standing;
    /** For each linear requirement, a tally that must not be above 0. */
    final Map<Requirement, Tally> budgets = new LinkedHashMap<>();

    private final SystemModel written;
    private final Request request;
    private final Map<Parameter, Optional<BigDecimal[]>> forms = new HashMap<>();

    DesignSpace(SystemInstance instance, Request request) {
        written = instance.getSource();
        this.request = request;
        List<DesignChoice> open = Systems.declared(instance, DesignChoice.class).stream()
                .filter(choice -> !request.parameters().containsKey(choice.getName()))
                .toList();
        choices = open.stream()
                .map(choice -> (DesignChoice) Origins.source(choice))
                .toList();
        least = open.stream().mapToInt(choice -> choice.getLeast().intValue()).toArray();
        most = open.stream().mapToInt(choice -> choice.getMost().intValue()).toArray();
        standing =
                open.stream().mapToInt(choice -> choice.getValue().intValue()).toArray();
        choices.forEach(this::requireFixedRange);
        for (Requirement requirement : Systems.declared(written, Requirement.class)) {
            int sign = Judge.isUpperLimit(requirement) ? 1 : -1;
            Criteria.parameter(written, requirement)
                    .flatMap(this::form)
                    .flatMap(own -> form(requirement.getLimit()).map(limit -> combined(own, sign, limit, -sign)))
                    .flatMap(this::tally)
                    .ifPresent(tally -> budgets.put(
                            requirement,
                            new Tally(tally.weights, tally.offset + (Judge.isStrict(requirement) ? 1 : 0))));
        }
    }

    private void requireFixedRange(DesignChoice choice) {
        if (Stream.of(choice.getLeastFormula(), choice.getMostFormula())
                .anyMatch(end -> end != null && constant(end).isEmpty())) {
            throw new BadRequest(
                    Codes.BAD_REQUEST,
                    "The range of '" + choice.getName() + "' changes with another choice.",
                    Advice.of("Give it its widest range, and tie the two by a requirement, as in 'require fits : k <="
                            + " n'."),
                    choice);
        }
    }

    double size() {
        return IntStream.range(0, least.length)
                .mapToDouble(i -> most[i] - least[i] + 1.0)
                .reduce(1, (one, other) -> one * other);
    }

    boolean isAffordable(int[] design) {
        return budgets.values().stream().allMatch(budget -> budget.of(design) <= 0);
    }

    /** A tally that is least where the aim is best; empty unless it is a linear parameter. */
    Optional<Tally> cost(Aim aim) {
        return Criteria.parameter(written, aim)
                .flatMap(this::form)
                .map(own -> combined(own, aim.getKind() == AimKind.MINIMISE ? 1 : -1, own, 0))
                .flatMap(this::tally);
    }

    /** Empty unless it is precise and the same for every design. */
    Optional<BigDecimal> constant(Quantity quantity) {
        return form(quantity).filter(this::isConstant).map(form -> form[choices.size()]);
    }

    Map<String, Integer> named(int[] design) {
        Map<String, Integer> named = new LinkedHashMap<>();
        IntStream.range(0, design.length).forEach(i -> named.put(choices.get(i).getName(), design[i]));
        return named;
    }

    private Optional<Tally> tally(BigDecimal[] form) {
        int decimals = Arrays.stream(form)
                .mapToInt(weight -> weight.stripTrailingZeros().scale())
                .reduce(0, Math::max);
        double reach = IntStream.range(0, form.length)
                .mapToDouble(i -> form[i].abs().doubleValue()
                        * (i < most.length ? 1.0 + Math.abs(most[i]) + Math.abs(least[i]) : 1))
                .sum();
        if (decimals > MOST_DECIMALS || reach * Math.pow(10, decimals) > MOST_TOTAL) {
            return Optional.empty();
        }
        long[] steps = Arrays.stream(form)
                .mapToLong(weight -> weight.movePointRight(decimals).longValue())
                .toArray();
        return Optional.of(new Tally(Arrays.copyOf(steps, choices.size()), steps[choices.size()]));
    }

    /** A weight for each choice, and then the offset. */
    private Optional<BigDecimal[]> form(Parameter parameter) {
        if (!forms.containsKey(parameter)) {
            BigDecimal set =
                    parameter instanceof Unit ? null : request.parameters().get(parameter.getName());
            boolean precise = parameter.getDeviate() == null
                    && parameter.getLower() == null
                    && parameter.getLowerFormula() == null;
            int choice = choices.indexOf(parameter);
            forms.put(
                    parameter,
                    choice >= 0
                            ? Optional.of(only(choice, BigDecimal.ONE))
                            : set != null
                                    ? Optional.of(only(choices.size(), set))
                                    : !precise
                                            ? Optional.empty()
                                            : parameter.getValue() != null
                                                    ? Optional.of(only(choices.size(), parameter.getValue()))
                                                    : form(parameter.getValueFormula()));
        }
        return forms.get(parameter);
    }

    private Optional<BigDecimal[]> form(Quantity quantity) {
        if (quantity instanceof Literal literal) {
            return Optional.of(only(choices.size(), literal.getValue()));
        }
        if (quantity instanceof Measured measured) {
            return Optional.of(only(
                    choices.size(),
                    measured.getValue().multiply(measured.getUnit().getValue())));
        }
        if (quantity instanceof ParameterReference reference) {
            return form(reference.getParameter());
        }
        if (!(quantity instanceof Calculation calculation)) {
            return Optional.empty();
        }
        List<BigDecimal[]> operands = calculation.getOperands().stream()
                .map(this::form)
                .flatMap(Optional::stream)
                .toList();
        if (operands.size() < calculation.getOperands().size()) {
            return Optional.empty();
        }
        if (operands.stream().allMatch(this::isConstant)) {
            return Optional.of(
                    only(choices.size(), Calculator.value(calculation.getKind(), operands.size(), i -> operands.get(i)[
                            choices.size()])));
        }
        BigDecimal[] first = operands.get(0);
        BigDecimal[] last = operands.get(operands.size() - 1);
        return Optional.ofNullable(
                switch (calculation.getKind()) {
                    case ADD -> combined(first, 1, last, 1);
                    case SUB -> combined(first, 1, last, -1);
                    case NEG -> combined(first, -1, first, 0);
                    case MUL ->
                        isConstant(first)
                                ? scaled(last, first[choices.size()])
                                : isConstant(last) ? scaled(first, last[choices.size()]) : null;
                    case DIV ->
                        isConstant(last)
                                ? scaled(first, BigDecimal.ONE.divide(last[choices.size()], Calculator.SURE_DIGITS))
                                : null;
                    default -> null;
                });
    }

    private boolean isConstant(BigDecimal[] form) {
        return Arrays.stream(form, 0, choices.size()).allMatch(weight -> weight.signum() == 0);
    }

    private BigDecimal[] only(int index, BigDecimal value) {
        return IntStream.rangeClosed(0, choices.size())
                .mapToObj(i -> i == index ? value : BigDecimal.ZERO)
                .toArray(BigDecimal[]::new);
    }

    private static BigDecimal[] scaled(BigDecimal[] form, BigDecimal factor) {
        return Arrays.stream(form).map(factor::multiply).toArray(BigDecimal[]::new);
    }

    private static BigDecimal[] combined(BigDecimal[] one, int times, BigDecimal[] other, int otherTimes) {
        return IntStream.range(0, one.length)
                .mapToObj(i -> one[i].multiply(BigDecimal.valueOf(times))
                        .add(other[i].multiply(BigDecimal.valueOf(otherTimes))))
                .toArray(BigDecimal[]::new);
    }
}
