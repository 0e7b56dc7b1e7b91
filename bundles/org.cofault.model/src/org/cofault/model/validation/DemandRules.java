package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.number;
import static org.cofault.model.validation.Wording.quoted;

import java.math.BigDecimal;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Top;

/** Warns of a demand that is above a bound on the top's level. */
record DemandRules(Findings findings) {
    void check(Elements elements, Structure structure, BigDecimal[] bounds) {
        Top top = elements.of(Top.class).get(0);
        BigDecimal best = bounds[structure.of(top.getPart()).position];
        String fact = "The top " + quoted(top.getPart()) + " is never above level " + number(best);
        if (best.signum() == 0) {
            findings.warning(Codes.DEMAND_UNREACHABLE, fact + ", so it meets no demand.", "Check the levels.", top);
            return;
        }
        for (Analysis analysis : elements.of(Analysis.class)) {
            for (int i = 0; i < analysis.getDemands().size(); i++) {
                BigDecimal demand = analysis.getDemands().get(i);
                if (demand.compareTo(best) > 0) {
                    String message = fact + ", so it cannot meet a demand of " + number(demand) + ".";
                    findings.add(new Finding(
                                    Severity.WARNING,
                                    Codes.DEMAND_UNREACHABLE,
                                    message,
                                    analysis,
                                    Literals.ANALYSIS__DEMANDS,
                                    i)
                            .withAdvice(Advice.of("Lower the demand or check the levels.")));
                }
            }
        }
    }
}
