package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofault.analysis.Measure;
import org.cofault.analysis.internal.AnalysisPlan;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.numbers.Valuation;

/** The distribution of the time at which the demand is first missed, over the intervals asked for. */
final class IntervalMeasures implements RowSource {
    private final AnalysisRun run;
    private final Compilation compilation;
    private final Coherence coherence;
    private final List<BigDecimal> demands;

    IntervalMeasures(AnalysisRun run, Compilation compilation, Coherence coherence, List<BigDecimal> demands) {
        this.run = run;
        this.compilation = compilation;
        this.coherence = coherence;
        this.demands = demands;
    }

    @Override
    public boolean spansTime() {
        return true;
    }

    @Override
    public List<ResultRow> rows(Valuation valuation, double ignored) {
        int intervals = run.request().intervals().orElseThrow();
        Optional<String> obstacle = coherence
                .whyNoLifetime()
                .or(() -> coherence.whyItMayRecover().map(why -> "The system may recover, because " + why + "."));
        if (obstacle.isPresent()) {
            return demands.stream()
                    .map(demand -> key(AnalysisPlan.TIMELESS, demand).undefined(obstacle.get()))
                    .toList();
        }
        List<ResultRow> rows = new ArrayList<>();
        double[] missedBefore = new double[demands.size()];
        double[] metBefore = Vectors.filled(demands.size(), 1);
        for (int i = 1; i <= intervals; i++) {
            run.monitor().report("Evaluating each interval", (double) i / intervals);
            double time = i == intervals ? run.plan().lastTime() : run.plan().lastTime() * i / intervals;
            double[] weights = compilation.evaluate(valuation, time).top();
            for (int d = 0; d < demands.size(); d++) {
                int first = compilation.levelsMissing(demands.get(d));
                double missed = Vectors.sum(weights, 0, first);
                double met = Vectors.sum(weights, first, weights.length);
                double inside = missed < met ? missed - missedBefore[d] : metBefore[d] - met;
                rows.add(key(time, demands.get(d)).probability(Math.max(0, inside), missedBefore[d] + met, ""));
                missedBefore[d] = missed;
                metBefore[d] = met;
            }
        }
        for (int d = 0; d < demands.size(); d++) {
            rows.add(key(Double.POSITIVE_INFINITY, demands.get(d)).probability(metBefore[d], missedBefore[d], ""));
        }
        return rows;
    }

    private ResultRow.Key key(double time, BigDecimal demand) {
        return new ResultRow.Key(
                Measure.FAILURE_INTERVAL, Subjects.of(run.plan().top()), null, time, demand);
    }
}
