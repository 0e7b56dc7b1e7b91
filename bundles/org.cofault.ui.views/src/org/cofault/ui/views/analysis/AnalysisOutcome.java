package org.cofault.ui.views.analysis;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.report.internal.Mission;

/**
 * What the latest analysis of a model has found so far. It is immutable.
 *
 * @param results of the stages that have finished
 * @param absences why other stages have no results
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
        List<Problem> messages,
        Map<String, Location> declarations,
        boolean outOfDate) {
    /** How far the analysis has come. */
    public enum State {
        RUNNING,
        FINISHED,
        CANCELLED
    }

    /** @param refused false if there is simply nothing to compute for the model */
    public record Absence(String reason, boolean refused) {}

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
                location, question, newState, results, absences, messages, declarations, nowOutOfDate);
    }
}
