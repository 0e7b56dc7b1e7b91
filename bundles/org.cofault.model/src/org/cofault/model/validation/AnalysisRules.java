package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Limits;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.TimeRange;
import org.cofault.model.mss.Top;

/** A system has one top and at most one analysis, with sensible times and demands. */
record AnalysisRules(Findings findings) {
    void check(Elements elements) {
        List<Top> tops = elements.of(Top.class);
        if (tops.isEmpty() && elements.of(Initiator.class).isEmpty()) {
            findings.error(
                    Codes.NO_TOP,
                    "The system has no top.",
                    "Add 'top' and the name of the part whose level is that of the system.",
                    elements.model());
        }
        tops.stream()
                .skip(1)
                .forEach(top -> findings.error(Codes.DUPLICATE_TOP, "The system already has a top.", "Keep one.", top));
        List<Analysis> analyses = elements.of(Analysis.class);
        for (Analysis analysis : analyses) {
            if (analysis != analyses.get(0)) {
                findings.error(
                        Codes.DUPLICATE_ANALYSIS, "The system already has an analysis.", "Merge the two.", analysis);
            }
            checkDemands(analysis);
            if (tops.isEmpty()
                    && !elements.of(Initiator.class).isEmpty()
                    && (!analysis.getDemands().isEmpty() || analysis.getDemandPart() != null)) {
                findings.error(
                        Codes.NO_TOP,
                        "A demand is for the top, and the system has none.",
                        "Remove the demand, or add a top.",
                        analysis);
            }
            if (analysis.getDemandPart() != null
                    && tops.stream()
                            .anyMatch(top ->
                                    top.getPart() == analysis.getDemandPart().getPart())) {
                findings.error(
                        Codes.DEMAND_RANGE,
                        "The top cannot be its own demand.",
                        "Name the part that stands for the load.",
                        analysis.getDemandPart());
            }
            checkTimes(analysis);
        }
    }

    private void checkDemands(Analysis analysis) {
        for (int i = 0; i < analysis.getDemands().size(); i++) {
            BigDecimal demand = analysis.getDemands().get(i);
            if (demand != null && demand.signum() <= 0) {
                String message = "A demand must be above 0, not " + number(demand) + ".";
                findings.add(new Finding(
                        Severity.ERROR, Codes.DEMAND_RANGE, message, analysis, Literals.ANALYSIS__DEMANDS, i));
            }
        }
    }

    private void checkTimes(Analysis analysis) {
        BigDecimal count = BigDecimal.ZERO;
        for (TimeRange range : analysis.getTimes()) {
            count = count.add(checkAndCount(range));
            if (count.compareTo(BigDecimal.valueOf(Limits.TIMES)) > 0) {
                String message = "The analysis asks for more than " + Limits.TIMES + " times. Take a longer step.";
                findings.add(new Finding(Severity.LIMIT, Codes.TOO_MANY_TIMES, message, range));
                return;
            }
        }
    }

    private BigDecimal checkAndCount(TimeRange range) {
        BigDecimal start = range.getStart();
        BigDecimal end = range.getEnd();
        BigDecimal step = range.getStep();
        if (start != null && start.signum() < 0) {
            findings.error(Codes.TIME_RANGE, "A time must be 0 or more, not " + number(start) + ".", range);
        } else if (start == null || end == null || step == null) {
            return BigDecimal.ONE;
        } else if (step.signum() <= 0) {
            findings.error(
                    Codes.TIME_RANGE,
                    "A step must be above 0, not " + number(step) + ".",
                    range,
                    Literals.TIME_RANGE__STEP);
        } else if (end.compareTo(start) < 0) {
            findings.error(
                    Codes.TIME_RANGE,
                    "The range ends at " + number(end) + ", before its start at " + number(start) + ".",
                    "Swap them.",
                    range,
                    Literals.TIME_RANGE__END);
        } else {
            return end.subtract(start).divide(step, 0, RoundingMode.FLOOR).add(BigDecimal.ONE);
        }
        return BigDecimal.ZERO;
    }
}
