package org.cofault.ui.views.results;

import java.net.URI;
import java.util.Optional;
import org.cofault.analysis.Results;
import org.cofault.report.internal.ResultWords;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.Locations;
import org.eclipse.ui.ISharedImages;

/** The line above the results: whose they are, what they assume and whether they still hold. */
final class Headline {
    private Headline() {}

    static String of(URI location, Optional<AnalysisOutcome> latest) {
        if (location == null) {
            return "Open or select a model, then choose Analyse (F9).";
        }
        String file = Locations.fileName(location);
        return latest.map(outcome -> (outcome.outOfDate() ? "Out of date: analyse again (F9). " : "")
                        + state(file, outcome)
                        + evidence(outcome))
                .orElse(file + " has not been analysed. Choose Analyse (F9).");
    }

    /** The name of a shared image, if the outcome calls for attention. */
    static Optional<String> image(AnalysisOutcome outcome) {
        if (outcome.state() == AnalysisOutcome.State.FINISHED
                && outcome.results().isEmpty()) {
            return Optional.of(ISharedImages.IMG_OBJS_ERROR_TSK);
        }
        return outcome.outOfDate() || outcome.state() == AnalysisOutcome.State.CANCELLED
                ? Optional.of(ISharedImages.IMG_OBJS_WARN_TSK)
                : Optional.empty();
    }

    private static String state(String file, AnalysisOutcome outcome) {
        return switch (outcome.state()) {
            case RUNNING -> "Analysing " + file + "…";
            case CANCELLED -> "The analysis of " + file + " was cancelled.";
            case FINISHED -> outcome.results().isEmpty() ? file + " cannot be analysed." : "Results of " + file + ".";
        };
    }

    private static String evidence(AnalysisOutcome outcome) {
        return outcome.results().values().stream()
                .findAny()
                .map(Results::request)
                .filter(request -> !request.evidence().isEmpty())
                .map(request -> " " + ResultWords.given(request) + ".")
                .orElse("");
    }
}
