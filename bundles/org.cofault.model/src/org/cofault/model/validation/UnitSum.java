package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.number;

import java.math.BigDecimal;
import java.util.List;
import org.cofault.model.io.Codes;
import org.cofault.model.query.Span;
import org.eclipse.emf.ecore.EObject;

/** Numbers that must sum to 1, and how far from it they may be. */
enum UnitSum {
    PROBABILITIES("probabilities", Codes.PROBABILITY_SUM, Codes.PROBABILITY_SCALED, "1e-3"),
    /** Published factors often have just two decimals. */
    FACTORS("factors", Codes.FACTOR_SUM, Codes.FACTORS_SCALED, "1e-2");

    private static final BigDecimal NEGLIGIBLE = new BigDecimal("1e-6");

    private final String noun;
    private final String errorCode;
    private final String warningCode;
    private final BigDecimal mostRounding;

    UnitSum(String noun, String errorCode, String warningCode, String mostRounding) {
        this.noun = noun;
        this.errorCode = errorCode;
        this.warningCode = warningCode;
        this.mostRounding = new BigDecimal(mostRounding);
    }

    void check(List<Span> terms, EObject owner, String advice, Findings findings) {
        BigDecimal sum = Span.sum(terms, Span::nominal);
        BigDecimal gap = sum.subtract(BigDecimal.ONE).abs();
        if (gap.compareTo(NEGLIGIBLE) <= 0) {
            return;
        }
        String fact = "The " + noun + " of " + described(owner) + " sum to " + number(sum) + ", not 1. ";
        if (gap.compareTo(mostRounding.min(Span.sum(terms, UnitSum::rounding))) <= 0) {
            findings.warning(warningCode, fact + "This is taken as rounding, and they are scaled to sum to 1.", owner);
        } else {
            findings.error(errorCode, fact + advice, owner);
        }
    }

    /** Half a unit of the last digit given. A plain 0 or 1 is meant exactly. */
    private static BigDecimal rounding(Span term) {
        int decimals = term.nominal().scale();
        return decimals > 0 ? BigDecimal.valueOf(5, decimals + 1) : BigDecimal.ZERO;
    }
}
