package org.cofault.dsl.ide.live;

import java.math.RoundingMode;
import java.util.List;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Verdict;
import org.cofault.analysis.Verification;
import org.cofault.dsl.ide.live.Figures.Figure;
import org.cofault.dsl.ide.live.Hint.Tone;
import org.cofault.dsl.ide.live.Hint.Topic;
import org.cofault.model.mss.Requirement;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Requirements;

/** The verdict and the margin of each requirement, as {@code verify} gives them. */
final class RequirementHints {
    private RequirementHints() {}

    static List<Hint> all(Solving solving) throws AnalysisException {
        List<Requirement> written = Systems.declared(solving.model(), Requirement.class);
        if (written.isEmpty()) {
            return List.of();
        }
        Verification verification = solving.prepared().verify(solving.modest(), solving);
        return written.stream()
                .flatMap(requirement -> verification.verdicts().stream()
                        .filter(verdict -> verdict.requirement().equals(requirement.getName()))
                        .map(verdict -> Hint.beside(
                                requirement,
                                Topic.REQUIREMENTS,
                                label(verdict, verification.results()),
                                Requirements.sentence(verdict),
                                verdict.isMet() ? Tone.RESULT : Tone.CAUTION)))
                .toList();
    }

    /** The margin is that of the worse end of a range or an error, so the true one is no smaller. */
    private static String label(Verdict verdict, Results results) {
        Result worst = verdict.worst();
        String where = Figures.circumstances(worst, results);
        boolean sure = worst.range().isEmpty() && Figure.of(worst).exact();
        RoundingMode rounding =
                sure ? RoundingMode.HALF_EVEN : verdict.isMet() ? RoundingMode.FLOOR : RoundingMode.CEILING;
        String margin = Double.isNaN(verdict.margin()) ? "" : Figures.rounded(Math.abs(verdict.margin()), rounding);
        return switch (verdict.status()) {
            case MET -> "met, margin " + (sure ? "" : "at least ") + margin + where;
            case NOT_MET ->
                "not met, " + (verdict.margin() == 0 ? "at the limit" : "misses by " + (sure ? "" : "up to ") + margin)
                        + where;
            case UNDECIDED -> "undecided" + where;
        };
    }
}
