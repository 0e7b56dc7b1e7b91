package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.number;

import java.math.BigDecimal;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.Condition;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Outcome;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.State;
import org.cofault.model.query.Meaning;
import org.cofault.model.query.Span;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Each number lies in the range that its place allows; a parameter does so over its whole interval. */
record QuantityRules(Findings findings) {
    void check(Elements elements) {
        elements.of(Parameter.class).forEach(this::checkBounds);
        for (Quantity quantity : elements.of(Quantity.class)) {
            if (quantity instanceof Calculation
                    && !(quantity.eContainer() instanceof Calculation || quantity.eContainer() instanceof FormulaLaw)
                    && Span.of(quantity) == null) {
                findings.error(
                        Codes.FORMULA_VALUE,
                        "This formula has no finite value.",
                        "Correct it or the numbers in it.",
                        quantity);
            }
            Meaning.of(quantity.eContainmentFeature()).ifPresent(meaning -> checkRange(quantity, meaning));
        }
        elements.of(State.class).forEach(state -> checkLevel(state, Literals.STATE__LEVEL));
        elements.of(Condition.class).forEach(condition -> checkLevel(condition, Literals.CONDITION__LEVEL));
        elements.of(Outcome.class).forEach(outcome -> checkLevel(outcome, Literals.OUTCOME__LEVEL));
        for (Law law : elements.of(Law.class)) {
            if (Systems.workingLevel(law).signum() <= 0) {
                findings.error(
                        Codes.LEVEL_RANGE,
                        "The working level must be above 0, which means failed, not " + number(law.getLevel()) + ".",
                        law,
                        Literals.LAW__LEVEL);
            }
        }
    }

    private void checkRange(Quantity quantity, Meaning meaning) {
        Span span = Span.of(quantity);
        if (span == null) {
            return;
        }
        String missed =
                switch (meaning.range()) {
                    case PROBABILITY, SHARE -> span.isProbability() ? null : "from 0 to 1";
                    case NOT_NEGATIVE -> span.lower().signum() >= 0 ? null : "0 or more";
                    case POSITIVE -> span.lower().signum() > 0 ? null : "above 0";
                    case ANY -> null;
                };
        if (missed != null) {
            String code = meaning.range() == Meaning.Range.PROBABILITY ? Codes.PROBABILITY_RANGE : Codes.VALUE_RANGE;
            findings.error(code, meaning.noun() + " must be " + missed + instead(quantity), quantity);
        }
    }

    /** The end of a sentence that has said what a complete quantity must be. */
    static String instead(Quantity quantity) {
        Span span = Span.of(quantity);
        if (!(quantity instanceof ParameterReference reference)) {
            return span.isImprecise()
                    ? ", but this may range over [" + number(span.lower()) + ", " + number(span.upper()) + "]."
                    : ", not " + number(span.nominal()) + ".";
        }
        String values = span.isImprecise()
                ? " ranges over [" + number(span.lower()) + ", " + number(span.upper()) + "]."
                : " is " + number(span.nominal()) + ".";
        return ", but " + described(reference.getParameter()) + values;
    }

    private void checkLevel(EObject element, EAttribute attribute) {
        if (element.eGet(attribute) instanceof BigDecimal level && level.signum() < 0) {
            findings.error(
                    Codes.LEVEL_RANGE, "A level must be 0 or more, not " + number(level) + ".", element, attribute);
        }
    }

    private void checkBounds(Parameter parameter) {
        BigDecimal value = parameter.getValue();
        BigDecimal lower = parameter.getLower();
        BigDecimal upper = parameter.getUpper();
        if (value == null || lower == null || upper == null) {
            return;
        }
        String bounds = "[" + number(lower) + ", " + number(upper) + "]";
        if (lower.compareTo(upper) > 0) {
            findings.error(
                    Codes.PARAMETER_BOUNDS,
                    "The bounds " + bounds + " are the wrong way round.",
                    "Put the lower one first.",
                    parameter,
                    Literals.PARAMETER__LOWER);
        } else if (value.compareTo(lower) < 0 || value.compareTo(upper) > 0) {
            findings.error(
                    Codes.PARAMETER_BOUNDS,
                    "The value " + number(value) + " lies outside " + bounds + ".",
                    "Change it or widen the bounds.",
                    parameter,
                    Literals.PARAMETER__VALUE);
        }
    }
}
