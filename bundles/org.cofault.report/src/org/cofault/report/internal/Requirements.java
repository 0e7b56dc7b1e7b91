package org.cofault.report.internal;

import java.math.RoundingMode;
import java.util.List;
import org.cofault.analysis.Result;
import org.cofault.analysis.Verdict;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;

/** The verdicts on the requirements of a design, in words. */
public record Requirements(List<Verdict> verdicts) {
    private static final int MARGIN_DIGITS = 4;

    /** One sentence. */
    public String answer() {
        if (verdicts.isEmpty()) {
            return "The system states no requirements, so there is nothing to verify.";
        }
        if (verdicts.stream().allMatch(Verdict::isMet)) {
            return switch (verdicts.size()) {
                case 1 -> "The requirement is met.";
                case 2 -> "Both requirements are met.";
                default -> "All " + verdicts.size() + " requirements are met.";
            };
        }
        long missed = count(Verdict.Status.NOT_MET);
        long open = count(Verdict.Status.UNDECIDED);
        if (verdicts.size() == 1) {
            return "The requirement is " + word(verdicts.get(0)) + ".";
        }
        String undecided = open + (open == 1 ? " is" : " are") + " undecided";
        return "Of " + verdicts.size() + " requirements, "
                + (missed == 0
                        ? undecided
                        : missed + (missed == 1 ? " is" : " are") + " not met" + (open == 0 ? "" : " and " + undecided))
                + ".";
    }

    /** A sentence for each that is not met or undecided. */
    public List<String> misses() {
        return verdicts.stream()
                .filter(verdict -> !verdict.isMet())
                .map(Requirements::sentence)
                .toList();
    }

    /** The same, as warnings at the requirements. */
    public List<Problem> problems() {
        return verdicts.stream()
                .filter(verdict -> !verdict.isMet())
                .map(verdict -> new Problem(Severity.WARNING, Codes.NOT_MET, sentence(verdict), verdict.location()))
                .toList();
    }

    public Grid table() {
        return new Grid(
                "Requirements, each where it stands worst",
                List.of("Requirement", "Verdict", "Quantity", "Value", "Limit", "Margin", "Time", "Demand"),
                verdicts.stream()
                        .map(verdict -> List.of(
                                Cell.key(verdict.requirement()),
                                Cell.remark(word(verdict)),
                                Cell.key(verdict.quantity()),
                                Cell.of(verdict.worst()),
                                Cell.remark(limit(verdict)),
                                Cell.derived(margin(verdict.margin()), verdict.margin(), List.of(verdict.worst())),
                                Cell.time(verdict.worst()).asRemark(),
                                Cell.demand(verdict.worst()).asRemark()))
                        .toList());
    }

    public static String sentence(Verdict verdict) {
        Result worst = verdict.worst();
        String opening = "'" + verdict.requirement() + "' is " + word(verdict) + ": " + verdict.quantity();
        String where = ResultWords.circumstances(worst);
        if (worst.value().isEmpty() && worst.range().isEmpty()) {
            return (opening + " has no value" + where + ". " + worst.note()).strip();
        }
        String fact = opening + " is " + ResultWords.cell(worst) + where + ", and must be " + limit(verdict) + ".";
        return switch (verdict.status()) {
            case MET -> fact;
            case NOT_MET ->
                fact
                        + (verdict.margin() == 0
                                ? " It is at the limit."
                                : " It misses by " + (worst.range().isPresent() ? "up to " : "")
                                        + margin(-verdict.margin()) + ".");
            case UNDECIDED ->
                fact
                        + (Double.isNaN(verdict.margin())
                                ? " Its error is not known."
                                : worst.range().isPresent()
                                        ? " Its range straddles the limit."
                                        : worst.accuracy() == Result.Accuracy.EXACT
                                                ? " The imprecise parameters allow either side of the limit."
                                                : " Its error straddles the limit.");
        };
    }

    private long count(Verdict.Status status) {
        return verdicts.stream().filter(verdict -> verdict.status() == status).count();
    }

    private static String word(Verdict verdict) {
        return Numbers.id(verdict.status()).replace('-', ' ');
    }

    private static String limit(Verdict verdict) {
        return verdict.relation() + " " + Numbers.rounded(verdict.limit(), 15, RoundingMode.HALF_EVEN);
    }

    private static String margin(double margin) {
        return Double.isNaN(margin) ? "-" : Numbers.rounded(margin, MARGIN_DIGITS, RoundingMode.HALF_EVEN);
    }
}
