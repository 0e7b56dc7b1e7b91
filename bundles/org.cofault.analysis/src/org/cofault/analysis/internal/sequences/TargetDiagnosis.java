package org.cofault.analysis.internal.sequences;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.dynamic.InnerParts;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.numbers.Valuation;

/** How each component and event stands when a sequence or an end state comes about, and how often it does if so. */
record TargetDiagnosis(AnalysisRun run, Target target) implements RowSource {
    private static final String NEVER_SEEN = "The subject is never at that level, so the value is 0/0.";

    @Override
    public List<ResultRow> rows(Valuation valuation, double time) {

        Map<Integer, double[]> together = new HashMap<>();
        for (Target.Way way : target.ways()) {
            double[][] joints = joints(way, way.taken(), valuation, time);
            double weight = way.weight(valuation);
            for (int node : target.subjects().values()) {
                double[] sum = together.computeIfAbsent(node, key -> new double[joints[node].length]);
                Arrays.setAll(sum, level -> sum[level] + weight * joints[node][level]);
            }
        }
        Target.Way any = target.ways().get(0);
        double[][] marginals = joints(any, Vectors.filled(any.taken().length, 1), valuation, time);
        List<ResultRow> rows = new ArrayList<>();
        target.subjects().forEach((subject, node) -> {
            List<BigDecimal> levels = any.compilation().levels(node);
            double[] own = together.get(node);
            asked().forEach(measure -> IntStream.range(0, own.length).forEach(i -> {
                ResultRow.Key key = new ResultRow.Key(measure, subject, levels.get(i), time, null);
                rows.add(
                        measure == Measure.POSTERIOR
                                ? key.probability(
                                        own[i],
                                        Vectors.sum(own, 0, i) + Vectors.sum(own, i + 1, own.length),
                                        TargetImportance.NEVER)
                                : key.ratio(own[i], marginals[node][i], NEVER_SEEN));
            }));
        });
        return rows;
    }

    private Stream<Measure> asked() {
        return Measure.with(Measure.Trait.DIAGNOSIS).stream().filter(run.plan()::asks);
    }

    private double[][] joints(Target.Way way, double[] payoff, Valuation valuation, double time) {
        Evaluation evaluation = way.compilation().evaluate(valuation, time);
        Evaluation.Sweep sweep = evaluation.backward(payoff, Circuit.Goal.JOINTS);
        new InnerParts(way.compilation().laws(), target.derived().model(), valuation, time)
                .addJoints(sweep, Vectors.dot(payoff, evaluation.top()));
        return sweep.joints();
    }
}
