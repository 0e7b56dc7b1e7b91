package org.cofault.analysis.internal.sequences;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result.Kind;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisPlan;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.compiled.CutSetTerms;
import org.cofault.model.query.EventPath;
import org.cofault.solver.exact.CutSets;
import org.cofault.transform.numbers.Valuation;

/**
 * The cut sets of a sequence or an end state: the least sets of failures that lead along one of its paths while all
 * else works. So none fails a system that its path needs to work.
 */
record TargetCutSets(AnalysisRun run, Target target) {
    private static final int LISTED = 20;

    List<ResultRow> rows() {
        String name = run.request().sequence().orElseThrow();
        boolean isSequence = EventPath.allOf(run.model()).stream()
                .anyMatch(path -> path.sequence().equals(name));
        ResultRow.Key count = new ResultRow.Key(
                Measure.CUT_SETS,
                new Subject(name, isSequence ? Kind.SEQUENCE : Kind.END_STATE, ""),
                null,
                AnalysisPlan.TIMELESS,
                null);
        Optional<String> obstacle = target.ways().stream()
                .flatMap(way -> terms(way).obstacle().stream())
                .findFirst();
        if (obstacle.isPresent()) {
            return List.of(count.undefined(
                    "Minimal cut sets need a static model of two-state parts, but " + obstacle.get() + "."));
        }
        double total = target.ways().stream()
                .filter(Target.Way::isPossible)
                .map(way -> sets(way).count())
                .reduce(BigInteger.ZERO, BigInteger::add)
                .doubleValue();
        List<ResultRow> rows = new ArrayList<>(
                List.of(Math.ulp(total) > 1 ? count.value(total).approximate(Math.ulp(total)) : count.value(total)));
        run.plan().moments().forEach(time -> addLikeliest(rows, time));
        rows.removeIf(row -> !run.plan().asks(row.measure()));
        return rows;
    }

    private void addLikeliest(List<ResultRow> rows, double time) {
        double whole = target.frequency(Valuation.NOMINAL, time);
        List<ResultRow> found = new ArrayList<>();
        for (Target.Way way : target.ways()) {
            for (CutSets.Cut cut :
                    sets(way).likeliest(LISTED, variable -> way.compilation().weights(variable)[0])) {
                Subject subject = new Subject(
                        (target.ways().size() > 1 ? way.name() + ": " : "")
                                + terms(way).name(cut),
                        Kind.CUT_SET,
                        "");
                found.add(new ResultRow.Key(Measure.CUT_SET_PROBABILITY, subject, null, time, null)
                        .value(way.weight(Valuation.NOMINAL) * cut.probability()));
            }
        }
        found.stream()
                .filter(row -> row.number() > 0)
                .sorted(Comparator.comparingDouble(row -> -row.number()))
                .limit(LISTED)
                .forEach(row -> {
                    rows.add(row);
                    rows.add(new ResultRow.Key(Measure.CUT_SET_SHARE, row.subject(), null, time, null)
                            .ratio(row.number(), whole, TargetImportance.NEVER));
                });
    }

    private CutSetTerms terms(Target.Way way) {
        return new CutSetTerms(run, way.compilation());
    }

    private CutSets sets(Target.Way way) {
        return terms(way).sets(1);
    }
}
