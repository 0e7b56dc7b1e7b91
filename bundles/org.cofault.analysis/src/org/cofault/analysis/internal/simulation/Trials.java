package org.cofault.analysis.internal.simulation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.model.query.Systems;
import org.cofault.solver.dynamic.Rules;
import org.cofault.solver.dynamic.Trajectory;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.network.Query;
import org.cofault.solver.repair.Plant;
import org.cofault.solver.repair.Ties;
import org.cofault.solver.simulation.Histories;
import org.cofault.solver.simulation.PlantWalk;
import org.cofault.solver.simulation.Sampler;
import org.cofault.solver.simulation.TreeWalk;
import org.cofault.solver.simulation.Walk;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Schedule;
import org.cofault.transform.Refusal;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.lowering.LoweredModule;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.numbers.Valuation;

/** Sets up the random draws for a derived model. */
final class Trials {
    /** A memory of the start has faded after this many of the slowest changes. */
    private static final double CHANGES_TO_SETTLE = 30;

    private final AnalysisRun run;
    private final DerivedModel derived;
    private final SolverModel model;
    private final Plant plant;

    Trials(AnalysisRun run, DerivedModel derived) {
        this.run = run;
        this.derived = derived;
        model = derived.model();
        plant = model.plant(model.evolutions(Valuation.NOMINAL), Valuation.NOMINAL);
    }

    /** Draws every variable that the query needs, as it is at one time. */
    Supplier<List<Sampler>> samplers(Query query, double time) {
        double[][] weights = SolverModel.weights(plant.laws(), time);
        List<Plant.Section> tied = tied();
        BitSet free = model.network().below(query.mentioned());
        tied.forEach(section -> Arrays.stream(section.nodes()).forEach(free::clear));
        List<Sampler> samplers = variables(free)
                .mapToObj(variable -> Sampler.of(model.network(), variable, weights[variable]))
                .toList();
        double end = Double.isInfinite(time) && !tied.isEmpty() ? warmUp() : time;
        return () -> {
            List<Sampler> all = new ArrayList<>(samplers);
            tied.forEach(section -> all.add(new PlantWalk(section).at(end)));
            for (LoweredModule module : model.modules()) {
                Trajectory trajectory = trajectory(module);
                double horizon = Math.min(time, Double.MAX_VALUE);
                all.add((random, target) -> {
                    double[] failures = trajectory.draw(random, horizon);
                    module.members()
                            .forEach((node, element) -> target.set(
                                    node,
                                    failures[element] <= horizon
                                            ? 0
                                            : model.network().bound(node)));
                });
            }
            return all;
        };
    }

    /** The mean number of changes that the samplers go through up to a time, at a guess. */
    double changesUntil(double time) {
        double end = Double.isInfinite(time) && !coupledRoots().isEmpty() ? warmUp() : time;
        Interpreter levels = plant.interpreter();
        SplittableRandom random = new SplittableRandom(run.request().seed());
        double changes = 0;
        for (Plant.Section section : tied()) {
            Walk walk = new PlantWalk(section);
            for (walk.start(random, levels); walk.next() < end; walk.step(random, levels)) {
                run.monitor().poll();
                changes += section.nodes().length;
            }
        }
        return changes;
    }

    /** Empty if whole histories of the top can be drawn. */
    Optional<String> whyNoHistories() {
        return plant
                .sections(variables(model.network().below(model.top())).boxed().toList())
                .stream()
                .flatMapToInt(section -> Arrays.stream(section.nodes()))
                .filter(node -> plant.laws()[node] != null && !PlantWalk.canFollow(plant.laws()[node]))
                .mapToObj(node -> "Simulation cannot follow '" + derived.nameOf(node)
                        + "' through time, since that group has too many events to list.")
                .findFirst();
    }

    Histories histories(BigDecimal demand) {
        BitSet relevant = model.network().below(model.top());
        List<Plant.Section> sections =
                plant.sections(variables(relevant).boxed().toList());
        return new Histories(model.network(), model.top(), model.scale().ceiling(demand), () -> {
            List<Walk> walks = new ArrayList<>();
            sections.forEach(section -> walks.add(new PlantWalk(section)));
            for (LoweredModule module : model.modules()) {
                Map<Integer, Integer> outputs = new LinkedHashMap<>(module.members());
                outputs.keySet().removeIf(node -> !relevant.get(node));
                walks.add(new TreeWalk(trajectory(module), model.network(), outputs));
            }
            return walks;
        });
    }

    /** The tests of all variables. */
    Set<Schedule> schedules() {
        return laws().flatMap(law -> law.schedules().stream()).collect(Collectors.toSet());
    }

    /** Whether some variable has no value in the long run. */
    boolean hasFormulas() {
        return Behaviours.of(run.model()).anyMatch(Behaviours::hasNoHistory);
    }

    /** A time by which the start is taken to be forgotten. It is noted, since nothing proves that. */
    double warmUp() {
        double slowest = laws().mapToDouble(Trials::slowestChange).max().orElse(0);
        for (Ties.Crew crew : plant.ties().crews()) {
            slowest = Math.max(
                    slowest,
                    crew.members().stream()
                            .mapToDouble(member -> slowestChange(plant.laws()[member]))
                            .sum());
        }
        for (LoweredModule module : model.modules()) {
            slowest = Math.max(
                    slowest,
                    module.tree(Valuation.NOMINAL).elements().stream()
                            .filter(element -> element.lifetime() != null)
                            .mapToDouble(element -> slowestChange(new Evolution.Failure(element.lifetime())))
                            .sum());
        }
        double time = Math.max(
                CHANGES_TO_SETTLE * slowest,
                schedules().stream()
                        .mapToDouble(own -> own.first() + own.interval())
                        .max()
                        .orElse(1));
        BigDecimal rounded = new BigDecimal(time, new MathContext(2, RoundingMode.UP));
        run.remarks()
                .note(
                        Codes.WARM_UP,
                        "Simulation takes the long run to begin at time " + Systems.text(rounded)
                                + ". A drift that is slower still, such as the ageing of a spare that seldom runs,"
                                + " is missed.",
                        run.model());
        return rounded.doubleValue();
    }

    private static double slowestChange(Evolution law) {
        double time = law.asChain()
                .filter(chain -> chain.initial().length > 2 && chain.pace() > 0)
                .map(chain -> 1
                        / Arrays.stream(chain.rates())
                                .flatMapToDouble(Arrays::stream)
                                .filter(rate -> rate > 0)
                                .min()
                                .orElseThrow())
                .orElse(1 / law.pace());
        return Double.isFinite(time) && law.schedules().isEmpty() ? time : 0;
    }

    private Stream<Evolution> laws() {
        return Arrays.stream(plant.laws()).filter(Objects::nonNull).distinct();
    }

    private List<Plant.Section> tied() {
        List<Plant.Section> sections = plant.sections(coupledRoots());
        sections.stream()
                .flatMapToInt(section -> Arrays.stream(section.nodes()))
                .filter(node -> plant.laws()[node] != null && !PlantWalk.canFollow(plant.laws()[node]))
                .forEach(node -> {
                    throw new Refusal(
                            Severity.ERROR,
                            Codes.NO_FORM,
                            "A spare gate with repair depends on when '" + derived.nameOf(node)
                                    + "' fails, and the model does not say that.",
                            Advice.of("Give it a law such as exponential."),
                            model.elements().get(node).getSource());
                });
        return sections;
    }

    private List<Integer> coupledRoots() {
        Set<Traced> members = model.source().getCouplings().stream()
                .flatMap(coupling -> coupling.getMembers().stream())
                .collect(Collectors.toSet());
        return IntStream.range(0, members.isEmpty() ? 0 : model.elements().size())
                .filter(node -> members.contains(model.elements().get(node)))
                .boxed()
                .toList();
    }

    private Trajectory trajectory(LoweredModule module) {
        String warning = "In the dynamic module '" + module.module().getName() + "' the order of simultaneous failures"
                + " may matter. Simulation takes them in a fixed order, which may be better than the worst one that"
                + " the markov engine takes.";
        return new Trajectory(new Rules(module.tree(Valuation.NOMINAL)), () -> run.remarks()
                .warn(Codes.ORDER_ASSUMED, warning, module.module().getSource()));
    }

    /** Those outside the dynamic modules. */
    private IntStream variables(BitSet nodes) {
        return nodes.stream().filter(node -> plant.laws()[node] != null);
    }
}
