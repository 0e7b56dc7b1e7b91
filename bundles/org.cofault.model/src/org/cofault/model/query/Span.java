package org.cofault.model.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;

/** The values that a quantity can take. Where a formula uses a parameter twice, the span may be wider than they are. */
public record Span(BigDecimal lower, BigDecimal nominal, BigDecimal upper) {
    public static Span at(BigDecimal value) {
        return new Span(value, value, value);
    }

    /** Null if the quantity is absent, incomplete or of the time. Faulty bounds have a rule of their own. */
    public static Span of(Quantity quantity) {
        if (quantity instanceof Literal literal) {
            return literal.getValue() == null ? null : at(literal.getValue());
        }
        if (quantity instanceof ParameterReference reference && reference.getParameter() != null) {
            return of(reference.getParameter());
        }
        if (!(quantity instanceof Calculation calculation) || !Formulas.isArithmetic(calculation)) {
            return null;
        }
        List<Span> operands = calculation.getOperands().stream().map(Span::of).toList();
        try {
            return operands.stream().anyMatch(Objects::isNull) ? null : of(calculation.getKind(), operands);
        } catch (Calculator.NoValue none) {
            return null;
        }
    }

    /** For a parameter of an instance. */
    public static Span of(Parameter parameter) {
        if (parameter.getValueFormula() != null) {
            return of(parameter.getValueFormula());
        }
        BigDecimal value = parameter.getValue();
        BigDecimal lower = parameter.getLower();
        BigDecimal upper = parameter.getUpper();
        if (value == null) {
            return null;
        }
        return lower != null && upper != null && lower.compareTo(value) <= 0 && value.compareTo(upper) <= 0
                ? new Span(lower, value, upper)
                : at(value);
    }

    /**
     * The span of an arithmetic calculation. Each is monotone in each operand between 0 and the ends of its span.
     *
     * @throws Calculator.NoValue unless it has a value throughout
     */
    public static Span of(CalculationKind kind, List<Span> operands) {
        BigDecimal nominal = value(kind, operands, Span::nominal);
        boolean imprecise = false;
        for (Span operand : operands) {
            imprecise |= operand.isImprecise();
        }
        if (!imprecise) {
            return at(nominal);
        }
        List<BigDecimal> values = new ArrayList<>(
                List.of(nominal, value(kind, operands, Span::lower), value(kind, operands, Span::upper)));
        if (operands.size() == 2) {
            for (BigDecimal left : operands.get(0).turningPoints()) {
                for (BigDecimal right : operands.get(1).turningPoints()) {
                    values.add(Calculator.value(kind, 2, i -> i == 0 ? left : right));
                }
            }
        }
        if (kind == CalculationKind.POW
                && operands.get(0).lower.signum() < 0
                && operands.get(1).isImprecise()) {
            throw new Calculator.NoValue("a number below 0 has only whole powers", false);
        }
        return new Span(Collections.min(values), nominal, Collections.max(values));
    }

    /** The spans of all quantities, unless one of them is incomplete or no probability. */
    public static Optional<List<Span>> ofProbabilities(List<Quantity> quantities) {
        List<Span> spans = new ArrayList<>();
        for (Quantity quantity : quantities) {
            Span span = of(quantity);
            if (span == null || !span.isProbability()) {
                return Optional.empty();
            }
            spans.add(span);
        }
        return Optional.of(spans);
    }

    /** Without the rounding of divisions, so that thirds sum to 1. */
    public static BigDecimal sum(List<Span> spans, Function<Span, BigDecimal> end) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Span span : spans) {
            sum = sum.add(end.apply(span));
        }
        return sum.round(Calculator.SURE_DIGITS);
    }

    public boolean isImprecise() {
        return lower.compareTo(upper) != 0;
    }

    public boolean isProbability() {
        return lower.signum() >= 0 && upper.compareTo(BigDecimal.ONE) <= 0;
    }

    /** 1 if it is never below 0, -1 if it is never above, and else 0. */
    public int sign() {
        return lower.signum() >= 0 ? 1 : upper.signum() <= 0 ? -1 : 0;
    }

    private static BigDecimal value(CalculationKind kind, List<Span> operands, Function<Span, BigDecimal> end) {
        return Calculator.value(kind, operands.size(), i -> end.apply(operands.get(i)));
    }

    private List<BigDecimal> turningPoints() {
        return sign() == 0 ? List.of(lower, BigDecimal.ZERO, upper) : List.of(lower, upper);
    }
}
