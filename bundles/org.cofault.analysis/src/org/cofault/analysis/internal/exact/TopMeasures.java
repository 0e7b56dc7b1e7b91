package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.compiled.Compilation;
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
        levels = compilation.levels(compilation.derived().model().top()).stream()
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
    }

    @Override
    public List<ResultRow> rows(Valuation valuation, double time) {
        double[] weights = compilation.evaluate(valuation, time).top();
        List<ResultRow> rows = new ArrayList<>();
        rows.add(new ResultRow.Key(Measure.EXPECTED_LEVEL, top, null, time, null).value(Vectors.dot(levels, weights)));
        for (BigDecimal demand : demands) {
            int first = compilation.levelsMissing(demand);
            double missed = Vectors.sum(weights, 0, first);
            double met = Vectors.sum(weights, first, weights.length);
            double delivered = 0;
            for (int level = first; level < levels.length; level++) {
                delivered += levels[level] * weights[level];
            }
            rows.add(new ResultRow.Key(Measure.RELIABILITY, top, null, time, demand).probability(met, missed, ""));
            rows.add(new ResultRow.Key(Measure.UNRELIABILITY, top, null, time, demand).probability(missed, met, ""));
            rows.add(new ResultRow.Key(Measure.CONDITIONAL_LEVEL, top, null, time, demand)
                    .ratio(delivered, met, Reasons.NEVER_MET));
        }
        rows.removeIf(row -> !run.plan().asks(row.measure()));
        return rows;
    }
}
