package org.cofault.model.query;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.SystemModel;

/** Which imprecise parameters a quantity of an instance depends on, and which way. */
public final class Trends {
    private Trends() {}

    /** For each such parameter, 1 if the quantity rises with it, -1 if it falls, and 0 if that is not known. */
    public static Map<Parameter, Integer> of(Quantity quantity) {
        Map<Parameter, Integer> trends = new LinkedHashMap<>();
        collect(quantity, 1, trends);
        return trends;
    }

    /** Whether the parameter has bounds of its own that differ. */
    public static boolean isImprecise(Parameter parameter) {
        return parameter.getLower() != null
                && parameter.getUpper() != null
                && parameter.getLower().compareTo(parameter.getUpper()) < 0;
    }

    private static void collect(Quantity quantity, int sign, Map<Parameter, Integer> trends) {
        if (quantity instanceof ParameterReference reference) {
            Parameter parameter = reference.getParameter();
            if (isImprecise(parameter)) {
                trends.merge(parameter, sign, (one, other) -> one.equals(other) ? one : 0);
            }
            collect(parameter.getValueFormula(), sign, trends);
        } else if (quantity instanceof Calculation calculation) {
            for (int i = 0; i < calculation.getOperands().size(); i++) {
                collect(calculation.getOperands().get(i), sign * slope(calculation, i), trends);
            }
        }
    }

    private static int slope(Calculation calculation, int operand) {
        if (!Formulas.isArithmetic(calculation) || Systems.enclosing(calculation, FormulaLaw.class) != null) {
            return 0;
        }
        IntFunction<Span> span = i -> Span.of(calculation.getOperands().get(i));
        return switch (calculation.getKind()) {
            case ADD, MIN, MAX, EXP, LOG, SQRT -> 1;
            case NEG -> -1;
            case SUB -> operand == 0 ? 1 : -1;
            case MUL -> span.apply(1 - operand).sign();
            case DIV -> operand == 0 ? span.apply(1).sign() : -span.apply(0).sign();
            case POW ->
                span.apply(0).sign() < 1
                        ? 0
                        : operand == 0
                                ? span.apply(1).sign()
                                : Span.of(CalculationKind.SUB, List.of(span.apply(0), Span.at(BigDecimal.ONE)))
                                        .sign();
            default -> 0;
        };
    }

    /** Whether the quantity depends on a parameter with a distribution. */
    public static boolean isUncertain(Quantity quantity) {
        if (quantity instanceof ParameterReference reference) {
            return reference.getParameter().getDeviate() != null
                    || isUncertain(reference.getParameter().getValueFormula());
        }
        return quantity instanceof Calculation calculation
                && calculation.getOperands().stream().anyMatch(Trends::isUncertain);
    }

    /** How many parameters have a distribution, and how many groups have counts. */
    public static long uncertainSources(SystemModel model) {
        return model.getDeclarations().stream()
                .filter(declaration -> declaration instanceof Parameter parameter && parameter.getDeviate() != null
                        || declaration instanceof CcfGroup group
                                && group.getCause() instanceof Parametric cause
                                && cause.isCounts())
                .count();
    }
}
