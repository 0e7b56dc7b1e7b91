package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.numbers.Valuation;

/** The measures that follow from the distribution of the top. */
final class TopMeasures implements RowSource {
    private final AnalysisRun run;
    private final Compilation compilation;
    private final List<BigDecimal> demands;
    private final Subject top;
    private final double[] levels;

    TopMeasures(AnalysisRun run, Compilation compilation, List<BigDecimal> demands) {
        this.run = run;
        this.compilation = compilation;
        this.demands = demands;
        top = Subjects.of(run.plan().top());
        levels = compilation.levels(compilation.derived().supply()).stream()
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
    }

    @Override
    public List<ResultRow> rows(Valuation valuation, double time) {
        Evaluation evaluation = compilation.evaluate(valuation, time);
        double[] weights = evaluation.top();
        List<ResultRow> rows = new ArrayList<>();
        if (run.plan().asks(Measure.EXPECTED_LEVEL)) {
            rows.add(new ResultRow.Key(Measure.EXPECTED_LEVEL, top, null, time, null)
                    .value(Vectors.dot(levels, supplies(evaluation, 0))));
        }
        for (BigDecimal demand : demands) {
            int first = compilation.levelsMissing(demand);
            double missed = Vectors.sum(weights, 0, first);
            double met = Vectors.sum(weights, first, weights.length);
            rows.add(new ResultRow.Key(Measure.RELIABILITY, top, null, time, demand).probability(met, missed, ""));
            rows.add(new ResultRow.Key(Measure.UNRELIABILITY, top, null, time, demand).probability(missed, met, ""));
            if (run.plan().asks(Measure.CONDITIONAL_LEVEL)) {
                rows.add(new ResultRow.Key(Measure.CONDITIONAL_LEVEL, top, null, time, demand)
                        .ratio(Vectors.dot(levels, supplies(evaluation, first)), met, Reasons.NEVER_MET));
            }
            if (run.plan().asks(Measure.EXPECTED_SHORTFALL)) {
                rows.add(new ResultRow.Key(Measure.EXPECTED_SHORTFALL, top, null, time, demand)
                        .value(shortfall(evaluation, demand)));
            }
        }
        rows.removeIf(row -> !run.plan().asks(row.measure()));
        return rows;
    }

    /** For each level of the system's top, its probability together with the network's top from a level on. */
    private double[] supplies(Evaluation evaluation, int first) {
        if (run.plan().load().isPresent()) {
            return joints(evaluation, first)[compilation.derived().supply()];
        }
        double[] weights = evaluation.top().clone();
        Arrays.fill(weights, 0, first, 0);
        return weights;
    }

    private static double[][] joints(Evaluation evaluation, int first) {
        double[] payoff = new double[evaluation.top().length];
        Arrays.fill(payoff, first, payoff.length, 1);
        return evaluation.backward(payoff, Circuit.Goal.JOINTS).joints();
    }

    private double shortfall(Evaluation evaluation, BigDecimal demand) {
        DerivedModel derived = compilation.derived();
        if (run.plan().load().isEmpty()) {
            return shortfall(evaluation.top(), List.of(demand), new double[] {1});
        }
        double[][] joints = joints(evaluation, 0);
        OptionalInt own = derived.shortfall();
        return own.isEmpty()
                ? shortfall(joints[derived.supply()], compilation.levels(derived.load()), joints[derived.load()])
                : Vectors.dot(
                        compilation.levels(own.getAsInt()).stream()
                                .mapToDouble(BigDecimal::doubleValue)
                                .toArray(),
                        joints[own.getAsInt()]);
    }

    /**
     * Against an independent load: the sum, over the gaps between all levels, of each gap times the chance of its lack.
     */
    private double shortfall(double[] weights, List<BigDecimal> loads, double[] loadWeights) {
        List<BigDecimal> supplies = compilation.levels(compilation.derived().supply());
        double[] below = Vectors.sumsBefore(weights);
        double[] above = Vectors.sumsFrom(loadWeights);
        double shortfall = 0;
        BigDecimal reached = BigDecimal.ZERO;
        for (int supply = 0, load = 0; load < loads.size(); ) {
            boolean supplyNext =
                    supply < supplies.size() && supplies.get(supply).compareTo(loads.get(load)) < 0;
            BigDecimal next = supplyNext ? supplies.get(supply) : loads.get(load);
            shortfall += next.subtract(reached).doubleValue() * below[supply] * above[load];
            reached = next;
            supply += supplyNext ? 1 : 0;
            load += supplyNext ? 0 : 1;
        }
        return shortfall;
    }
}
