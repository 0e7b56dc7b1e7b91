package org.cofault.analysis.internal.dynamic;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.Question;
import org.cofault.analysis.internal.Row;
import org.cofault.transform.Refusal;

/** Repeats an analysis at other resolutions until it settles, or to tell how far the one asked for is off. */
public final class Refinement {
    private static final double SETTLED = 1e-6;
    private static final int MOST_STEPS = 4096;
    private static final int REFERENCE_STEPS = 128;

    private final Question question;
    private final ModuleLaws laws;
    private final Supplier<List<Row>> analysis;

    public Refinement(Question question, Supplier<List<Row>> analysis) {
        this.question = question;
        this.analysis = analysis;
        laws = question.moduleLaws();
    }

    public List<Row> rows() {
        OptionalInt intervals = question.request().intervals();
        return intervals.isPresent() ? asAsked(intervals.getAsInt()) : settled();
    }

    private List<Row> asAsked(int intervals) {
        double end = question.lastTime();
        Resolution asked = new Resolution(intervals, end, question.request().isStrict());
        List<Row> rows = at(asked);
        if (!laws.wasApproximate()) {
            return rows;
        }
        if (question.times().stream().anyMatch(time -> time > 0 && !asked.fits(time))) {
            question.note(
                    "off-grid",
                    "A time that is not the end of an interval gets " + intervals + " intervals of its own.",
                    question.model());
        }
        int steps = 4 * intervals <= REFERENCE_STEPS ? REFERENCE_STEPS : intervals / 2;
        try {
            return withErrors(rows, at(new Resolution(steps, Double.NaN, false)));
        } catch (Refusal | BadRequest noReference) {
            return rows.stream().map(row -> row.approximate(Double.NaN)).toList();
        } finally {
            laws.resolve(asked);
        }
    }

    private List<Row> settled() {
        Resolution resolution = new Resolution(
                laws.resolution().steps(), Double.NaN, question.request().isStrict());
        List<Row> rows = at(resolution);
        if (!laws.wasApproximate()) {
            return rows;
        }
        List<Row> best = null;
        while (resolution.steps() < MOST_STEPS
                && (best == null || !best.stream().allMatch(Refinement::hasSettled))) {
            Resolution finer = new Resolution(2 * resolution.steps(), Double.NaN, resolution.strict());
            try {
                List<Row> next = at(finer);
                best = withErrors(next, rows);
                rows = next;
                resolution = finer;
            } catch (Refusal tooHard) {
                if (best == null) {
                    throw tooHard;
                }
                break;
            }
        }
        laws.resolve(resolution);
        if (!best.stream().allMatch(Refinement::hasSettled)) {
            question.warn(
                    "not-settled",
                    "Some results still move in the sixth digit at " + resolution.steps() + " intervals, the most that"
                            + " could be solved. Mind their estimated errors.",
                    question.model());
        }
        return best;
    }

    private List<Row> at(Resolution resolution) {
        laws.resolve(resolution);
        return analysis.get();
    }

    private static boolean hasSettled(Row row) {
        return !(row.estimatedError() > SETTLED * Math.abs(row.number()) + 1e-14 * (row.rest() >= 0 ? 0 : 1));
    }

    private static List<Row> withErrors(List<Row> rows, List<Row> others) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> {
                    Row row = rows.get(i);
                    double gap = row.number() == others.get(i).number()
                            ? 0
                            : Math.abs(row.number() - others.get(i).number());
                    return row.approximate(gap + row.error().orElse(0));
                })
                .toList();
    }
}
