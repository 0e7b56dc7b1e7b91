package org.cofault.ui.views.analysis;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Verdict;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.report.internal.JoinedResults;
import org.cofault.report.internal.Mission;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.SweptCases;

/**
 * What the latest analysis of a model has found so far. It is immutable.
 *
 * @param results of the stages that have finished
 * @param absences why other stages have no results
 * @param overview empty until the top has been solved
 * @param messages faults, refusals, warnings and notes, the gravest first
 * @param declarations where each name is declared
 * @param outOfDate whether the model or the question has changed since
 */
public record AnalysisOutcome(
        URI location,
        TypedRequest question,
        State state,
        Map<Stage, Results> results,
        Map<Stage, Absence> absences,
        Optional<Overview> overview,
        List<Problem> messages,
        Map<String, Location> declarations,
        boolean outOfDate) {
    /** How far the analysis has come. */
    public enum State {
        RUNNING,
        FINISHED,
        CANCELLED
    }

    /** @param refused false if it was not tried */
    public record Absence(String reason, boolean refused) {}

    /**
     * What the results alone do not tell.
     *
     * @param stages those that apply to the model
     * @param outcome the sequence or end state with most risk
     * @param sweep empty until the sweep has ended
     */
    public record Overview(
            Outlook outlook,
            Set<Stage> stages,
            boolean hasAim,
            Optional<String> outcome,
            List<Verdict> verdicts,
            Optional<SweptCases> sweep) {}

    /** Copies the collections. */
    public AnalysisOutcome {
        results = Map.copyOf(results);
        absences = Map.copyOf(absences);
        messages = List.copyOf(messages);
        declarations = Map.copyOf(declarations);
    }

    public Optional<Results> of(Stage stage) {
        return Optional.ofNullable(results.get(stage));
    }

    /** The results of the top, with those of repair once they are there. */
    public Optional<Results> answer() {
        return of(Stage.TOP).map(top -> of(Stage.REPAIR)
                .map(repair -> JoinedResults.of(top, repair, Measure.with(Measure.Trait.OF_REPAIR)))
                .orElse(top));
    }

    /** The Fussell-Vesely importance by name, from 0 to 1, at the last time and the lowest demand. */
    public Map<String, Double> shading() {
        Map<String, Double> shading = new HashMap<>();
        of(Stage.IMPORTANCE).ifPresent(importance -> {
            for (Result result : importance.of(Measure.FUSSELL_VESELY)) {
                if (Mission.isAt(result, importance.demands().stream().findFirst())) {
                    result.value()
                            .ifPresent(value -> shading.put(result.subject().name(), Math.max(0, Math.min(1, value))));
                }
            }
        });
        return shading;
    }

    /** The probability of each level of a part or common-cause event at the last time; empty if it is not known. */
    public List<Result> levelsOf(String name) {
        return of(Stage.PARTS).stream()
                .flatMap(parts -> parts.all().stream())
                .filter(result -> result.subject().name().equals(name))
                .toList();
    }

    AnalysisOutcome with(State newState, boolean nowOutOfDate) {
        return new AnalysisOutcome(
                location, question, newState, results, absences, overview, messages, declarations, nowOutOfDate);
    }
}
