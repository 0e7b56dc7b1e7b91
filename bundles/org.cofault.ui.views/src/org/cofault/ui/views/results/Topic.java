package org.cofault.ui.views.results;

import java.util.List;
import java.util.Optional;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Results;
import org.cofault.analysis.Verdict;
import org.cofault.report.internal.Sequences;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.Stage;

/** The tabs of the Results view. */
enum Topic {
    SYSTEM("System", "How probably the top meets each demand", Stage.TOP, Stage.CURVE, Stage.BAND, Stage.REPAIR),
    LEVELS("Levels", "The probability of each level of the top", Stage.TOP),
    SEQUENCES("Sequences", "How often each sequence and end state of the event trees comes about", Stage.TOP),
    REQUIREMENTS("Requirements", "The verdict on each requirement, and its margin", Stage.REQUIREMENTS),
    DESIGN("Design", "The best values of the choices, and what more would buy", Stage.TOP),
    SWEEP("Sweep", "The answer for each combination of the values under Set", Stage.SWEEP),
    PARTS("Parts", "The probability of each level of each part and common-cause event", Stage.PARTS),
    IMPORTANCE("Importance", "How much the risk depends on each component and common-cause event", Stage.IMPORTANCE),
    DIAGNOSIS("Diagnosis", "What has probably failed, given that the demand is missed", Stage.DIAGNOSIS),
    GAINS(
            "Gains",
            "The share of the risk that goes, and the relative rise in reliability, when a common cause is localised",
            Stage.GAINS),
    REPAIR(
            "Repair",
            "Means such as the PFDavg and the PFH, and how often, how long and how far the demand is missed",
            Stage.REPAIR,
            Stage.CURVE),
    MTTF(
            "MTTF",
            "The mean time until the demand is first missed, and with repair the chance of that by the last time",
            Stage.MTTF),
    CUT_SETS(
            "Cut sets",
            "The smallest sets of failures that miss the demand: the likeliest, and their number",
            Stage.CUT_SETS),
    UNCERTAINTY(
            "Uncertainty",
            "The mean and the percentiles over the draws of the uncertain data",
            Stage.DRAWS,
            Stage.OUTCOME_DRAWS),
    VARIANCE("Variance", "Which uncertain data is most worth improving", Stage.DRAWS, Stage.OUTCOME_DRAWS);

    private final String title;
    private final String explanation;
    private final List<Stage> stages;

    /** @param stages the first is the one that it cannot do without */
    Topic(String title, String explanation, Stage... stages) {
        this.title = title;
        this.explanation = explanation;
        this.stages = List.of(stages);
    }

    String title() {
        return title;
    }

    String explanation() {
        return explanation;
    }

    Stage stage() {
        return stages.get(0);
    }

    /** All the results that it shows something of. */
    List<Results> inputs(AnalysisOutcome outcome) {
        return stages.stream().flatMap(stage -> outcome.of(stage).stream()).toList();
    }

    /** Whether it has results, or is waiting for some, or has to say why there are none. */
    boolean applies(AnalysisOutcome outcome) {
        Optional<Results> found = outcome.of(stage());
        if (found.isEmpty()) {
            return this != VARIANCE
                    && outcome.overview()
                            .filter(own -> own.stages().contains(stage()))
                            .isPresent();
        }
        Results results = found.get();
        return switch (this) {
            case SYSTEM -> !results.top().isEmpty();
            case LEVELS ->
                results.of(Measure.PROBABILITY).stream()
                        .anyMatch(result -> result.value().isPresent());
            case SEQUENCES -> !new Sequences(results).isEmpty();
            case DESIGN ->
                outcome.overview().filter(AnalysisOutcome.Overview::hasAim).isPresent();
            case PARTS ->
                results.all().stream()
                        .anyMatch(result -> !result.subject().name().equals(results.top()));
            case CUT_SETS ->
                results.of(Measure.CUT_SETS).stream()
                        .anyMatch(result -> result.value().isPresent());
            // A single source has all of the variance.
            case VARIANCE -> results.of(Measure.VARIANCE_SHARE).size() > 1;
            default -> !results.all().isEmpty() || this == REQUIREMENTS;
        };
    }

    /** Whether its tab gets a warning sign. */
    boolean warns(AnalysisOutcome outcome) {
        boolean missed = this == REQUIREMENTS
                && outcome.overview()
                        .filter(own -> !own.verdicts().stream().allMatch(Verdict::isMet))
                        .isPresent();
        return missed
                || outcome.absences().containsKey(stage())
                        && outcome.absences().get(stage()).refused();
    }
}
