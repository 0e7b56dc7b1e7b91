package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.analysis.internal.dynamic.InnerParts;
import org.cofault.solver.circuit.Circuit.Goal;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.numbers.Valuation;

/** The distribution of each part, and diagnosis: that distribution given a missed demand, and the reverse. */
final class PartMeasures implements RowSource {
    private final AnalysisRun run;
    private final Compilation compilation;
    private final List<BigDecimal> demands;
    private final Map<Subject, Integer> listed;
    private final Map<Subject, Integer> diagnosed;
    private final Map<Integer, List<BigDecimal>> levels = new HashMap<>();

    PartMeasures(AnalysisRun run, Compilation compilation, List<BigDecimal> demands) {
        this.run = run;
        this.compilation = compilation;
        this.demands = demands;
        DerivedModel derived = compilation.derived();
        listed = derived.listed();
        diagnosed = derived.partsAndEvents();
    }

    @Override
    public List<ResultRow> rows(Valuation valuation, double time) {
        Evaluation evaluation = compilation.evaluate(valuation, time);
        InnerParts inner =
                new InnerParts(compilation.laws(), compilation.derived().model(), valuation, time);
        List<ResultRow> rows = new ArrayList<>();
        if (run.plan().asks(Measure.PROBABILITY)) {
            double[][] marginals =
                    run.plan().listsParts() || run.plan().load().isPresent() ? marginals(evaluation, inner) : null;
            listed.forEach((subject, node) -> addDistribution(
                    rows,
                    new ResultRow.Key(Measure.PROBABILITY, subject, null, time, null),
                    node,
                    marginals == null ? evaluation.top() : marginals[node]));
        }
        for (BigDecimal demand : run.plan().asksDiagnosis() ? demands : List.<BigDecimal>of()) {
            double[] payoff = compilation.missing(demand);
            double[][] missed = joints(evaluation, inner, payoff);
            if (run.plan().asks(Measure.POSTERIOR)) {
                diagnosed.forEach((subject, node) -> addDistribution(
                        rows, new ResultRow.Key(Measure.POSTERIOR, subject, null, time, demand), node, missed[node]));
            }
            if (run.plan().asks(Measure.CONDITIONAL_UNRELIABILITY)) {
                double[][] met = joints(
                        evaluation, inner, Arrays.stream(payoff).map(p -> 1 - p).toArray());
                diagnosed.forEach((subject, node) -> {
                    for (int i = 0; i < missed[node].length; i++) {
                        rows.add(new ResultRow.Key(
                                        Measure.CONDITIONAL_UNRELIABILITY, subject, level(node, i), time, demand)
                                .probability(missed[node][i], met[node][i], Reasons.NEVER_SEEN));
                    }
                });
            }
        }
        rows.replaceAll(row -> row.value().isEmpty() && row.note().isEmpty() ? row.noting(InnerParts.ASLEEP) : row);
        return rows;
    }

    private double[][] marginals(Evaluation evaluation, InnerParts inner) {
        if (run.plan().hasEvidence()) {
            return joints(evaluation, inner, Vectors.filled(evaluation.top().length, 1));
        }
        double[][] marginals = evaluation.marginals();
        inner.addMarginals(marginals);
        return marginals;
    }

    private static double[][] joints(Evaluation evaluation, InnerParts inner, double[] payoff) {
        Evaluation.Sweep sweep = evaluation.backward(payoff, Goal.JOINTS);
        inner.addJoints(sweep, Vectors.dot(payoff, evaluation.top()));
        return sweep.joints();
    }

    private void addDistribution(List<ResultRow> rows, ResultRow.Key key, int node, double[] weights) {
        double[] above = new double[weights.length + 1];
        for (int i = weights.length - 1; i >= 0; i--) {
            above[i] = above[i + 1] + weights[i];
        }
        double below = 0;
        for (int i = 0; i < weights.length; i++) {
            rows.add(new ResultRow.Key(key.measure(), key.subject(), level(node, i), key.time(), key.demand())
                    .probability(weights[i], below + above[i + 1], Reasons.NEVER_MISSED));
            below += weights[i];
        }
    }

    private BigDecimal level(int node, int index) {
        return levels.computeIfAbsent(node, compilation::levels).get(index);
    }
}
