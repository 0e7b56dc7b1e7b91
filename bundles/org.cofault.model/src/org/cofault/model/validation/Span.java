package org.cofault.model.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.Systems;

/** The values that a quantity can take. */
record Span(BigDecimal lower, BigDecimal nominal, BigDecimal upper) {
    /** Null if the quantity is absent or incomplete. Faulty bounds, which have a rule of their own, are left out. */
    static Span of(Quantity quantity) {
        BigDecimal nominal = Systems.nominal(quantity);
        if (nominal == null) {
            return null;
        }
        if (quantity instanceof ParameterReference reference) {
            BigDecimal lower = reference.getParameter().getLower();
            BigDecimal upper = reference.getParameter().getUpper();
            if (lower != null && upper != null && lower.compareTo(nominal) <= 0 && nominal.compareTo(upper) <= 0) {
                return new Span(lower, nominal, upper);
            }
        }
        return new Span(nominal, nominal, nominal);
    }

    /** The spans of all quantities, unless one of them is incomplete or no probability. */
    static Optional<List<Span>> ofProbabilities(List<Quantity> quantities) {
        List<Span> spans = new ArrayList<>();
        for (Quantity quantity : quantities) {
            Span span = of(quantity);
            if (span == null || !span.isProbability()) {
                return Optional.empty();
            }
            spans.add(span);
        }
        return Optional.of(spans);
    }

    static BigDecimal sum(List<Span> spans, Function<Span, BigDecimal> end) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Span span : spans) {
            sum = sum.add(end.apply(span));
        }
        return sum;
    }

    boolean isImprecise() {
        return lower.compareTo(upper) != 0;
    }

    boolean isProbability() {
        return lower.signum() >= 0 && upper.compareTo(BigDecimal.ONE) <= 0;
    }
}
