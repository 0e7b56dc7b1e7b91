package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;

import java.util.List;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.MissionTime;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.BuiltInLaws;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Formulas;
import org.cofault.model.query.Span;
import org.cofault.model.query.Systems;

/** Formulas are well formed, and only those of formula laws use the time. Theirs are checked when it is known. */
record FormulaRules(Findings findings) {
    void checkPlaces(Elements written) {
        for (Quantity quantity : written.of(Quantity.class)) {
            boolean ofTime = quantity instanceof MissionTime
                    || quantity instanceof Calculation calculation && !Formulas.isArithmetic(calculation);
            if (ofTime && Systems.enclosing(quantity, FormulaLaw.class) == null) {
                if (quantity instanceof Calculation own
                        && Calculator.wantedCount(
                                        own.getKind(), own.getOperands().size())
                                .isPresent()) {
                    checkCount(own);
                } else {
                    findings.error(
                            Codes.CONFLICTING_VALUES,
                            "Only the failure of a formula law can depend on the time, or use this calculation.",
                            "Give a number or a parameter here.",
                            quantity);
                }
            }
        }
    }

    void check(Elements elements) {
        elements.of(Calculation.class).forEach(this::checkOperands);
    }

    private void checkCount(Calculation calculation) {
        int count = calculation.getOperands().size();
        Calculator.wantedCount(calculation.getKind(), count)
                .ifPresent(wanted -> findings.error(
                        Codes.INPUT_COUNT,
                        "'" + calculation.getKind() + "' takes " + wanted + " arguments, not " + count + ".",
                        calculation));
    }

    private void checkOperands(Calculation calculation) {
        checkCount(calculation);
        List<Quantity> operands = calculation.getOperands();
        int count = operands.size();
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
