package org.cofault.transform.numbers;

import java.math.BigDecimal;
import java.math.MathContext;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Formulas;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
import org.cofault.solver.time.Evolution;
import org.cofault.transform.Refusal;

/** The probabilities that a formula gives; NaN in the long run. At a time without any it throws a {@link Refusal}. */
record FormulaEvolution(FormulaLaw law, Valuation values) implements Evolution {
    /** Terms that sum to 1 may pass it by their rounding. */
    private static final BigDecimal MOST = new BigDecimal("1.000000000000001");

    @Override
    public double[] at(double time) {
        if (Double.isInfinite(time)) {
            return new double[] {Double.NaN, Double.NaN};
        }
        BigDecimal failed;
        try {
            failed = Formulas.value(law.getFailure(), BigDecimal.valueOf(time), values::exactly);
        } catch (Calculator.NoValue none) {
            throw refusal(
                    none.isOutOfRange() ? Codes.VALUE_RANGE : Codes.INVALID_NUMBER,
                    time,
                    "has no value: " + none.getMessage() + ". Correct it, or ask for other times.");
        }
        if (failed.signum() < 0 || failed.compareTo(MOST) > 0) {
            if (values.cuts() == null || !Trends.isUncertain(law.getFailure())) {
                throw refusal(
                        Codes.PROBABILITY_RANGE,
                        time,
                        "gives " + Systems.text(failed.round(MathContext.DECIMAL64))
                                + ", but a probability must be from 0 to 1. Correct it, or ask for other times.");
            }
            values.cuts().accept(law.getFailure());
        }
        failed = failed.min(BigDecimal.ONE).max(BigDecimal.ZERO);
        return new double[] {
            failed.doubleValue(), BigDecimal.ONE.subtract(failed).doubleValue()
        };
    }

    private Refusal refusal(String code, double time, String fact) {
        String moment = (values.cuts() == null ? "At time " : "For some draws of the uncertain data, at time ")
                + Systems.text(BigDecimal.valueOf(time));
        String owner = Systems.enclosing(law, NamedElement.class).getName();
        return new Refusal(Severity.ERROR, code, moment + " the formula of '" + owner + "' " + fact, law);
    }
}
