package org.cofault.model.instantiate;

import static org.cofault.model.mss.CalculationKind.ADD;
import static org.cofault.model.mss.CalculationKind.DIV;
import static org.cofault.model.mss.CalculationKind.EXP;
import static org.cofault.model.mss.CalculationKind.LOG;
import static org.cofault.model.mss.CalculationKind.MUL;
import static org.cofault.model.mss.CalculationKind.SUB;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.Deviate;
import org.cofault.model.query.DeviateForm;
import org.cofault.model.query.Meaning.Measurand;

/** Works out the mean of a distribution as a term, so that it keeps its dependence on the arguments. */
record DeviateMeans(Deviate deviate, Frame frame) {
    private static final Term TWO = number(2);

    /** The form that the arguments fit. */
    DeviateForm form() {
        return DeviateForm.of(deviate)
                .orElseThrow(() -> Obstacle.error(
                        Codes.DEVIATE_ARGUMENT,
                        "These arguments do not fit '" + deviate.getKind() + "'.",
                        DeviateForm.of(deviate.getKind()).stream()
                                .map(form -> form.names().stream()
                                        .collect(Collectors.joining(" = ..., ", deviate.getKind() + "(", " = ...)")))
                                .collect(Collectors.joining(" or ", "Write ", ".")),
                        deviate,
                        frame));
    }

    /** Takes the arguments in their usual order. */
    Term of(List<Term> arguments) {
        form().fault(arguments.stream().map(Term::span).toList()).ifPresent(fault -> {
            throw Obstacle.error(Codes.DEVIATE_ARGUMENT, fault, "Correct it.", deviate, frame);
        });
        Term first = arguments.get(0);
        Term second = arguments.get(1);
        return switch (form()) {
            case LOGNORMAL_BY_MEAN -> plain(second, first);
            case LOGNORMAL_BY_MEDIAN ->
                of(
                        MUL,
                        first,
                        of(
                                EXP,
                                halfSquare(of(
                                        DIV,
                                        of(LOG, plain(second, second)),
                                        Term.constant(DeviateForm.Z95, Dimension.NUMBER)))));
            case LOGNORMAL_BY_LOGARITHM -> of(EXP, of(ADD, first, halfSquare(second)));
            case GAMMA -> of(DIV, plain(first, first), second);
            case BETA -> of(DIV, number(1), of(ADD, number(1), of(DIV, plain(second, second), plain(first, first))));
            case UNIFORM -> of(DIV, of(ADD, first, second), TWO);
            case LOGUNIFORM -> of(DIV, of(SUB, second, first), of(LOG, of(DIV, second, first)));
            case TRIANGULAR -> of(DIV, of(ADD, of(ADD, first, second), arguments.get(2)), number(3));
            case NORMAL ->
                new Term(
                        first.span(),
                        of(ADD, first, second).dimension(),
                        first.parameter(),
                        first.kind(),
                        first.operands(),
                        first.size());
            case HISTOGRAM -> ofHistogram(arguments);
        };
    }

    private Term ofHistogram(List<Term> arguments) {
        Term weights = number(0);
        Term moments = number(0);
        for (int end = 1; end < arguments.size(); end += 2) {
            weights = of(ADD, weights, arguments.get(end + 1));
            moments = of(
                    ADD,
                    moments,
                    of(MUL, arguments.get(end + 1), of(ADD, arguments.get(Math.max(0, end - 2)), arguments.get(end))));
        }
        return of(DIV, moments, of(MUL, TWO, weights));
    }

    /** The result, once an argument is known to have no unit. */
    private Term plain(Term argument, Term result) {
        if (!argument.dimension().fits(Measurand.NUMBER)) {
            throw Obstacle.error(
                    Codes.WRONG_DIMENSION,
                    "A shape or an error factor must be a plain number, but this is "
                            + argument.dimension().words() + ".",
                    "Check its units.",
                    deviate,
                    frame);
        }
        return result;
    }

    private Term halfSquare(Term term) {
        return of(DIV, of(MUL, term, term), TWO);
    }

    private Term of(CalculationKind kind, Term... operands) {
        return Terms.calculate(kind, List.of(operands), deviate, frame);
    }

    private static Term number(int value) {
        return Term.constant(BigDecimal.valueOf(value), Dimension.NUMBER);
    }
}
