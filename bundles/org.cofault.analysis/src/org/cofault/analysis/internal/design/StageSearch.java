package org.cofault.analysis.internal.design;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.AimKind;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Requirement;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
import org.cofault.solver.search.SeriesAllocation;

/**
 * Puts a study to {@link SeriesAllocation}, if its top is a series of independent stages, its parameters are linear in
 * the choices, and its only measures are reliability and unreliability.
 */
final class StageSearch {

    /** F is the sum of these weights, each times the chance that some stage is below one demand at one time. */
    private record Mixture(int first, double[] weights) {}

    private final DesignSpace space;
    private final Attempts attempts;
    private final Request request;
    private final List<DesignSpace.Tally> tallies = new ArrayList<>();
    private final List<Mixture> mixtures = new ArrayList<>();
    private final List<int[]> owners = new ArrayList<>();
    private List<Double> times;
    private List<BigDecimal> demands;
    private SeriesAllocation allocation;
    private boolean byCost;

    private StageSearch(DesignSpace space, Attempts attempts, Request request) {
        this.space = space;
        this.attempts = attempts;
        this.request = request;
    }

    /** Empty if the study is of another form. */
    static Optional<StageSearch> of(
            PreparedAnalysis prepared, SystemInstance instance, DesignSpace space, Attempts attempts, Request request) {
        SystemModel model = instance.getSource();
        Aim aim = Systems.declared(model, Aim.class).get(0);
        List<Requirement> risks = Systems.declared(model, Requirement.class).stream()
                .filter(own -> !space.budgets.containsKey(own))
                .toList();
        boolean fits = (space.cost(aim).isPresent() || lowersRisk(aim, aim.getKind() == AimKind.MINIMISE))
                && risks.stream()
                        .allMatch(own -> lowersRisk(own, Judge.isUpperLimit(own))
                                && space.constant(own.getLimit()).isPresent())
                && request.evidence().isEmpty()
                && request.intervals().isEmpty()
                && !request.isStrict()
                && request.engine() != Engine.SIMULATION
                && Systems.top(model).isPresent()
                && Systems.declared(instance, Parameter.class).stream().noneMatch(Trends::isImprecise)
                && (space.cost(aim).isPresent() || !space.budgets.isEmpty());
        Optional<List<Stages.Stage>> stages = fits ? Stages.of(model, space) : Optional.empty();
        if (stages.isEmpty()) {
            return Optional.empty();
        }
        StageSearch search = new StageSearch(space, attempts, request);
        try {
            search.findDemands(prepared, instance);
            search.setUp(stages.get(), aim, risks);
            return Optional.of(search);
        } catch (AnalysisException refusal) {
            // Other designs than the model's own may still be analysed as a whole.
            return Optional.empty();
        }
    }

    void prove() {
        allocation.prove();
    }

    /** Looks for the front among the designs of the stages solved so far. */
    void widen() {
        allocation.widen();
    }

    /** The best found so far that meets the requirements. */
    Optional<int[]> best() {
        return allocation.plans().stream().findFirst().map(this::design);
    }

    /** Some of those that no other beats in both risk and spending. */
    List<int[]> front(int most) {
        int resource = byCost ? tallies.size() - 1 : 0;
        List<SeriesAllocation.Plan> front = new ArrayList<>();
        allocation.plans().stream()
                .sorted(Comparator.comparingLong((SeriesAllocation.Plan plan) -> plan.spent()[resource])
                        .thenComparingDouble(plan -> risk(plan.hazards())))
                .forEach(plan -> {
                    if (front.isEmpty()
                            || risk(plan.hazards())
                                    < risk(front.get(front.size() - 1).hazards())) {
                        front.add(plan);
                    }
                });
        return thinned(front, most).stream().map(this::design).toList();
    }

    /** Evenly, and with both ends. */
    static <T> List<T> thinned(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / (most - 1))))
                        .toList();
    }

    private int[] design(SeriesAllocation.Plan plan) {
        int[] design = new int[space.choices.size()];
        IntStream.range(0, owners.size()).forEach(stage -> IntStream.range(0, owners.get(stage).length)
                .forEach(i -> design[owners.get(stage)[i]] = plan.designs().get(stage)[i]));
        return design;
    }

    private static boolean lowersRisk(Criterion criterion, boolean lessIsBetter) {
        return Judge.measure(criterion) == (lessIsBetter ? Measure.UNRELIABILITY : Measure.RELIABILITY);
    }

    private void findDemands(PreparedAnalysis prepared, SystemInstance instance) throws AnalysisException {
        Results standing = prepared.analyse(
                Judge.asking(request, List.of())
                        .withMeasures(Set.of(Measure.PROBABILITY))
                        .withPartsListed(true),
                attempts.quiet());
        times = standing.times();
        List<Result> loads = standing.of(Measure.PROBABILITY).stream()
                .filter(row ->
                        standing.demandPart().equals(Optional.of(row.subject().name()))
                                && row.level().orElseThrow().signum() > 0)
                .toList();
        boolean stated = !request.demands().isEmpty()
                || Systems.declared(instance, Analysis.class).stream()
                        .anyMatch(analysis -> !analysis.getDemands().isEmpty());
        demands = standing.demandPart().isPresent()
                ? loads.stream()
                        .map(row -> row.level().orElseThrow())
                        .distinct()
                        .sorted()
                        .toList()
                : stated ? standing.demands() : List.of();
        int width = Math.max(1, demands.size());
        for (int time = 0; time < Math.max(1, times.size()); time++) {
            if (standing.demandPart().isPresent()) {
                double[] weights = new double[width];
                for (Result load : loads) {
                    if (times.isEmpty() || load.time().orElseThrow() == times.get(time)) {
                        weights[demands.indexOf(load.level().orElseThrow())] =
                                load.value().orElse(Double.NaN);
                        doubtIfRough(load);
                    }
                }
                mixtures.add(new Mixture(time * width, weights));
            } else {
                for (int demand = 0; demand < width; demand++) {
                    mixtures.add(new Mixture(time * width + demand, new double[] {1}));
                }
            }
        }
    }

    private void setUp(List<Stages.Stage> found, Aim aim, List<Requirement> risks) throws AnalysisException {
        tallies.addAll(space.budgets.values());
        long[] limits = LongStream.concat(
                        tallies.stream().mapToLong(tally -> -tally.offset()),
                        space.cost(aim).stream().mapToLong(cost -> Long.MAX_VALUE))
                .toArray();
        space.cost(aim).ifPresent(tallies::add);
        int width = Math.max(1, demands.size()) * Math.max(1, times.size());
        List<SeriesAllocation.Stage> stages = new ArrayList<>();
        BitSet placed = new BitSet();
        for (Stages.Stage stage : found) {
            stages.add(stage(stage.choices(), solver(stage)));
            Arrays.stream(stage.choices()).forEach(placed::set);
        }
        // A choice that no stage uses only spends.
        IntStream.range(0, space.choices.size())
                .filter(choice -> !placed.get(choice))
                .forEach(choice -> stages.add(stage(new int[] {choice}, design -> new double[width])));
        double tolerated = risks.stream()
                .mapToDouble(own -> {
                    BigDecimal limit = space.constant(own.getLimit()).orElseThrow();
                    return (Judge.isUpperLimit(own) ? limit : BigDecimal.ONE.subtract(limit)).doubleValue()
                            * (1 + (Judge.isStrict(own) ? -Judge.ROUNDING : Judge.ROUNDING));
                })
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        byCost = space.cost(aim).isPresent();
        allocation = new SeriesAllocation(
                stages,
                new SeriesAllocation.Goal(
                        limits,
                        width,
                        hazards -> risks.isEmpty() || risk(hazards) <= tolerated,
                        (spent, hazards) -> byCost ? spent[spent.length - 1] : risk(hazards)),
                attempts.monitor());
    }

    private SeriesAllocation.Stage stage(int[] choices, Function<int[], double[]> hazards) {
        owners.add(choices);
        return new SeriesAllocation.Stage(
                Arrays.stream(choices).map(i -> space.least[i]).toArray(),
                Arrays.stream(choices).map(i -> space.most[i]).toArray(),
                tallies.stream()
                        .map(tally -> Arrays.stream(choices)
                                .mapToLong(i -> tally.weights()[i])
                                .toArray())
                        .toArray(long[][]::new),
                hazards);
    }

    private Function<int[], double[]> solver(Stages.Stage stage) throws AnalysisException {
        PreparedAnalysis prepared =
                Analyser.prepare(new ModelDocument("", stage.model(), List.of(), finding -> Location.startOf("")));
        Set<String> names = Systems.files(stage.model()).stream()
                .flatMap(file -> Systems.declared(file, Parameter.class).stream())
                .map(Parameter::getName)
                .collect(Collectors.toSet());
        Request plain = Request.defaults()
                .withMeasures(Set.of(Measure.UNRELIABILITY))
                .withTimes(times)
                .withDemands(demands)
                .withEngine(request.engine())
                .withCommonCausesIgnored(request.ignoresCommonCauses());
        plain = request.memory().isPresent() ? plain.withMemory(request.memory().getAsLong()) : plain;
        for (Map.Entry<String, BigDecimal> set : request.parameters().entrySet()) {
            plain = names.contains(set.getKey()) ? plain.withParameter(set.getKey(), set.getValue()) : plain;
        }
        Request base = plain;
        return design -> {
            Map<String, Integer> values = new HashMap<>();
            IntStream.range(0, design.length)
                    .forEach(i ->
                            values.put(space.choices.get(stage.choices()[i]).getName(), design[i]));
            return attempts.attempt(() -> prepared.analyse(Judge.with(base, values), attempts.quiet()))
                    .map(results ->
                            results.all().stream().mapToDouble(this::hazard).toArray())
                    .filter(hazards -> Arrays.stream(hazards).noneMatch(Double::isNaN))
                    .orElse(null);
        };
    }

    private void doubtIfRough(Result row) {
        if (!(Judge.error(row) <= Attempts.TIE * row.value().orElse(0))) {
            attempts.doubt("The results of some stages are not accurate enough to rule out another design.");
        }
    }

    private double hazard(Result risk) {
        doubtIfRough(risk);
        double missed = risk.value().orElse(Double.NaN);
        return missed < 0.5 ? -Math.log1p(-missed) : -Math.log(risk.complement().orElse(Double.NaN));
    }

    /** F at the worst time and demand. */
    private double risk(double[] hazards) {
        double worst = 0;
        for (Mixture mixture : mixtures) {
            double missed = 0;
            for (int i = 0; i < mixture.weights.length; i++) {
                missed -= mixture.weights[i] * Math.expm1(-hazards[mixture.first + i]);
            }
            worst = Math.max(worst, missed);
        }
        return worst;
    }
}
