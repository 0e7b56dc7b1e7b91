package org.cofault.model.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.MissionTime;
import org.cofault.model.mss.Quantity;

/** The shape, the value and the spelling of a formula of the time. */
public final class Formulas {
    private static final Map<CalculationKind, String> SIGNS = Map.of(
            CalculationKind.ADD, " + ",
            CalculationKind.SUB, " - ",
            CalculationKind.MUL, " * ",
            CalculationKind.DIV, " / ",
            CalculationKind.EQ, " = ",
            CalculationKind.DF, " != ",
            CalculationKind.LT, " < ",
            CalculationKind.GT, " > ",
            CalculationKind.LEQ, " <= ",
            CalculationKind.GEQ, " >= ");

    private Formulas() {}

    /** Whether the quantity has no value without a time. */
    public static boolean isFormula(Quantity quantity) {
        return quantity instanceof Calculation || quantity instanceof MissionTime;
    }

    /**
     * The value at a time.
     *
     * @param numbers gives the values of literals and parameters
     * @throws Calculator.NoValue if some part has none
     */
    public static BigDecimal value(Quantity formula, BigDecimal time, Function<Quantity, BigDecimal> numbers) {
        if (formula instanceof Calculation calculation) {
            List<Quantity> operands = calculation.getOperands();
            return Calculator.value(calculation.getKind(), operands.size(), i -> value(operands.get(i), time, numbers));
        }
        return formula instanceof MissionTime ? time : numbers.apply(formula);
    }

    /** One line for readers, such as {@code 1e-5 * t}, given a way to spell literals and parameters. */
    public static String text(Quantity formula, Function<Quantity, String> numbers) {
        if (!(formula instanceof Calculation calculation)) {
            return formula instanceof MissionTime ? "t" : numbers.apply(formula);
        }
        List<String> operands = new ArrayList<>();
        for (Quantity operand : calculation.getOperands()) {
            String text = text(operand, numbers);
            operands.add(isInfix(formula) && isInfix(operand) ? "(" + text + ")" : text);
        }
        return isInfix(formula)
                ? String.join(SIGNS.get(calculation.getKind()), operands)
                : operands.stream().collect(Collectors.joining(", ", calculation.getKind() + "(", ")"));
    }

    private static boolean isInfix(Quantity formula) {
        return formula instanceof Calculation calculation && SIGNS.containsKey(calculation.getKind());
    }
}
