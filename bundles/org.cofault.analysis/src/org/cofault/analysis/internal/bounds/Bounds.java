package org.cofault.analysis.internal.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Family;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.Result.Basis;
import org.cofault.analysis.Result.Range;
import org.cofault.analysis.internal.AnalysisPlan;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Parameter;
import org.cofault.solver.search.BoxSearch;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.numbers.Valuation;

/** Gives each row its range over the imprecise parameters: by monotonicity where that holds, and else by search. */
public final class Bounds {

    /** The work that one search may take, in multiplications, and the cost of things in that unit. */
    private static final double EFFORT = 4e9;

    private static final int WORK_PER_ROW = 500;
    private static final int WORK_PER_DECLARATION = 300;
    private static final int EVALUATIONS_PER_INTEGRAL = 1000;
    private static final int FEWEST_EVALUATIONS = 64;
    private static final int MOST_EVALUATIONS = 40_000;

    private final AnalysisRun run;
    private final Coherence coherence;
    private final ParameterEffects effects;
    private final List<Parameter> parameters;
    private final LongSupplier work;

    public Bounds(AnalysisRun run, Coherence coherence, LongSupplier work) {
        this.run = run;
        this.coherence = coherence;
        effects = new ParameterEffects(run);
        parameters = effects.parameters();
        this.work = work;
    }

    public boolean apply() {
        return !parameters.isEmpty() && run.request().isBounded() && run.plan().draws() == 0;
    }

    /** The nominal rows, with ranges if the model has imprecise parameters. */
    public List<ResultRow> rows(RowSource source, double time) {
        List<ResultRow> rows = source.rows(Valuation.NOMINAL, time);
        if (!apply() || rows.stream().allMatch(row -> row.value().isEmpty())) {
            return rows;
        }
        Family family = rows.get(0).measure().family();
        boolean lifetime = family == Family.MEAN_TIME || family == Family.MISSION;
        boolean ofOtherRisk = (family == Family.IMPORTANCE || family == Family.GAINS)
                && run.request().importanceOf() != Measure.UNRELIABILITY;
        boolean overTime = lifetime || family == Family.MEANS || family == Family.CYCLES || ofOtherRisk;
        double once = work.getAsLong()
                + (double) WORK_PER_DECLARATION * run.model().getDeclarations().size();
        double cost = once * (overTime ? EVALUATIONS_PER_INTEGRAL : 1) + (double) WORK_PER_ROW * rows.size();
        BoxSearch search = new BoxSearch(
                parameters.stream().map(Axis::of).mapToInt(Axis::steps).toArray(),
                point -> values(source, point, time, rows.size()),
                (int) Math.max(FEWEST_EVALUATIONS, Math.min(MOST_EVALUATIONS, EFFORT / cost)),
                run.monitor());
        search.seed(
                point(Map.of()), rows.stream().mapToDouble(ResultRow::number).toArray());

        // A priority gate is not monotone in its rates, and the bounds of an approximation prove nothing.
        boolean provable = !run.plan().hasEvidence() && !coherence.isDynamic() && !coherence.isCoupled();
        boolean monotone = provable
                && coherence.whyIncoherent().isEmpty()
                && (!lifetime || coherence.whyItMayRecover().isEmpty());
        for (boolean worst : new boolean[] {true, false}) {
            Map<Parameter, Double> ends = effects.extreme(worst, overTime ? AnalysisPlan.TIMELESS : time);
            monotone &= ends.size() == parameters.size();
            search.visit(point(ends));
        }
        boolean byMonotony = monotone;
        IntPredicate settled = i -> rows.get(i).value().isEmpty()
                || byMonotony && rows.get(i).measure().is(Trait.MONOTONE);
        int[] open = IntStream.range(0, rows.size()).filter(settled.negate()).toArray();
        boolean byCorners = open.length > 0
                && search.visitCorners()
                && provable
                && !overTime
                && family != Family.INTERVALS
                && family != Family.FREQUENCY
                && effects.eachMovesOneVariable();
        if (open.length > 0 && !byCorners && !search.optimise(open)) {
            run.remarks()
                    .warn(
                            Codes.SEARCH_CUT_SHORT,
                            "The search for bounds reached its limit of work, so ranges marked as best found may be too"
                                    + " narrow. Fewer imprecise parameters or measures leave more work for each.",
                            run.model());
        }
        List<ResultRow> bounded = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            boolean proved = settled.test(i) || byCorners && search.isAlwaysDefined(i);
            Range range = new Range(search.least(i), search.most(i), proved ? Basis.PROVED : Basis.BEST_FOUND);
            bounded.add(
                    rows.get(i).value().isEmpty() ? rows.get(i) : rows.get(i).within(range));
        }
        return bounded;
    }

    /** A place in the unit box: the given values, and the nominal ones elsewhere. */
    private double[] point(Map<Parameter, Double> values) {
        return parameters.stream()
                .mapToDouble(parameter -> Axis.of(parameter)
                        .position(values.getOrDefault(
                                parameter, parameter.getValue().doubleValue())))
                .toArray();
    }

    private double[] values(RowSource source, double[] point, double time, int count) {
        Map<Parameter, Double> values = new HashMap<>();
        for (int i = 0; i < point.length; i++) {
            values.put(parameters.get(i), Axis.of(parameters.get(i)).value(point[i]));
        }
        try {
            return source.rows(new Valuation(values, null), time).stream()
                    .mapToDouble(ResultRow::number)
                    .toArray();
        } catch (BadRequest impossibleEvidence) {
            return Vectors.filled(count, Double.NaN);
        }
    }
}
