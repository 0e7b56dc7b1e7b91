package org.cofault.model.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.MissionTime;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.Quantity;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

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

    private static final String TWIN = "Formula";

    /** Each plain number with the feature for its formula, and the other way round. */
    private static final Map<EStructuralFeature, EStructuralFeature> TWINS = new HashMap<>();

    static {
        for (EClassifier classifier : MssPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type) {
                for (EStructuralFeature number : type.getEStructuralFeatures()) {
                    EStructuralFeature twin =
                            number instanceof EAttribute ? type.getEStructuralFeature(number.getName() + TWIN) : null;
                    if (twin != null) {
                        TWINS.put(number, twin);
                        TWINS.put(twin, number);
                    }
                }
            }
        }
    }

    private Formulas() {}

    /** Whether the language can write the calculation. */
    public static boolean isArithmetic(Calculation calculation) {
        int count = calculation.getOperands().size();
        return switch (calculation.getKind()) {
            case ADD, SUB, MUL, DIV, POW -> count == 2;
            case NEG, EXP, LOG, SQRT -> count == 1;
            case MIN, MAX -> count > 0;
            default -> false;
        };
    }

    /** The feature that holds a formula in place of a plain number; null if it has none. */
    public static EReference twinOf(EAttribute number) {
        return (EReference) TWINS.get(number);
    }

    /** The plain number that a feature stands in for; null if it is no such feature. */
    public static EAttribute numberOf(EStructuralFeature twin) {
        return TWINS.get(twin) instanceof EAttribute number ? number : null;
    }

    /** Whether the quantity is more than a number or a name. */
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
