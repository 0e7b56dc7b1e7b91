package org.cofault.analysis.internal.dynamic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.solver.interval.Grid;
import org.cofault.solver.quadrature.Quadrature;
import org.cofault.transform.Refusal;

/** Repeats an analysis at finer resolutions until it settles, or to tell how far the one asked for is off. */
public final class Refinement {
    private static final double SETTLED = 1e-6;
    private static final double ROUNDING = 1e-11;
    private static final double NOISE_OF_DIFFERENCES = 1e-14;
    private static final int MOST_STEPS = 4096;
    /** Where a life is shorter than an interval, errors only halve as the work quadruples. */
    private static final int MOST_UNRESOLVED_STEPS = 1024;

    private final AnalysisRun run;
    private final ModuleLaws laws;
    private final Supplier<List<ResultRow>> analysis;
    private Resolution reached;

    public Refinement(AnalysisRun run, ModuleLaws laws, Supplier<List<ResultRow>> analysis) {
        this.run = run;
        this.analysis = analysis;
        this.laws = laws;
    }

    public List<ResultRow> rows() {
        Request request = run.request();
        if (request.intervals().isEmpty() && !request.isStrict()) {
            return warnedOf(settled(Resolution.COARSEST));
        }
        Grid.Rule rule = request.isStrict() ? Grid.Rule.STRICT : Grid.Rule.MIDDLE;
        List<ResultRow> rows = request.intervals().isPresent()
                ? asAsked(new Resolution(
                        request.intervals().getAsInt(), true, run.plan().lastTime(), rule))
                : settled(new Resolution(Resolution.COARSEST.steps(), true, Double.NaN, rule));
        return laws.wasApproximate() ? judged(rows) : rows;
    }

    private List<ResultRow> asAsked(Resolution asked) {
        List<ResultRow> rows = at(asked);
        reached = asked;
        if (laws.wasApproximate() && run.plan().times().stream().anyMatch(time -> time > 0 && !asked.fits(time))) {
            run.remarks()
                    .note(
                            Codes.OFF_GRID,
                            "A time that is not the end of an interval gets " + asked.steps()
                                    + " intervals of its own.",
                            run.model());
        }
        return rows;
    }

    /** Equal intervals can agree with each other and all be wrong, so they are held against the default engines. */
    private List<ResultRow> judged(List<ResultRow> rows) {
        Resolution asked = reached;
        try {
            List<ResultRow> best = settled(Resolution.COARSEST);
            return withErrors(rows, i -> gap(rows.get(i), best.get(i)) + ownError(best.get(i)));
        } catch (Refusal | BadRequest noReference) {
            return withErrors(rows, i -> Double.NaN);
        } finally {
            laws.resolve(asked);
        }
    }

    private List<ResultRow> settled(Resolution first) {
        reached = first;
        List<List<ResultRow>> levels = new ArrayList<>(List.of(at(first)));
        if (!laws.wasApproximate()) {
            return levels.get(0);
        }
        boolean resolved = laws.resolvedEveryLife();
        boolean done = false;
        while (!done && reached.steps() < (resolved ? MOST_STEPS : MOST_UNRESOLVED_STEPS)) {
            Resolution finer = reached.withSteps(2 * reached.steps());
            try {
                levels.add(0, at(finer));
            } catch (Refusal tooHard) {
                if (levels.size() == 1) {
                    throw tooHard;
                }
                break;
            }
            reached = finer;
            resolved = laws.resolvedEveryLife();
            done = resolved
                    && levels.size() > 2
                    && compared(levels, Refinement::gapOfValues).stream().allMatch(Refinement::hasSettled);
        }
        List<ResultRow> rows =
                resolved ? compared(levels, Refinement::gap) : bracketed(compared(levels, Refinement::gap));
        laws.resolve(reached);
        return rows;
    }

    /** Two levels can agree by chance, so the one before them counts too. The finest comes first. */
    private static List<ResultRow> compared(
            List<List<ResultRow>> levels, ToDoubleBiFunction<ResultRow, ResultRow> gap) {
        List<ResultRow> rows = levels.get(0);
        return withErrors(rows, i -> {
            ResultRow row = rows.get(i);
            double last = gap.applyAsDouble(row, levels.get(1).get(i));
            double before = levels.size() > 2
                    ? gap.applyAsDouble(levels.get(1).get(i), levels.get(2).get(i))
                    : 0;
            return Math.max(2 * last, before / 8) + ownError(row) + floor(row, last > 0);
        });
    }

    /** Adds how far the results move when all that happens within an interval is decided one way or the other. */
    private List<ResultRow> bracketed(List<ResultRow> rows) {
        Resolution coarser = reached.withSteps(reached.steps() / 2);
        List<List<ResultRow>> extremes = Grid.Rule.EXTREMES.stream()
                .map(rule -> at(coarser.withRule(rule)))
                .toList();
        return withErrors(
                rows,
                i -> rows.get(i).estimatedError()
                        + extremes.stream()
                                .mapToDouble(extreme -> gap(rows.get(i), extreme.get(i)))
                                .max()
                                .orElseThrow());
    }

    private List<ResultRow> warnedOf(List<ResultRow> rows) {
        if (reached != Resolution.COARSEST && !rows.stream().allMatch(Refinement::hasSettled)) {
            run.remarks()
                    .warn(
                            Codes.NOT_SETTLED,
                            "Some results are not sure to six digits at the finest resolution that could be solved.",
                            Advice.ofEngines("Mind their estimated errors, or compare with %s.", "simulation"),
                            run.model());
        }
        return rows;
    }

    private List<ResultRow> at(Resolution resolution) {
        laws.resolve(resolution);
        return analysis.get();
    }

    private static boolean hasSettled(ResultRow row) {
        double noise = row.rest() >= 0 ? 2 * Quadrature.NEGLECTED : NOISE_OF_DIFFERENCES;
        return !(row.estimatedError() > SETTLED * Math.abs(row.number()) + noise);
    }

    /** What no comparison shows: rounding, and the far tails that quadrature drops. */
    private static double floor(ResultRow row, boolean moved) {
        if (!Double.isFinite(row.number()) || row.key().time() == 0) {
            return 0;
        }
        double size = row.rest() >= 0 ? Math.min(row.number(), row.rest()) : Math.abs(row.number());
        return (moved ? ROUNDING * size + Math.ulp(row.number()) : 0) + (moved || size == 0 ? Quadrature.NEGLECTED : 0);
    }

    /** NaN if the row is approximate by an unknown amount. */
    private static double ownError(ResultRow row) {
        return row.accuracy() == Result.Accuracy.APPROXIMATE ? row.estimatedError() : 0;
    }

    private static double gap(ResultRow row, ResultRow other) {
        if (row.limits() == null || other.limits() == null) {
            return gapOfValues(row, other);
        }
        double ends = Math.max(
                distance(row.limits().lower(), other.limits().lower()),
                distance(row.limits().upper(), other.limits().upper()));
        return Math.max(gapOfValues(row, other), ends);
    }

    private static double gapOfValues(ResultRow row, ResultRow other) {
        return distance(row.number(), other.number());
    }

    private static double distance(double one, double other) {
        return one == other ? 0 : Math.abs(one - other);
    }

    private static List<ResultRow> withErrors(List<ResultRow> rows, IntToDoubleFunction error) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).approximate(error.applyAsDouble(i)))
                .toList();
    }
}
