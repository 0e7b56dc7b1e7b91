package org.cofault.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultWords;

/** The generating functions that the page writes out. */
final class Polynomials {
    private static final int MOST_TERMS = 60;

    private Polynomials() {}

    /** The generating function of the top at the moment of the review, as markup. */
    static String polynomial(Review review) {
        List<Result> terms = review.snapshot.of(Measure.PROBABILITY).stream()
                .filter(result -> result.time().equals(review.moment.time())
                        && result.value().orElse(0) > 0)
                .toList();
        List<Result> byWeight = terms.stream()
                .sorted(Comparator.comparingDouble(result -> -result.value().orElseThrow()))
                .toList();
        String sum = byWeight.stream()
                .limit(MOST_TERMS)
                .sorted(Comparator.comparing(result -> result.level().orElseThrow()))
                .map(term -> term(Numbers.of(term), ResultWords.level(term)))
                .collect(Collectors.joining(" + ", "<i>u</i>(<i>z</i>) = ", ""));
        double rest = byWeight.stream()
                .skip(MOST_TERMS)
                .mapToDouble(term -> term.value().orElseThrow())
                .sum();
        return terms.size() <= MOST_TERMS
                ? sum
                : sum + " + " + (terms.size() - MOST_TERMS) + " smaller terms, whose coefficients add up to "
                        + Numbers.rounded(rest);
    }

    static String term(String coefficient, String level) {
        return "<span>" + coefficient.replaceFirst("^(1 - .*)", "($1)") + " <i>z</i><sup>" + level + "</sup></span>";
    }
}
