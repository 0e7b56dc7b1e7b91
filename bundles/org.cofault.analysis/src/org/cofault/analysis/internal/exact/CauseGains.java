package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cofault.analysis.Measure;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.analysis.internal.repair.NoValue;
import org.cofault.analysis.internal.repair.Risks;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.time.Estimate;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.calculus.Containment;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.Occurrence;
import org.cofault.transform.numbers.Valuation;
import org.cofault.transform.tobn.Variant;

/** What localising each cause gains. A cause is switched off by probabilities, not by recompiling. */
final class CauseGains implements RowSource {
    private final AnalysisRun run;
    private final Compilation compilation;
    private final List<BigDecimal> demands;
    private final List<NamedDeclaration> causes;
    private final Risks risks;
    /** The causes that one variable switches off at its outcome 1. One backward pass serves them all. */
    private final Map<NamedDeclaration, Integer> switches = new HashMap<>();

    CauseGains(AnalysisRun run, Compilation plain, List<BigDecimal> demands) {
        this.run = run;
        this.demands = demands;
        causes = run.plan().causes();
        if (causes.isEmpty()) {
            run.remarks()
                    .note(
                            Codes.NO_CAUSES,
                            "There is no common cause to localise, so ccf-gain and ccf-share have no rows.",
                            run.model());
        }
        if (causes.stream().anyMatch(Component.class::isInstance)) {
            Variant containable = new Variant(false, run.plan().namesEvent(), component -> false, true);
            compilation = plain.ofVariant(new DerivedModel(run, containable));
        } else {
            compilation = plain;
        }
        risks = run.request().importanceOf() == Measure.UNRELIABILITY ? null : new Risks(run, compilation, demands);
        List<Distribution> distributions = compilation.derived().model().distributions();
        for (int node = 0; node < distributions.size() && !run.plan().hasEvidence(); node++) {
            if (distributions.get(node) instanceof Containment containment) {
                switches.put(containment.getComponent(), node);
            } else if (distributions.get(node) instanceof Occurrence shock && shock.getGroup() != null) {
                switches.put(shock.getGroup(), node);
            }
        }
    }

    @Override
    public List<ResultRow> rows(Valuation valuation, double time) {
        List<ResultRow> rows = new ArrayList<>(
                risks == null || run.plan().asks(Measure.CCF_GAIN) ? ofProbability(valuation, time) : List.of());
        rows.removeIf(row -> !run.plan().asks(row.measure()) || risks != null && row.measure() == Measure.CCF_SHARE);
        if (risks != null && run.plan().asks(Measure.CCF_SHARE)) {
            rows.addAll(sharesOfRisk(valuation, time));
        }
        return rows;
    }

    private List<ResultRow> sharesOfRisk(Valuation valuation, double time) {
        Map<Valuation, Estimate[]> known = new HashMap<>();
        Function<Valuation, Estimate[]> risk = own -> known.computeIfAbsent(own, key -> risks.asked(key, time));
        List<ResultRow> rows = new ArrayList<>();
        for (NamedDeclaration cause : causes) {
            for (int d = 0; d < demands.size(); d++) {
                ResultRow.Key key =
                        new ResultRow.Key(Measure.CCF_SHARE, Subjects.of(cause), null, time, demands.get(d));
                try {
                    Estimate before = risk.apply(valuation)[d];
                    Estimate after = risk.apply(valuation.localising(cause))[d];
                    rows.add(
                            before.value() == 0
                                    ? key.undefined(Reasons.NEVER_MISSED)
                                    : key.of(new Estimate(
                                                    ResultRow.difference(before.value(), after.value()),
                                                    before.error() + after.error())
                                            .over(before)));
                } catch (NoValue none) {
                    rows.add(key.undefined(none.getMessage()));
                } catch (BadRequest impossible) {
                    rows.add(key.undefined(Reasons.AGAINST_EVIDENCE));
                }
            }
        }
        return rows;
    }

    private List<ResultRow> ofProbability(Valuation valuation, double time) {
        Evaluation evaluation = compilation.evaluate(valuation, time);
        double[] before = evaluation.top();
        Map<NamedDeclaration, double[]> rises = new HashMap<>();
        for (int d = 0; d < demands.size() && !switches.isEmpty(); d++) {
            double[][] worth = evaluation
                    .backward(compilation.missing(demands.get(d)), Circuit.Goal.DIFFERENCES)
                    .derivatives();
            for (Map.Entry<NamedDeclaration, Integer> cause : switches.entrySet()) {
                double[] own = worth[cause.getValue()];
                rises.computeIfAbsent(cause.getKey(), key -> new double[demands.size()])[d] =
                        own == null ? 0 : compilation.weights(cause.getValue())[0] * harm(own, before, demands.get(d));
            }
        }
        List<ResultRow> rows = new ArrayList<>();
        for (int i = 0; i < causes.size(); i++) {
            run.monitor().report("Localising each common cause", (double) i / causes.size());
            double[] known = rises.get(causes.get(i));
            double[] after = known == null ? localised(valuation.localising(causes.get(i)), time) : null;
            for (int d = 0; d < demands.size(); d++) {
                ResultRow.Key key =
                        new ResultRow.Key(Measure.CCF_GAIN, Subjects.of(causes.get(i)), null, time, demands.get(d));
                ResultRow.Key share = new ResultRow.Key(Measure.CCF_SHARE, key.subject(), null, time, key.demand());
                if (known == null && after == null) {
                    rows.add(key.undefined(Reasons.AGAINST_EVIDENCE));
                    rows.add(share.undefined(Reasons.AGAINST_EVIDENCE));
                } else {
                    double rise = known == null ? rise(key, before, after) : known[d];
                    rows.add(gain(key, before, rise));
                    rows.add(share.ratio(
                                    rise,
                                    Vectors.sum(before, 0, compilation.levelsMissing(key.demand())),
                                    Reasons.NEVER_MISSED)
                            .fromDifference(1));
                }
            }
        }
        return rows;
    }

    /** How much more often the demand is missed with a switch at 0 than at 1; 0 if that is lost in rounding. */
    private double harm(double[] worth, double[] before, BigDecimal demand) {
        int first = compilation.levelsMissing(demand);
        double size = Math.min(Vectors.sum(before, 0, first), Vectors.sum(before, first, before.length));
        return ResultRow.difference(size + (worth[0] - worth[1]), size) == 0 ? 0 : worth[0] - worth[1];
    }

    private double[] localised(Valuation valuation, double time) {
        try {
            return compilation.evaluate(valuation, time).top();
        } catch (BadRequest impossible) {
            return null;
        }
    }

    /** The rise is taken from the smaller side, where it has more digits. */
    private double rise(ResultRow.Key key, double[] before, double[] after) {
        int first = compilation.levelsMissing(key.demand());
        double met = Vectors.sum(before, first, before.length);
        return met > 0.5
                ? ResultRow.difference(Vectors.sum(before, 0, first), Vectors.sum(after, 0, first))
                : ResultRow.difference(Vectors.sum(after, first, after.length), met);
    }

    private ResultRow gain(ResultRow.Key key, double[] before, double rise) {
        int first = compilation.levelsMissing(key.demand());
        double met = Vectors.sum(before, first, before.length);
        return key.ratio(rise, met, Reasons.NEVER_MET).fromDifference(Math.min(1, Vectors.sum(before, 0, first) / met));
    }
}
