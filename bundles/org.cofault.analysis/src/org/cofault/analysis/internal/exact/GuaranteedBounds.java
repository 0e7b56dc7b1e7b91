package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.Result.Basis;
import org.cofault.analysis.Result.Range;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.Answer;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.Parameter;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.exact.CompiledQuery;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.Refusal;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.modules.StaticModules;
import org.cofault.transform.numbers.Valuation;

/** Gives guaranteed bounds on reliability for a structure that is too hard to solve exactly. */
final class GuaranteedBounds {

    /** Bounds that are further apart, as a share of the lower one, are no answer. */
    private static final double WIDEST = 0.1;

    /** Bounds this close are not worth a long try for the exact value that will probably fail. */
    private static final double NARROW = 0.001;

    /** Covers the rounding of the sums, which have no terms below 0. */
    private static final double ROUNDING = 1e-10;

    private static final double NEGLIGIBLE = 1e-7;

    private final AnalysisRun run;
    private final DerivedModel derived;
    private final SolverModel model;
    private boolean sought;

    /** Null if even rough bounds need too much memory. */
    private Answer found;

    GuaranteedBounds(AnalysisRun run, DerivedModel derived) {
        this.run = run;
        this.derived = derived;
        model = derived.model();
    }

    /** Takes the refusal of the exact engines, which stands if the bounds do not help. */
    Answer answer(Refusal tooHard) {
        if (!tooHard.finding().code().equals(Codes.TOO_HARD) || !applies() || widest().isEmpty()) {
            throw tooHard;
        }
        ResultRow widest = widest().orElseThrow();
        if (width(widest) > WIDEST) {
            throw withRoughBounds(tooHard.finding(), widest);
        }
        run.remarks()
                .warn(
                        Codes.BOUNDS_ONLY,
                        tooHard.finding().statement() + " Only the reliability and unreliability of the top are given"
                                + (width(widest) > 0 ? ", within guaranteed bounds." : "."),
                        tooHard.finding().element());
        return found;
    }

    boolean areNarrow() {
        return widest().filter(row -> width(row) <= NARROW).isPresent();
    }

    private Optional<ResultRow> widest() {
        if (!sought) {
            sought = true;
            Evolution[] evolutions = model.evolutions(Valuation.NOMINAL);
            found = compile(derived.weights(evolutions, run.plan().lastTime()))
                    .map(compiled -> evaluate(compiled, evolutions))
                    .orElse(null);
        }
        return found == null
                ? Optional.empty()
                : found.rows().stream().max(Comparator.comparingDouble(GuaranteedBounds::width));
    }

    private Answer evaluate(CompiledQuery compiled, Evolution[] evolutions) {
        long[] levels = compiled.levels(model.top());
        List<BigDecimal> demands = run.plan().statedDemands().isEmpty()
                ? List.of(derived.leastDemand())
                : run.plan().statedDemands();
        List<ResultRow> rows = new ArrayList<>();
        for (double time : run.plan().moments()) {
            double[] top = compiled.evaluate(derived.weights(evolutions, time), run.monitor())
                    .top();
            demands.forEach(demand -> rows.addAll(rows(levels, top, time, demand)));
        }
        rows.removeIf(row -> !run.plan().asks(row.measure()));
        return new Answer(demands, rows, Compilation.staticModules(compiled, model));
    }

    boolean applies() {
        return run.request().engine() == Engine.AUTO
                && Measure.with(Trait.ENCLOSED).containsAll(run.request().measures())
                && !run.plan().hasEvidence()
                && model.modules().isEmpty()
                && model.patterns().isEmpty()
                && run.plan().load().isEmpty()
                && !run.plan().times().contains(Double.POSITIVE_INFINITY)
                && !hasImpreciseParameters();
    }

    private boolean hasImpreciseParameters() {
        return run.request().isBounded()
                && Systems.declared(run.model(), Parameter.class).stream().anyMatch(Trends::isImprecise);
    }

    private Optional<CompiledQuery> compile(double[][] weights) {
        Budget budget = new Budget(run.budget().limit(), run.monitor());
        return derived.solving(() -> {
            try {
                return Optional.of(CompiledQuery.enclosing(
                        model.network(),
                        model.top(),
                        weights,
                        new StaticModules(model, Optional.empty()),
                        NEGLIGIBLE,
                        budget));
            } catch (LimitException stillTooHard) {
                return Optional.empty();
            }
        });
    }

    private List<ResultRow> rows(long[] levels, double[] top, double time, BigDecimal demand) {
        int firstKnown = levels[0] == Circuit.UNKNOWN ? 1 : 0;
        int firstMeeting = derived.levelsMissing(levels, demand);
        double unknown = Vectors.sum(top, 0, firstKnown);
        double missed = Vectors.sum(top, firstKnown, firstMeeting);
        double met = Vectors.sum(top, firstMeeting, top.length);
        return List.of(
                row(Measure.RELIABILITY, time, demand, met, missed, unknown),
                row(Measure.UNRELIABILITY, time, demand, missed, met, unknown));
    }

    private ResultRow row(Measure measure, double time, BigDecimal demand, double own, double other, double unknown) {
        ResultRow middle = new ResultRow.Key(measure, Subjects.of(run.plan().top()), null, time, demand)
                .probability(own + unknown / 2, other + unknown / 2, "");
        // The rounding of a sum near 1 may exceed the whole of the other side, so the smaller side sets both ends.
        double smaller = Math.min(own, other);
        double low = smaller * (1 - ROUNDING);
        double high = Math.min(1, (smaller + unknown) * (1 + ROUNDING));
        Range range = own <= other
                ? new Range(low, high, Basis.GUARANTEED)
                : new Range(Math.max(0, Math.nextDown(1 - high)), Math.min(1, Math.nextUp(1 - low)), Basis.GUARANTEED);
        return unknown == 0
                ? middle
                : middle.approximate(unknown / 2 + ROUNDING * high + Math.ulp(own))
                        .within(range);
    }

    /** Measured against the rarer side, since 0.999 and 0.99999 are far apart. */
    private static double width(ResultRow row) {
        double half = row.error().orElse(0);
        return half == 0 ? 0 : 2 * half / Math.max(0, Math.min(row.number(), row.rest()) - half);
    }

    private Refusal withRoughBounds(Finding finding, ResultRow row) {
        double missed = row.measure() == Measure.UNRELIABILITY ? row.number() : row.rest();
        double half = row.estimatedError();
        String when = row.time().isEmpty()
                ? ""
                : " and time " + Systems.text(BigDecimal.valueOf(row.key().time()));

        return new Refusal(
                finding.severity(),
                finding.code(),
                finding.statement() + " At demand " + Systems.text(row.key().demand()) + when
                        + " the unreliability is between " + rounded(Math.max(0, missed - half), RoundingMode.DOWN)
                        + " and " + rounded(Math.min(1, missed + half), RoundingMode.UP) + ".",
                finding.advice(),
                finding.element());
    }

    private static String rounded(double value, RoundingMode mode) {
        return new BigDecimal(value, new MathContext(2, mode))
                .stripTrailingZeros()
                .toString()
                .toLowerCase(Locale.ROOT);
    }
}
