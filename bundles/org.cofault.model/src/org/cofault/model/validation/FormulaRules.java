package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;

import java.util.List;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.BuiltInLaws;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Formulas;

/** Formulas stand only in formula laws, and are well formed. Their values are checked when a time is known. */
record FormulaRules(Findings findings) {
    void check(Elements elements) {
        for (Quantity quantity : elements.of(Quantity.class)) {
            if (Formulas.isFormula(quantity)
                    && quantity.eContainmentFeature() != Literals.FORMULA_LAW__FAILURE
                    && quantity.eContainmentFeature() != Literals.CALCULATION__OPERANDS) {
                findings.error(
                        Codes.CONFLICTING_VALUES,
                        "Only the failure of a formula law can be a formula.",
                        "Give a number or a parameter here.",
                        quantity);
            }
        }
        elements.of(Calculation.class).forEach(this::checkOperands);
    }

    private void checkOperands(Calculation calculation) {
        List<Quantity> operands = calculation.getOperands();
        int count = operands.size();
        Calculator.wantedCount(calculation.getKind(), count)
                .ifPresent(wanted -> findings.error(
                        Codes.INPUT_COUNT,
                        "'" + calculation.getKind() + "' takes " + wanted + " arguments, not " + count + ".",
                        calculation));
        for (int i = 0; i < count; i++) {
            int index = i;
            Quantity operand = operands.get(i);
            Span span = Span.of(operand);
            if (span != null) {
                BuiltInLaws.fault(calculation.getKind(), index, count, span.lower())
                        .or(() -> BuiltInLaws.fault(calculation.getKind(), index, count, span.upper()))
                        .ifPresent(fault -> findings.error(
                                Codes.VALUE_RANGE, capitalised(fault) + QuantityRules.instead(operand), operand));
            }
        }
    }
}
