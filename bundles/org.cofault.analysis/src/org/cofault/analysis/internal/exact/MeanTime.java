package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.dynamic.ModuleLaws;
import org.cofault.analysis.internal.repair.FirstFailures;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parametric;
import org.cofault.solver.time.Estimate;
import org.cofault.solver.time.SurvivalIntegral;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.lowering.LoweredModule;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.numbers.GroupShares;
import org.cofault.transform.numbers.Valuation;

/**
 * The mean time until the demand is first missed. Where a missed demand stays missed, that is the integral of
 * reliability. Elsewhere it takes the Markov chain of the whole system.
 */
final class MeanTime implements RowSource {
    private static final double TOLERANCE = 1e-11;

    private final AnalysisRun run;
    private final Compilation compilation;
    private final Coherence coherence;
    private final List<BigDecimal> demands;
    private final SolverModel model;
    private final FirstFailures firstFailures;

    MeanTime(
            AnalysisRun run,
            Compilation compilation,
            Coherence coherence,
            FirstFailures firstFailures,
            List<BigDecimal> demands) {
        this.firstFailures = firstFailures;
        this.run = run;
        this.compilation = compilation;
        this.coherence = coherence;
        this.demands = demands;
        model = compilation.derived().model();
    }

    @Override
    public boolean spansTime() {
        return true;
    }

    @Override
    public List<ResultRow> rows(Valuation valuation, double time) {
        run.monitor().report("Finding the mean time to failure", 0);
        return demands.stream()
                .map(demand -> row(
                        new ResultRow.Key(Measure.MTTF, Subjects.of(run.plan().top()), null, time, demand), valuation))
                .toList();
    }

    private ResultRow row(ResultRow.Key key, Valuation valuation) {
        Optional<String> obstacle = coherence.whyNoLifetime();
        if (obstacle.isPresent()) {
            return key.undefined(obstacle.get());
        }
        for (LoweredModule module : compilation.outputModules()) {
            if (compilation.laws().engine(module, module.outputs()) == Engine.BN) {
                return key.undefined("Intervals end at the last time, so they give no mean for the dynamic module '"
                        + module.module().getName() + "'. Use the "
                        + (module.tree(valuation).isMarkovian() ? "markov" : "quadrature or simulation") + " engine.");
            }
            if (module.members().containsKey(model.top()) && compilation.levelsMissing(key.demand()) == 1) {
                return key.value(compilation
                        .laws()
                        .meanTime(
                                module, module.tree(valuation), module.members().get(model.top())));
            }
        }
        return coherence.whyItMayRecover().isEmpty() ? integral(key, valuation) : firstFailures.mean(key, valuation);
    }

    private ResultRow integral(ResultRow.Key key, Valuation valuation) {
        int first = compilation.levelsMissing(key.demand());
        DoubleUnaryOperator reliability = time -> {
            double[] weights = compilation.evaluate(valuation, time).top();
            return Vectors.sum(weights, first, weights.length);
        };
        if (reliability.applyAsDouble(Double.POSITIVE_INFINITY) > 0) {
            warnOfProbabilitySplits();
            return key.value(Double.POSITIVE_INFINITY).noting("The demand may never be missed.");
        }
        ModuleLaws laws = compilation.laws();
        Optional<Estimate> mean = SurvivalIntegral.of(
                reliability, laws.wasApproximate() ? laws.resolution().tolerance() : TOLERANCE);
        if (mean.isEmpty()) {
            return key.undefined("The mean time is finite but beyond the range of floating point.");
        }
        ResultRow row = key.value(mean.get().value());
        boolean orderOpen = laws.wasApproximate()
                && compilation.outputModules().stream()
                        .anyMatch(module -> laws.hasChoices(module, module.tree(valuation), module.outputs()));
        return orderOpen
                ? row.approximate(Double.NaN)
                        .noting("It may be too low: each time has the order of simultaneous failures"
                                + " that is worst for it.")
                : row.approximate(mean.get().error());
    }

    private void warnOfProbabilitySplits() {
        for (NamedDeclaration cause : run.plan().causes()) {
            if (cause instanceof CcfGroup group
                    && group.getCause() instanceof Parametric
                    && Behaviours.changesWithTime(GroupShares.memberBehaviour(group))
                    && !GroupShares.splitsHazard(group)) {
                run.remarks()
                        .warn(
                                Codes.IMMORTAL_MEMBERS,
                                "With 'split probability' the members of '" + group.getName()
                                        + "' may survive for ever,"
                                        + " which can make the mean time to failure infinite. 'split hazard' does not.",
                                group);
            }
        }
    }
}
