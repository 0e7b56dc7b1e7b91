package org.cofault.design.shapes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cofault.model.mss.ArrayRange;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MeanTime;
import org.cofault.model.mss.Measured;
import org.cofault.model.mss.NameReference;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.Formulas;

/** Numbers and formulas as the language writes them, with no more brackets than they need. */
public final class Amounts {
    /** How tightly a formula holds together, from the loosest. */
    private enum Binding {
        SUM,
        PRODUCT,
        SIGN,
        POWER,
        ATOM
    }

    private record Operator(String sign, Binding binding, Binding left, Binding right) {}

    private static final Map<CalculationKind, Operator> OPERATORS = Map.of(
            CalculationKind.ADD, new Operator(" + ", Binding.SUM, Binding.SUM, Binding.PRODUCT),
            CalculationKind.SUB, new Operator(" - ", Binding.SUM, Binding.SUM, Binding.PRODUCT),
            CalculationKind.MUL, new Operator(" * ", Binding.PRODUCT, Binding.PRODUCT, Binding.SIGN),
            CalculationKind.DIV, new Operator(" / ", Binding.PRODUCT, Binding.PRODUCT, Binding.SIGN),
            CalculationKind.POW, new Operator(" ^ ", Binding.POWER, Binding.ATOM, Binding.SIGN));

    private Amounts() {}

    /** Empty for null. A mean time is given without its word. */
    public static String of(Quantity quantity) {
        if (quantity == null) {
            return "";
        } else if (quantity instanceof Literal literal) {
            return of(literal.getValue());
        } else if (quantity instanceof ParameterReference reference) {
            return Phrases.name(reference.getParameter());
        } else if (quantity instanceof NameReference reference) {
            return Phrases.name(reference.getTarget());
        } else if (quantity instanceof Measured measured) {
            return of(measured.getValue()) + " " + Phrases.name(measured.getUnit());
        } else if (quantity instanceof MeanTime mean) {
            return of(mean.getTime());
        } else if (quantity instanceof Calculation calculation && Formulas.isArithmetic(calculation)) {
            return arithmetic(calculation);
        } else if (Formulas.isFormula(quantity)) {
            return Formulas.text(quantity, Amounts::of);
        }
        throw Phrases.unknown(quantity);
    }

    /** For a place that holds either a plain number or a formula. Empty if it has neither. */
    public static String of(BigDecimal number, Quantity formula) {
        return formula == null ? of(number) : of(formula);
    }

    /** Empty for null. */
    public static String of(BigDecimal number) {
        if (number == null) {
            return "";
        }
        int exponent = number.precision() - number.scale() - 1;
        return exponent < -4 && number.signum() != 0
                ? number.scaleByPowerOfTen(-exponent) + "e" + exponent
                : number.toString().replace('E', 'e');
    }

    /**
     * The size of an array, in brackets if it has an operator, so that it can stand beside a sign of multiplication.
     */
    static String size(ArrayRange range) {
        Quantity last = range.getLast();
        if (last == null) {
            return operand(range.getFirst(), Binding.ATOM);
        }
        if (!(range.getFirst() instanceof Literal first)) {
            return "(" + of(last) + " - " + operand(range.getFirst(), Binding.PRODUCT) + " + 1)";
        }
        BigDecimal more = BigDecimal.ONE.subtract(first.getValue());
        if (last instanceof Literal end) {
            return of(end.getValue().add(more).max(BigDecimal.ZERO));
        }
        return more.signum() == 0
                ? operand(last, Binding.ATOM)
                : "(" + of(last) + (more.signum() > 0 ? " + " : " - ") + of(more.abs()) + ")";
    }

    private static String arithmetic(Calculation calculation) {
        List<Quantity> operands = calculation.getOperands();
        Operator operator = OPERATORS.get(calculation.getKind());
        if (operator != null) {
            return operand(operands.get(0), operator.left) + operator.sign + operand(operands.get(1), operator.right);
        } else if (calculation.getKind() == CalculationKind.NEG) {
            return "-" + operand(operands.get(0), Binding.POWER);
        }
        String function = calculation.getKind() == CalculationKind.LOG
                ? "ln"
                : calculation.getKind().getLiteral();
        return operands.stream().map(Amounts::of).collect(Collectors.joining(", ", function + "(", ")"));
    }

    private static String operand(Quantity operand, Binding least) {
        Binding binding = Binding.ATOM;
        if (operand instanceof Calculation calculation && OPERATORS.containsKey(calculation.getKind())) {
            binding = OPERATORS.get(calculation.getKind()).binding;
        } else if (operand instanceof Calculation calculation && calculation.getKind() == CalculationKind.NEG) {
            binding = Binding.SIGN;
        }
        boolean negative =
                operand instanceof Literal literal && literal.getValue().signum() < 0;
        return negative || binding.compareTo(least) < 0 ? "(" + of(operand) + ")" : of(operand);
    }
}
