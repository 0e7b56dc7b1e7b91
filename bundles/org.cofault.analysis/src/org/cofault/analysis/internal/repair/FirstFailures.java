package org.cofault.analysis.internal.repair;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result.Basis;
import org.cofault.analysis.Result.Range;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.model.mss.Parameter;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
import org.cofault.solver.LimitException;
import org.cofault.solver.repair.FirstFailure;
import org.cofault.solver.repair.Plant;
import org.cofault.solver.time.Estimate;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;

/** When the demand is first missed, in a system that may recover. As a source, it gives the mission unreliability. */
public final class FirstFailures implements RowSource {
    private static final String TRY_SIMULATION = " The simulation engine can estimate it.";
    private static final int MOMENTS_FOR_LOWER_BOUND = 16;

    private final AnalysisRun run;
    private final Compilation compilation;
    private final Coherence coherence;
    private final Risks risks;
    private final List<BigDecimal> demands;
    /** For each demand its chains, or the reason why it has none. */
    private final Map<BigDecimal, Supplier<FirstFailure>> known = new HashMap<>();

    private Valuation knownFor;
    private DerivedModel unpooled;

    public FirstFailures(
            AnalysisRun run, Compilation compilation, Coherence coherence, Risks risks, List<BigDecimal> demands) {
        this.run = run;
        this.compilation = compilation;
        this.coherence = coherence;
        this.risks = risks;
        this.demands = demands;
    }

    @Override
    public List<ResultRow> rows(Valuation valuation, double time) {
        return IntStream.range(0, demands.size())
                .mapToObj(d -> mission(
                        new ResultRow.Key(
                                Measure.MISSION_UNRELIABILITY,
                                Subjects.of(run.plan().top()),
                                null,
                                time,
                                demands.get(d)),
                        valuation,
                        d))
                .toList();
    }

    /** For a system that has a time to failure. */
    public ResultRow mean(ResultRow.Key key, Valuation valuation) {
        risks.noteProfile();
        return NoValue.orEmpty(key, () -> key.of(solved(valuation, key.demand(), FirstFailure::mean)));
    }

    private ResultRow mission(ResultRow.Key key, Valuation valuation, int demand) {
        Optional<String> obstacle = coherence.whyNoLifetime();
        if (obstacle.isPresent()) {
            return key.undefined(obstacle.get());
        }
        risks.noteProfile();
        if (!(key.time() > 0) || coherence.whyItMayRecover().isEmpty()) {
            double missed = risks.unavailabilities(valuation, key.time())[demand];
            return Double.isNaN(missed) ? key.undefined(Timeline.NO_LIMIT) : key.value(missed);
        }
        try {
            return key.of(solved(valuation, key.demand(), first -> first.by(key.time())));
        } catch (NoValue none) {
            return bounded(key.undefined(none.getMessage()), valuation, demand);
        }
    }

    /**
     * It is at least F at any one moment, and at most the chance of starting failed plus the mean number of failures.
     */
    private ResultRow bounded(ResultRow empty, Valuation valuation, int demand) {
        double time = empty.key().time();
        // Bounds at the nominal values would pass for bounds over the imprecise parameters.
        if (Double.isInfinite(time)
                || Systems.declared(run.model(), Parameter.class).stream().anyMatch(Trends::isImprecise)) {
            return empty;
        }
        try {
            Estimate frequency = risks.meanFrequency(valuation, time)[demand];
            double upper = Math.min(
                    1, risks.unavailabilities(valuation, 0)[demand] + (frequency.value() + frequency.error()) * time);
            double lower = IntStream.rangeClosed(0, MOMENTS_FOR_LOWER_BOUND)
                    .mapToDouble(i -> risks.unavailabilities(valuation, time * i / MOMENTS_FOR_LOWER_BOUND)[demand])
                    .max()
                    .orElseThrow();
            return empty.within(new Range(Math.min(lower, upper), upper, Basis.GUARANTEED))
                    .noting("Bounds are given instead. The true value is close to the upper one if failures are"
                            + " rare and short.");
        } catch (NoValue noBounds) {
            return empty;
        }
    }

    private Estimate solved(Valuation valuation, BigDecimal demand, Function<FirstFailure, Estimate> question) {
        NoValue.throwIf(risks.timeline().whyTestsHarm());
        if (!valuation.equals(knownFor)) {
            known.clear();
            knownFor = valuation;
        }
        FirstFailure first = known.computeIfAbsent(demand, key -> explored(valuation, demand))
                .get();
        return explained(() -> question.apply(first));
    }

    private Supplier<FirstFailure> explored(Valuation valuation, BigDecimal demand) {
        unpooled = unpooled == null ? compilation.derived().unpooled() : unpooled;
        SolverModel model = unpooled.model();
        Plant plant = model.plant(compilation.laws().evolutions(model, valuation), valuation);
        try {
            FirstFailure first = explained(() -> new FirstFailure(
                    plant,
                    model.top(),
                    model.scale().ceiling(demand),
                    run.budget().share(1)));
            return () -> first;
        } catch (NoValue none) {
            return () -> {
                throw none;
            };
        }
    }

    private <T> T explained(Supplier<T> work) {
        String need =
                "The system may recover, because " + coherence.whyItMayRecover().orElseThrow()
                        + ". The time of its first failure then takes one Markov chain of all its parts, but ";
        try {
            return work.get();
        } catch (FirstFailure.NoChainException ageing) {
            throw new NoValue(
                    need + "'" + unpooled.nameOf(ageing.variable()) + "' has no constant rates." + TRY_SIMULATION);
        } catch (LimitException limit) {
            throw new NoValue(need + limit.getMessage() + "." + TRY_SIMULATION);
        }
    }
}
