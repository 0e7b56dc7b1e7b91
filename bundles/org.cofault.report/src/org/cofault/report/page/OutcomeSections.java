package org.cofault.report.page;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.report.chart.Charts;
import org.cofault.report.diagram.EventTrees;
import org.cofault.report.diagram.SceneSvg;
import org.cofault.report.internal.FailureGrids;
import org.cofault.report.internal.Grids;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.SequenceGrids;
import org.cofault.report.internal.Sequences;

/** The sections about the event trees. */
final class OutcomeSections {
    private OutcomeSections() {}

    static void eventTrees(Html html, Review review) {
        if (new Sequences(review.main).isEmpty()) {
            return;
        }
        boolean hourly = review.outlook.hourlyFrequencies();
        List<Result> ofMission = review.main.all().stream()
                .filter(result -> result.time().equals(review.mission.time()))
                .toList();
        html.markup("<figure class=\"wide\">\n"
                + SceneSvg.inline(
                        EventTrees.of(review.instance, ofMission), "Event trees of " + review.instance.getName())
                + "</figure>\n");
        html.chart(() -> Charts.sequences(review.main, hourly));
        SequenceGrids.of(ofMission, hourly).forEach(grid -> html.table(grid, Page.MOST_ROWS));
        html.chart(() -> Charts.consequences(review.main, hourly));
        if (review.main.times().size() > 1) {
            html.table(
                    SequenceGrids.overTime(review.main, review.outcome.map(Review.Outcome::name), hourly),
                    Page.MOST_TIME_ROWS);
        }
    }

    /** What leads to one sequence or end state. */
    static void contributors(Html html, Review review, Review.Outcome outcome) {
        Html body = new Html();
        outcome.importance().ifPresent(results -> {
            body.chart(() -> Charts.importance(results, review.mission.time(), Optional.empty()));
            Set<Result.Subject> idle = results.of(Measure.BIRNBAUM).stream()
                    .filter(result -> !Sequences.mayHappen(result))
                    .map(Result::subject)
                    .collect(Collectors.toCollection(HashSet::new));
            // Under a priority gate, a part that changes nothing by failing at once may still matter.
            results.of(Measure.FUSSELL_VESELY).stream()
                    .filter(Sequences::mayHappen)
                    .map(Result::subject)
                    .forEach(idle::remove);
            new Grids(results).importanceWithout(idle).forEach(grid -> body.table(grid, Page.MOST_ROWS));
            if (!idle.isEmpty()) {
                body.element(
                        "p class=\"aside\"",
                        "Left out, since their failure changes nothing: " + idle.size() + " of "
                                + results.of(Measure.BIRNBAUM).size() + " subjects.");
            }
        });
        if (!body.isEmpty()) {
            body.element(
                    "p class=\"aside\"",
                    "Fussell-Vesely is the share of the frequency that goes if the subject never fails. Birnbaum is"
                            + " the frequency with it failed minus the frequency with it perfect. Both are negative"
                            + " for a part that has to work on the way. RAW is the factor by which its failure"
                            + " raises the frequency, and RRW the factor by which its perfection lowers it.");
        }
        outcome.shares()
                .ifPresent(results -> new Grids(results).gains().forEach(grid -> body.table(grid, Page.MOST_ROWS)));
        outcome.cutSets().ifPresent(results -> new Grids(results).cutSets().forEach(body::table));
        outcome.diagnosis().ifPresent(results -> FailureGrids.diagnosis(results)
                .forEach(grid -> body.table(grid, Page.MOST_ROWS)));
        if (!body.isEmpty()) {
            String choice = review.asked.sequence().isPresent()
                    ? "."
                    : ", the outcome that carries most of the risk as far as the model tells. Choose another"
                            + " sequence or end state with --sequence.";
            html.element(
                            "p",
                            "This section is about " + outcome.name() + choice
                                    + (review.outlook.hourlyFrequencies() ? " " + ResultWords.PER_HOUR : ""))
                    .markup(body.toString());
        }
    }
}
