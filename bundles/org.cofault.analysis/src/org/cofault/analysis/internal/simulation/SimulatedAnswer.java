package org.cofault.analysis.internal.simulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Family;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.Answer;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.bounds.Bounds;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.analysis.internal.exact.ExactAnswer;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.solver.Budget;
import org.cofault.solver.network.Query;
import org.cofault.solver.simulation.Batches;
import org.cofault.solver.simulation.Tally;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.Refusal;
import org.cofault.transform.lowering.SolverModel;

/** Answers a request with seeded random trials. */
public final class SimulatedAnswer {

    private static final long MOST_DEFAULT_SAMPLES = 1_000_000;
    private static final long FEWEST_DEFAULT_SAMPLES = 10_000;
    private static final long DEFAULT_NODE_VISITS = 500_000_000;
    private static final long MEMORY_FOR_LEVELS = 64 << 20;

    private final AnalysisRun run;
    private final DerivedModel derived;
    private final SolverModel model;
    private final Batches batches;
    private final List<BigDecimal> demands;
    private final Subject top;
    private final Intervals intervals = new Intervals();
    private final List<ResultRow> rows = new ArrayList<>();

    public SimulatedAnswer(AnalysisRun run) {
        this.run = run;
        if (!run.plan().asksOnly(Trait.SIMULATED)) {
            throw new BadRequest(
                    Codes.NOT_SIMULATED,
                    "Simulation gives no importance, ccf-gain, ccf-share, cut sets or sequences.",
                    Advice.of("Ask for posterior and conditional-unreliability, or use an exact engine."),
                    run.model());
        }
        derived = DerivedModel.plain(run);
        model = derived.model();
        top = Subjects.of(run.plan().top());
        Request request = run.request();
        long affordable = Math.max(
                FEWEST_DEFAULT_SAMPLES, DEFAULT_NODE_VISITS / model.network().size());
        batches = new Batches(
                request.samples().orElse(Math.min(MOST_DEFAULT_SAMPLES, affordable)),
                request.seed(),
                request.threads().orElse(Runtime.getRuntime().availableProcessors()),
                run.monitor());
        demands =
                run.plan().statedDemands().isEmpty() ? defaultDemand() : ExactAnswer.demands(run, List.of(bestLevel()));
        if (new Bounds(run, null, () -> 0).apply()) {
            run.remarks()
                    .warn(
                            Codes.BOUNDS_NOT_SIMULATED,
                            "Simulation uses the nominal parameter values. Its ranges are confidence intervals,"
                                    + " not bounds.",
                            run.model());
        }
    }

    public Answer answer() {

        Query query = derived.query(derived.asked());
        long[] thresholds = demands.stream().mapToLong(model.scale()::ceiling).toArray();
        Trials trials = new Trials(run, derived);
        boolean instants = run.plan().asks(Family.TOP) || run.plan().asks(Family.PARTS);
        for (double time : instants ? run.plan().moments() : List.<Double>of()) {
            if (Double.isInfinite(time) && (!trials.schedules().isEmpty() || trials.hasFormulas())) {
                addWithoutLimit(time);
                continue;
            }
            double moment = Double.isNaN(time) ? 0 : time;
            Batches own = HistoryMeasures.affordable(run, batches, trials.changesUntil(moment));
            Tally tally = derived.solving(() -> Tally.simulate(query, thresholds, trials.samplers(query, moment), own));
            if (tally.accepted() == 0) {
                throw new BadRequest(
                        Codes.IMPOSSIBLE_EVIDENCE,
                        "None of the " + own.trials() + " trials agreed with the evidence, so it is impossible or"
                                + " too rare to simulate.",
                        run.model());
            }
            addTop(tally, time);
            addParts(tally, time);
        }
        HistoryMeasures histories = new HistoryMeasures(run, trials, new Coherence(run, derived), batches);
        demands.forEach(demand -> rows.addAll(derived.solving(() -> histories.rows(demand))));
        rows.removeIf(row -> !run.plan().asks(row.measure()));
        return new Answer(
                demands, rows, List.of(new Results.Module(top.name(), Engine.SIMULATION, batches.trials(), false)));
    }

    /** The top's levels come from a short exact attempt; failing that, any demand up to the lowest means the same. */
    private List<BigDecimal> defaultDemand() {
        try {
            Budget small = new Budget(MEMORY_FOR_LEVELS, run.monitor());
            return ExactAnswer.demands(run, new Compilation(run, derived, List.of(), small).levels(model.top()));
        } catch (Refusal tooHard) {
            return List.of(derived.leastDemand());
        }
    }

    private void addWithoutLimit(double time) {
        for (Measure measure : run.plan().measures()) {
            if (measure.family() == Family.TOP || measure.family() == Family.PARTS) {
                for (BigDecimal demand :
                        measure.is(Trait.WITHOUT_DEMAND) ? Collections.<BigDecimal>singletonList(null) : demands) {
                    rows.add(new ResultRow.Key(measure, top, null, time, demand)
                            .undefined("With periodic tests or a formula of the time, only means have a value at the"
                                    + " time 'inf'.")
                            .simulated(null));
                }
            }
        }
    }

    private void addTop(Tally tally, double time) {
        SortedMap<Long, long[]> counts = tally.counts(derived.supply());
        int every = demands.size();
        BigDecimal best = model.scale().level(model.network().bound(derived.supply()));
        rows.add(meanLevel(
                new ResultRow.Key(Measure.EXPECTED_LEVEL, top, null, time, null),
                counts,
                UnaryOperator.identity(),
                count -> count[every],
                best));
        for (int d = 0; d < demands.size(); d++) {
            BigDecimal demand = demands.get(d);
            long missed = missed(tally, d);
            long all = tally.accepted();
            rows.add(intervals.proportion(
                    new ResultRow.Key(Measure.RELIABILITY, top, null, time, demand), all - missed, all));
            rows.add(intervals.proportion(
                    new ResultRow.Key(Measure.UNRELIABILITY, top, null, time, demand), missed, all));
            int index = d;
            rows.add(meanLevel(
                    new ResultRow.Key(Measure.CONDITIONAL_LEVEL, top, null, time, demand),
                    counts,
                    UnaryOperator.identity(),
                    count -> count[every] - count[index],
                    best));
            ResultRow.Key shortfall = new ResultRow.Key(Measure.EXPECTED_SHORTFALL, top, null, time, demand);
            OptionalInt own = derived.shortfall();
            rows.add(
                    own.isPresent()
                            ? meanLevel(
                                    shortfall,
                                    tally.counts(own.getAsInt()),
                                    UnaryOperator.identity(),
                                    count -> count[every],
                                    model.scale().level(model.network().bound(own.getAsInt())))
                            : meanLevel(
                                    shortfall,
                                    counts,
                                    level -> demand.subtract(level).max(BigDecimal.ZERO),
                                    count -> count[every],
                                    demand));
        }
    }

    private void addParts(Tally tally, double time) {
        int all = demands.size();
        if (run.plan().asks(Measure.PROBABILITY)) {
            derived.listed().forEach((subject, node) -> tally.counts(node)
                    .forEach((level, count) -> rows.add(intervals.proportion(
                            new ResultRow.Key(
                                    Measure.PROBABILITY, subject, model.scale().level(level), time, null),
                            count[all],
                            tally.accepted()))));
        }
        for (int d = 0; run.plan().asksDiagnosis() && d < demands.size(); d++) {
            long missed = missed(tally, d);
            for (Map.Entry<Subject, Integer> part : derived.partsAndEvents().entrySet()) {
                for (Map.Entry<Long, long[]> seen :
                        tally.counts(part.getValue()).entrySet()) {
                    BigDecimal level = model.scale().level(seen.getKey());
                    long both = seen.getValue()[d];
                    rows.add(intervals.proportion(
                            new ResultRow.Key(Measure.POSTERIOR, part.getKey(), level, time, demands.get(d)),
                            both,
                            missed));
                    rows.add(intervals.proportion(
                            new ResultRow.Key(
                                    Measure.CONDITIONAL_UNRELIABILITY, part.getKey(), level, time, demands.get(d)),
                            both,
                            seen.getValue()[all]));
                }
            }
        }
    }

    private BigDecimal bestLevel() {
        return model.scale().level(model.network().bound(model.top()));
    }

    private long missed(Tally tally, int demand) {
        return tally.counts(model.top()).values().stream()
                .mapToLong(count -> count[demand])
                .sum();
    }

    private ResultRow meanLevel(
            ResultRow.Key key,
            SortedMap<Long, long[]> counts,
            UnaryOperator<BigDecimal> value,
            ToDoubleFunction<long[]> weight,
            BigDecimal reach) {
        double[] levels = counts.keySet().stream()
                .mapToDouble(level -> value.apply(model.scale().level(level)).doubleValue())
                .toArray();
        double[] weights = counts.values().stream().mapToDouble(weight).toArray();
        double trials = Vectors.sum(weights);
        double mean = Vectors.dot(levels, weights) / trials;
        double[] squares = Arrays.stream(levels)
                .map(level -> (level - mean) * (level - mean))
                .toArray();
        return Intervals.mean(key, (long) trials, mean, Vectors.dot(squares, weights), reach.doubleValue());
    }
}
