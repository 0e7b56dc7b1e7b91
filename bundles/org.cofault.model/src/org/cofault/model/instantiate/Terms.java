package org.cofault.model.instantiate;

import java.util.ArrayList;
import java.util.List;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Meaning.Measurand;
import org.cofault.model.query.Span;
import org.eclipse.emf.ecore.EObject;

/** Calculates with terms, and checks that their dimensions and values allow it. */
final class Terms {
    private static final int MOST_SIZE = 2000;

    private Terms() {}

    static Term calculate(CalculationKind kind, List<Term> operands, EObject place, Frame frame) {
        Dimension dimension = dimension(kind, operands, place, frame);
        List<Span> spans = new ArrayList<>(operands.size());
        boolean constant = true;
        int size = 1;
        for (Term operand : operands) {
            spans.add(operand.span());
            constant &= operand.isConstant();
            size += operand.size();
        }
        Span span;
        try {
            span = Span.of(kind, spans);
        } catch (Calculator.NoValue none) {
            throw Obstacle.error(
                    Codes.FORMULA_VALUE,
                    whyNoValue(kind, spans),
                    "Correct the formula or the numbers in it.",
                    place,
                    frame);
        }
        if (!Limits.isUsable(span.lower()) || !Limits.isUsable(span.upper())) {
            throw Obstacle.error(Codes.INVALID_NUMBER, Limits.UNUSABLE_NUMBER, place, frame);
        }
        if (constant) {
            return Term.constant(span.nominal(), dimension);
        }

        if (size > MOST_SIZE) {
            throw tooLong(place);
        }
        return new Term(span, dimension, null, kind, operands, size);
    }

    private static String whyNoValue(CalculationKind kind, List<Span> spans) {
        String when = spans.stream().anyMatch(Span::isImprecise)
                ? " for some values within the bounds of its parameters"
                : "";
        String fact =
                switch (kind) {
                    case DIV -> "This divides by zero";
                    case LOG -> "This takes the logarithm of a number that is not above 0";
                    case SQRT -> "This takes the root of a number below 0";
                    default -> "This has no finite value";
                };
        return fact + when + ".";
    }

    private static Dimension dimension(CalculationKind kind, List<Term> operands, EObject place, Frame frame) {
        Dimension first = operands.get(0).dimension();
        Term last = operands.get(operands.size() - 1);
        if ((kind == CalculationKind.EXP || kind == CalculationKind.POW)
                && !last.dimension().fits(Measurand.NUMBER)) {
            throw Obstacle.error(
                    Codes.WRONG_DIMENSION,
                    "An exponent must be a plain number, but this one is "
                            + last.dimension().words() + ".",
                    "Check its units.",
                    place,
                    frame);
        }
        return switch (kind) {
            case MUL -> first.times(last.dimension());
            case DIV -> first.times(last.dimension().power(-1));
            case POW -> first.power(last.value().doubleValue());
            case SQRT -> first.power(0.5);
            // The logarithm of a time is that of its number of hours, as the mu of a lognormal law needs it.
            case EXP, LOG -> Dimension.NUMBER;
            default -> shared(operands, place, frame);
        };
    }

    static Dimension shared(List<Term> terms, EObject place, Frame frame) {
        Dimension shared = terms.get(0).dimension();
        for (Term term : terms) {
            Dimension both = shared.shared(term.dimension());
            if (both == null) {
                throw Obstacle.error(
                        Codes.WRONG_DIMENSION,
                        "This puts " + shared.words() + " together with "
                                + term.dimension().words() + ".",
                        "Check their units.",
                        place,
                        frame);
            }
            shared = both;
        }
        return shared;
    }

    static Obstacle tooLong(EObject place) {
        return Obstacle.limit(
                Codes.NESTING_TOO_DEEP,
                "With the formulas of its parameters written out, this formula is too long.",
                "Give some of them plain numbers.",
                place);
    }
}
