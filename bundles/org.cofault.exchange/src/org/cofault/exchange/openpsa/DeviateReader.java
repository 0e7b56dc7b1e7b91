package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.cofault.exchange.openpsa.ExpressionReader.Term;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.Deviate;
import org.cofault.model.mss.DeviateArgument;
import org.cofault.model.mss.DeviateKind;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.DeviateForm;
import org.cofault.model.query.Span;
import org.hipparchus.special.Erf;

/** Turns a random deviate whose arguments do not depend on the mission time into a distribution. */
record DeviateReader(ExpressionReader numbers, QuantityBuilder formulas, Notes notes) {
    private static final BigDecimal USUAL_LEVEL = new BigDecimal("0.95");

    /** Empty, with a warning, if its arguments give a mean but no distribution. */
    Optional<Deviate> read(Term term) {
        Element element = term.element();
        List<Term> operands = term.operands();
        DeviateForm form = form(element, operands.size());
        Optional<String> fault = fault(form, operands);
        if (fault.isPresent()) {

            numbers.takeMean(element, "This deviate is no distribution, and stands for its mean. " + fault.get());
            return Optional.empty();
        }
        Deviate deviate = notes.place(MssFactory.eINSTANCE.createDeviate(), element);
        deviate.setKind(
                switch (form) {
                    case UNIFORM -> DeviateKind.UNIFORM;
                    case NORMAL -> DeviateKind.NORMAL;
                    case GAMMA -> DeviateKind.GAMMA;
                    case BETA -> DeviateKind.BETA;
                    case HISTOGRAM -> DeviateKind.HISTOGRAM;
                    default -> DeviateKind.LOGNORMAL;
                });
        for (int i = 0; i < (form == DeviateForm.HISTOGRAM ? operands.size() : 2); i++) {
            DeviateArgument argument = MssFactory.eINSTANCE.createDeviateArgument();
            argument.setName(form.names().get(i == 0 ? 0 : 2 - i % 2));
            argument.setValue(i == 1 ? second(form, operands) : formulas.quantity(operands.get(i)));
            deviate.getArguments().add(argument);
        }
        return Optional.of(deviate);
    }

    private static DeviateForm form(Element element, int count) {
        return switch (element.tag()) {
            case "uniform-deviate" -> DeviateForm.UNIFORM;
            case "normal-deviate" -> DeviateForm.NORMAL;
            case "gamma-deviate" -> DeviateForm.GAMMA;
            case "beta-deviate" -> DeviateForm.BETA;
            case "lognormal-deviate" -> count == 3 ? DeviateForm.LOGNORMAL_BY_MEAN : DeviateForm.LOGNORMAL_BY_LOGARITHM;
            default -> DeviateForm.HISTOGRAM;
        };
    }

    private Optional<String> fault(DeviateForm form, List<Term> operands) {
        List<BigDecimal> values = operands.stream().map(numbers::value).toList();
        if (form == DeviateForm.GAMMA && values.get(1).signum() <= 0) {
            return Optional.of("The scale must be above 0.");
        }
        if (form == DeviateForm.LOGNORMAL_BY_MEAN
                && (values.get(2).doubleValue() <= 0.5 || values.get(2).doubleValue() >= 1)) {
            return Optional.of("The level of an error factor must be above 0.5 and below 1.");
        }
        return form.fault(values.stream().map(Span::at).toList());
    }

    /** Open-PSA gives a gamma distribution its scale, and an error factor a level of its own. */
    private Quantity second(DeviateForm form, List<Term> operands) {
        Quantity given = formulas.quantity(operands.get(1));
        Element place = operands.get(1).element();
        if (form == DeviateForm.GAMMA) {
            return formulas.plain(CalculationKind.DIV, place, List.of(formulas.literal(BigDecimal.ONE, place), given));
        }
        if (form != DeviateForm.LOGNORMAL_BY_MEAN || numbers.fixIf(operands.get(2), USUAL_LEVEL)) {
            return given;
        }
        double score =
                Math.sqrt(2) * Erf.erfInv(2 * numbers.fix(operands.get(2)).doubleValue() - 1);
        BigDecimal power = BigDecimal.valueOf(DeviateForm.Z95.doubleValue() / score);
        return formulas.plain(CalculationKind.POW, place, List.of(given, formulas.literal(power, place)));
    }
}
