package org.cofault.ui.views.analysis;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.report.internal.ResultWords;

/** The latest probabilities of a part, as text for a hover. */
public final class LevelHovers {
    private static final int MOST_LEVELS = 8;

    private LevelHovers() {}

    public static Optional<String> of(URI location, String name) {
        return LatestResults.of(location).flatMap(outcome -> describe(outcome, outcome.levelsOf(name)));
    }

    private static Optional<String> describe(AnalysisOutcome outcome, List<Result> levels) {
        if (levels.isEmpty()) {
            return Optional.empty();
        }
        Results parts = outcome.of(Stage.PARTS).orElseThrow();
        List<String> lines = new ArrayList<>();
        lines.add("Probability" + ResultWords.circumstances(levels.get(0))
                + (outcome.outOfDate() ? " (out of date)" : ""));
        for (Result result : levels.subList(0, Math.min(levels.size(), MOST_LEVELS))) {
            lines.add((result.subject().kind() == Result.Kind.EVENT ? "" : "level ") + ResultWords.level(result) + ": "
                    + ResultWords.cell(result));
        }
        if (levels.size() > MOST_LEVELS) {
            lines.add("The Results view has all " + levels.size() + " levels.");
        }
        lines.addAll(ResultWords.assumptions(parts.request()));
        lines.addAll(ResultWords.signs(parts));
        return Optional.of(String.join("\n", lines));
    }
}
