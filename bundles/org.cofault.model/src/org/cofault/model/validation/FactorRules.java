package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.counted;
import static org.cofault.model.validation.Wording.number;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.ParametricKind;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Testing;
import org.cofault.model.query.Span;

/** The factors of a parametric common-cause model fit its kind and the size of its group. */
record FactorRules(Findings findings) {
    void check(Parametric cause, int members) {
        checkTesting(cause);
        List<Quantity> factors = cause.getFactors();
        if (members < 2 || factors.isEmpty() || factors.stream().anyMatch(factor -> Span.of(factor) == null)) {
            return;
        }
        int expected =
                switch (cause.getKind()) {
                    case BETA -> 1;
                    case MGL -> members - 1;
                    case ALPHA, PHI -> members;
                };
        if (factors.size() != expected) {
            findings.error(
                    Codes.FACTOR_COUNT,
                    "For " + members + " members, '" + cause.getKind() + "' takes " + counted(expected, "factor")
                            + ", not " + factors.size() + ".",
                    cause);
        } else if (cause.isCounts()) {
            checkCounts(cause);
        } else {
            checkShares(cause);
        }
    }

    private void checkTesting(Parametric cause) {
        boolean alpha = cause.getKind() == ParametricKind.ALPHA;
        boolean stated = cause.getTesting() != Testing.UNSPECIFIED;
        if (alpha && !stated) {
            findings.error(
                    Codes.TESTING_SCHEME,
                    "Alpha factors depend on how the members are tested.",
                    "Add 'staggered' or 'nonstaggered' after them.",
                    cause);
        } else if (!alpha && stated) {
            findings.error(
                    Codes.TESTING_SCHEME,
                    "'" + cause.getTesting() + "' applies only to alpha factors.",
                    "Remove it.",
                    cause,
                    Literals.PARAMETRIC__TESTING);
        }
    }

    private void checkCounts(Parametric cause) {
        if (cause.getKind() != ParametricKind.ALPHA) {
            findings.error(
                    Codes.EVENT_COUNTS,
                    "Only 'alpha' takes event counts.",
                    "Give the factors themselves.",
                    cause,
                    Literals.PARAMETRIC__COUNTS);
            return;
        }
        for (Quantity factor : cause.getFactors()) {
            if (!isCount(Span.of(factor))) {
                findings.error(
                        Codes.EVENT_COUNTS,
                        "An event count must be a whole number, 0 or more" + QuantityRules.instead(factor),
                        factor);
            }
        }
        checkNotAllZero(cause, Codes.EVENT_COUNTS, "event counts");
    }

    private void checkShares(Parametric cause) {
        List<Span> spans = cause.getFactors().stream().map(Span::of).toList();
        if (cause.getKind() == ParametricKind.ALPHA
                && spans.stream().allMatch(FactorRules::isCount)
                && Span.sum(spans, Span::nominal).compareTo(BigDecimal.ONE) > 0) {
            String counts = spans.stream().map(span -> number(span.nominal())).collect(Collectors.joining(", "));
            findings.error(
                    Codes.EVENT_COUNTS,
                    "Alpha factors sum to 1. If these are numbers of observed events, write 'alpha(counts " + counts
                            + ")'.",
                    cause);
            return;
        }
        for (Quantity factor : cause.getFactors()) {
            if (!Span.of(factor).isProbability()) {
                findings.error(
                        Codes.VALUE_RANGE, "A factor must be from 0 to 1" + QuantityRules.instead(factor), factor);
            }
        }
        boolean sumsToOne = cause.getKind() == ParametricKind.ALPHA || cause.getKind() == ParametricKind.PHI;
        if (sumsToOne && spans.stream().allMatch(Span::isProbability)) {
            UnitSum.FACTORS.check(spans, cause.eContainer(), "Correct them.", findings);
            if (spans.stream().anyMatch(Span::isImprecise)) {
                checkNotAllZero(cause, Codes.FACTOR_SUM, "factors");
            }
        }
    }

    /** The factors are divided by their sum, for every value of the parameters. */
    private void checkNotAllZero(Parametric cause, String code, String noun) {
        if (cause.getFactors().stream()
                .allMatch(factor -> Span.of(factor).lower().signum() == 0)) {
            findings.error(code, "The " + noun + " must not all be 0 at once.", "Keep at least one above 0.", cause);
        }
    }

    private static boolean isCount(Span span) {
        return span.lower().signum() >= 0 && span.nominal().stripTrailingZeros().scale() <= 0;
    }
}
