package org.cofault.dsl.ide.live;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.dsl.ide.live.Figures.Figure;
import org.cofault.dsl.ide.live.Hint.Tone;
import org.cofault.dsl.ide.live.Hint.Topic;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Top;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Mission;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.Sequences;

/** The answer beside {@code top}: the measure that a report would open with. */
record TopHints(Solving solving) {
    List<Hint> all() throws AnalysisException {
        if (Systems.declared(solving.model(), Top.class).isEmpty()) {
            return List.of();
        }
        Results results;
        try {
            results = solving.analyse(solving.asking(Measure.RELIABILITY, Measure.UNRELIABILITY));
        } catch (AnalysisException refusal) {
            if (!refusal.problems().get(0).code().equals(Codes.NO_TIME)) {
                throw refusal;
            }
            return List.of(meanTime());
        }
        Outlook outlook = Outlook.of(solving.model(), results);
        boolean spans = Mission.of(results).time().orElse(1) > 0;
        boolean leadsWithMean =
                spans && outlook.leading().contains(Measure.MEAN_UNAVAILABILITY) && outlook.affordsMeans(results);
        return List.of((leadsWithMean ? mean(outlook) : Optional.<Hint>empty())
                .orElseGet(() -> probability(results, outlook)));
    }

    private Hint meanTime() throws AnalysisException {
        Results results = solving.analyse(solving.asking(Measure.MTTF));
        Result mean = Mission.result(results, Measure.MTTF);
        return hint(
                "MTTF",
                Figure.of(mean),
                "",
                mean,
                results,
                "The mean time until the demand is first missed. For probabilities, give a time in an analysis block.");
    }

    /** Empty if it has no value or is too slow, and then the value at the time stands in for it. */
    private Optional<Hint> mean(Outlook outlook) {
        Results results;
        try {
            results = solving.analyse(solving.asking(Measure.MEAN_UNAVAILABILITY));
        } catch (AnalysisException | CancellationException noMean) {
            return Optional.empty();
        }
        return Mission.of(results).known(results, Measure.MEAN_UNAVAILABILITY).map(mean -> {
            if (outlook.kind() == Outlook.Kind.SAFETY) {
                return hint("PFDavg", Figure.of(mean), "", mean, results, "The mean unavailability over that time.");
            }
            boolean yearly = mean.time().isEmpty() || ResultWords.isLongRun(mean.time());
            return hint(
                    "LOLE",
                    Figure.of(mean)
                            .times(yearly ? Sequences.HOURS_A_YEAR : mean.time().getAsDouble()),
                    yearly ? " h a year" : outlook.inHours() ? " h" : "",
                    mean,
                    results,
                    "The loss-of-load expectation: the mean time for which the top is below the demand.");
        });
    }

    /** A fault tree speaks of failure. So do bounds and values close to 1, whose digits would all be nines. */
    private Hint probability(Results results, Outlook outlook) {
        Result met = Mission.result(results, Measure.RELIABILITY);
        Result missed = Mission.result(results, Measure.UNRELIABILITY);
        boolean ofFailure = missed.subject().kind() == Result.Kind.GATE
                || ResultWords.isEnclosed(missed)
                || missed.value().orElse(0) > 0 && missed.value().orElse(0) < 1e-7;
        Result shown = ofFailure ? missed : met;
        String detail = shown.value().isEmpty()
                ? ""
                : "The " + ResultWords.name(Measure.RELIABILITY, results) + " is " + ResultWords.cell(met)
                        + ", and the "
                        + ResultWords.name(Measure.UNRELIABILITY, results) + " " + ResultWords.cell(missed) + "."
                        + (ResultWords.isEnclosed(missed)
                                ? " The model is too hard to solve exactly, but the brackets are sure to hold."
                                : "")
                        + (outlook.kind() == Outlook.Kind.SAFETY
                                ? " With periodic tests this is one point of a saw-tooth."
                                : "");
        return hint(ResultWords.name(shown.measure(), results), Figure.of(shown), "", shown, results, detail);
    }

    private Hint hint(String name, Figure figure, String unit, Result result, Results results, String detail) {
        return Hint.beside(
                Systems.declared(solving.model(), Top.class).get(0),
                Topic.TOP,
                name + " " + figure.text() + unit + Figures.circumstances(result, results),
                (detail + " " + result.note()).strip() + solving.pointValues(),
                figure.isKnown() ? Tone.RESULT : Tone.CAUTION);
    }
}
