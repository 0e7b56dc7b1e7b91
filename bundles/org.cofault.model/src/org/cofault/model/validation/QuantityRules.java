package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.number;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Predicate;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Condition;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Outcome;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.State;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Each number lies in the range that its place allows; a parameter does so over its whole interval. */
record QuantityRules(Findings findings) {
    private enum Range {
        UNIT("from 0 to 1", Span::isProbability),
        NOT_NEGATIVE("0 or more", span -> span.lower().signum() >= 0),
        POSITIVE("above 0", span -> span.lower().signum() > 0);

        private final String words;
        private final Predicate<Span> holds;

        Range(String words, Predicate<Span> holds) {
            this.words = words;
            this.holds = holds;
        }
    }

    private record Place(String noun, Range range, String code) {
        Place(String noun, Range range) {
            this(noun, range, Codes.VALUE_RANGE);
        }
    }

    private static final Place PROBABILITY = new Place("A probability", Range.UNIT, Codes.PROBABILITY_RANGE);
    private static final Place RATE = new Place("A rate", Range.NOT_NEGATIVE);
    private static final Map<EReference, Place> PLACES = Map.ofEntries(
            Map.entry(Literals.STATE__PROBABILITY, PROBABILITY),
            Map.entry(Literals.OUTCOME__PROBABILITY, PROBABILITY),
            Map.entry(Literals.FIXED_LAW__FAILURE, PROBABILITY),
            Map.entry(Literals.FORMULA_LAW__FAILURE, PROBABILITY),
            Map.entry(Literals.MEMBER__CHANCE, PROBABILITY),
            Map.entry(Literals.SHOCK__PROBABILITY, PROBABILITY),
            Map.entry(Literals.SHOCK__RATE, RATE),
            Map.entry(Literals.TRANSITION__RATE, RATE),
            Map.entry(Literals.EXPONENTIAL_LAW__RATE, RATE),
            Map.entry(Literals.REPAIRABLE_LAW__RATE, RATE),
            Map.entry(Literals.REPAIRABLE_LAW__REPAIR, RATE),
            Map.entry(Literals.TESTED_LAW__RATE, RATE),
            Map.entry(Literals.TESTED_LAW__INTERVAL, new Place("A test interval", Range.POSITIVE)),
            Map.entry(Literals.TESTED_LAW__FIRST, new Place("The time of the first test", Range.NOT_NEGATIVE)),
            Map.entry(Literals.WEIBULL_LAW__SCALE, new Place("A scale", Range.POSITIVE)),
            Map.entry(Literals.WEIBULL_LAW__SHAPE, new Place("A shape", Range.POSITIVE)),
            Map.entry(Literals.LOGNORMAL_LAW__SIGMA, new Place("Sigma", Range.POSITIVE)),
            Map.entry(Literals.LAW__DORMANCY, new Place("A dormancy", Range.UNIT)));

    void check(Elements elements) {
        elements.of(Parameter.class).forEach(this::checkBounds);
        for (Quantity quantity : elements.of(Quantity.class)) {
            Place place = PLACES.get(quantity.eContainmentFeature());
            Span span = Span.of(quantity);
            if (place != null && span != null && !place.range.holds.test(span)) {
                findings.error(place.code, place.noun + " must be " + place.range.words + instead(quantity), quantity);
            }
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

    /** The end of a sentence that has said what a complete quantity must be. */
    static String instead(Quantity quantity) {
        Span span = Span.of(quantity);
        if (!(quantity instanceof ParameterReference reference)) {
            return ", not " + number(span.nominal()) + ".";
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
