package org.cofault.solver.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.AtLeast;
import org.cofault.solver.operator.First;
import org.cofault.solver.operator.Guarded;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;
import org.cofault.solver.sparse.Propagator;
import org.cofault.solver.time.Estimate;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Lifetime;
import org.cofault.solver.time.SurvivalIntegral;
import org.cofault.solver.time.TimeIntegral;
import org.cofault.solver.util.IntList;
import org.cofault.solver.util.Vectors;

/**
 * The time at which a node of a plant first falls below a demand. It holds with repair and for any structure. Stages in
 * series that are independent get a chain each, since their chances to survive multiply.
 */
public final class FirstFailure {
    private static final double TOLERANCE = 1e-10;
    /** Up to this many states, one chain of all stages gives the mean sooner than an integral does. */
    private static final int MOST_JOINED = 1200;

    private static final int MOST_INTEGRATED = 500;

    /** A variable has no constant rates, and does not stand alone in series. */
    public static final class NoChainException extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final int variable;

        NoChainException(int variable) {
            this.variable = variable;
        }

        public int variable() {
            return variable;
        }
    }

    /** So many like stages, with either a chain or one lifetime. */
    private record Stage(ChainCourse course, Lifetime lifetime, int count) {
        double hazard(double time) {
            if (course == null) {
                return count * lifetime.hazard(time);
            }
            double[] weights = course.at(time);
            double failed = weights[PlantExplorer.STOPPED];
            return -count * (failed < 0.5 ? Math.log1p(-failed) : Math.log(survival(weights)));
        }
    }

    private final Plant plant;
    private final Budget budget;
    /** The nodes that must each reach a level. */
    private final Map<Integer, Long> conditions = new TreeMap<>();

    private final List<Stage> stages = new ArrayList<>();

    public FirstFailure(Plant plant, int top, long demand, Budget budget) {
        this.plant = plant;
        this.budget = budget;
        require(top, demand);
        Map<Object, List<Plant.Section>> alike = new LinkedHashMap<>();
        for (Plant.Section section : plant.sections(conditions.keySet())) {
            Plant judged = judged(section);
            alike.computeIfAbsent(judged.signature(), key -> new ArrayList<>())
                    .add(new Plant.Section(judged, section.nodes()));
        }
        alike.values().forEach(sections -> stages.add(stage(sections.get(0), sections.size())));
    }

    /** The probability that it has come by a time, which may be infinite. */
    public Estimate by(double time) {
        double failed = -Math.expm1(-hazard(time));
        return new Estimate(failed, failed * relativeError());
    }

    public double survives(double time) {
        return Math.exp(-hazard(time));
    }

    /** Infinite if it may never come. */
    public Estimate mean() {
        double states = stages.stream()
                .mapToDouble(stage -> stage.course == null
                        ? Double.POSITIVE_INFINITY
                        : Math.pow(Math.max(1, stage.course.chain().initial().length - 1), stage.count))
                .reduce(1, (one, other) -> one * other);
        if (stages.size() == 1 && stages.get(0).count == 1 && stages.get(0).course != null) {
            return mean(stages.get(0).course);
        }
        boolean integrable = stages.size() <= MOST_INTEGRATED
                && stages.stream()
                        .allMatch(stage -> stage.course == null
                                || stage.course.schedules().isEmpty()
                                        && stage.course.chain().initial().length <= Propagator.MOST_DENSE);
        if (integrable && states > MOST_JOINED) {
            return survives(Double.POSITIVE_INFINITY) > 0
                    ? Estimate.exact(Double.POSITIVE_INFINITY)
                    : SurvivalIntegral.of(this::survives, TOLERANCE)
                            .orElseThrow(() -> new LimitException("the mean is beyond the range of floating point"));
        }
        if (states > PlantExplorer.MOST_STATES) {
            throw PlantExplorer.tooManyStates();
        }
        Network joined = plant.network().copy();
        int all = joined.addFunction(
                new First(),
                conditions.keySet().stream().mapToInt(Integer::intValue).toArray());
        Plant whole = new Plant(joined, Arrays.copyOf(plant.laws(), joined.size()), plant.ties());
        return mean(course(judged(whole.sections(List.of(all)).get(0))));
    }

    private double hazard(double time) {
        return stages.stream().mapToDouble(stage -> stage.hazard(time)).sum();
    }

    private double relativeError() {
        return stages.stream()
                .filter(stage -> stage.course != null)
                .mapToDouble(stage -> stage.course.relativeError())
                .max()
                .orElse(0);
    }

    private static Estimate mean(ChainCourse course) {
        ChainCourse.Ending ending = course.ending();
        if (survival(ending.fate().limit()) > 0) {
            return Estimate.exact(Double.POSITIVE_INFINITY);
        }
        double stays = survival(ending.fate().stays());
        Estimate mean = Estimate.exact(stays);
        if (ending.period() > 0) {
            Estimate later = stays == 0
                    ? mean
                    : workingTime(
                                    course.periodicFrom(
                                            Vectors.divided(ending.fate().stays(), stays)),
                                    ending.period())
                            .over(1 / stays);
            mean = ending.start() == 0 ? later : later.plus(workingTime(course, ending.start()));
        }
        return mean.plus(new Estimate(0, mean.value() * course.relativeError()));
    }

    private static Estimate workingTime(ChainCourse course, double end) {
        Evolution survival = new PatternLaw(course, 2);
        return new TimeIntegral(List.of(survival))
                .over(0, end, time -> new double[] {survival.at(time)[1]}, 1, TOLERANCE)[0];
    }

    private static double survival(double[] weights) {
        return Vectors.sum(weights, PlantExplorer.STOPPED + 1, weights.length);
    }

    private void require(int top, long demand) {
        Network network = plant.network();
        Map<Integer, Long> asked = new HashMap<>();
        Deque<Map.Entry<Integer, Long>> open = new ArrayDeque<>(List.of(Map.entry(top, demand)));
        while (!open.isEmpty()) {
            int node = open.element().getKey();
            long level = open.remove().getValue();
            if (asked.getOrDefault(node, 0L) >= level) {
                continue;
            }
            asked.put(node, level);
            Operator operator = network.operator(node);
            int[] inputs = network.inputs(node);
            boolean alive = operator instanceof Parity parity
                    && !parity.odd()
                    && inputs.length == 1
                    && level <= parity.working();
            if (operator == Associative.MIN || operator instanceof Guarded || alive) {
                for (int i = 0; i < inputs.length; i++) {
                    open.add(Map.entry(inputs[i], alive || operator instanceof Guarded && i > 0 ? 1 : level));
                }
            } else {
                conditions.put(node, level);
            }
        }
    }

    /** The section with one more node, the last, which is 1 while its conditions hold and else 0. */
    private Plant judged(Plant.Section section) {
        Network network = new Network();
        Network own = section.plant().network();
        Map<Long, IntList> byLevel = new TreeMap<>();
        for (int node = 0; node < own.size(); node++) {
            if (own.isVariable(node)) {
                network.addVariable(own.outcomes(node));
            } else if (section.nodes()[node] < plant.network().size()) {
                network.addFunction(own.operator(node), own.inputs(node));
            }
            Long level = conditions.get(section.nodes()[node]);
            if (level != null) {
                byLevel.computeIfAbsent(level, key -> new IntList()).add(node);
            }
        }
        IntList met = new IntList();
        byLevel.forEach((level, nodes) -> met.add(
                network.addFunction(new AtLeast(level), network.addFunction(Associative.MIN, nodes.toArray()))));
        network.addFunction(Associative.MIN, met.toArray());
        return new Plant(
                network,
                Arrays.copyOf(section.plant().laws(), network.size()),
                section.plant().ties());
    }

    private Stage stage(Plant.Section section, int count) {
        Plant own = section.plant();
        OptionalInt ageing = own.withoutChain();
        if (ageing.isEmpty()) {
            return new Stage(course(own), null, count);
        }
        if (section.nodes().length == 1 && own.laws()[0] instanceof Evolution.Failure failure) {
            boolean enough = own.network().bound(0) >= conditions.get(section.nodes()[0]);
            return new Stage(null, enough ? failure.lifetime() : new Lifetime.AtStart(1), count);
        }
        throw new NoChainException(section.nodes()[ageing.getAsInt()]);
    }

    private ChainCourse course(Plant judged) {
        PlantRules rules = new PlantRules(judged, Interchangeable.in(judged));
        int last = judged.network().size() - 1;
        return new ChainCourse(
                new PlantExplorer(
                                judged,
                                rules,
                                state -> (int) rules.levels(state).level(last),
                                true,
                                budget)
                        .explore(),
                budget.monitor());
    }
}
