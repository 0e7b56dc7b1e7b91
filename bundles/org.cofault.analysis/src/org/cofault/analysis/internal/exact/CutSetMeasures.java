package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result.Kind;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisPlan;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.CutSetTerms;
import org.cofault.solver.exact.CutSets;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;

/**
 * The number of minimal cut sets, and the likeliest of them. A part that is failed for certain or never is a constant.
 */
final class CutSetMeasures {
    private static final int LISTED = 20;
    private static final int EXACT_BITS = 53;

    private final AnalysisRun run;
    private final Compilation plain;
    private final SolverModel model;
    private final Coherence coherence;
    private final CutSetTerms terms;

    CutSetMeasures(AnalysisRun run, Compilation plain, Coherence coherence) {
        this.run = run;
        this.plain = plain;
        this.coherence = coherence;
        model = plain.derived().model();
        terms = new CutSetTerms(run, plain);
    }

    List<ResultRow> rows(List<BigDecimal> demands) {
        List<ResultRow> rows = new ArrayList<>();
        Optional<String> obstacle = terms.obstacle().or(coherence::whyIncoherent);
        for (BigDecimal demand : demands) {
            ResultRow.Key key = new ResultRow.Key(
                    Measure.CUT_SETS, Subjects.of(run.plan().top()), null, AnalysisPlan.TIMELESS, demand);
            if (obstacle.isPresent()) {
                rows.add(key.undefined("Minimal cut sets need a coherent static model of two-state parts, but "
                        + obstacle.get() + "."));
                continue;
            }
            CutSets sets = terms.sets(model.scale().ceiling(demand));
            BigInteger count = sets.count();
            ResultRow row = key.value(count.doubleValue());
            rows.add(
                    count.bitLength() <= EXACT_BITS
                            ? row
                            : row.approximate(Math.ulp(row.number())).noting("Exactly " + count + "."));
            run.plan().moments().forEach(time -> addLikeliest(rows, sets, demand, time));
        }
        rows.removeIf(row -> !run.plan().asks(row.measure()) && row.value().isPresent());
        return rows;
    }

    private void addLikeliest(List<ResultRow> rows, CutSets sets, BigDecimal demand, double time) {
        double risk = Vectors.dot(
                plain.missing(demand), plain.evaluate(Valuation.NOMINAL, time).top());
        for (CutSets.Cut cut : sets.likeliest(LISTED, variable -> plain.weights(variable)[0])) {
            String names = terms.name(cut);
            Subject subject = new Subject(names, Kind.CUT_SET, "");
            rows.add(new ResultRow.Key(Measure.CUT_SET_PROBABILITY, subject, null, time, demand)
                    .value(cut.probability()));
            rows.add(new ResultRow.Key(Measure.CUT_SET_SHARE, subject, null, time, demand)
                    .ratio(cut.probability(), risk, Reasons.NEVER_MISSED));
        }
    }
}
