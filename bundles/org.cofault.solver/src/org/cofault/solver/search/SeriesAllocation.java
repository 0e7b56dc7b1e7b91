package org.cofault.solver.search;

import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.cofault.solver.LimitException;
import org.cofault.solver.Monitor;

/**
 * Finds the best design for independent stages in series, by dynamic programming over the designs of each stage.
 *
 * <p>A stage may have billions, so they are solved lazily, cheapest first. One that is not solved yet stands for all
 * that
 * grow out of it, with the least that any of them can spend and with no risk at all. If the best combination holds only
 * solved designs, nothing can beat it. This assumes nothing about what a choice does to the risk.
 */
public final class SeriesAllocation {
    private static final double GROWTH = 1.1;
    private static final int MOST_STATES = 60_000;
    private static final double ROUNDING = 1e-12;

    /**
     * One stage.
     *
     * @param weights for each resource, what one step of each choice spends
     * @param hazards for a design, minus the logarithm of the chance to meet each demand; null if the design is invalid
     */
    public record Stage(int[] least, int[] most, long[][] weights, Function<int[], double[]> hazards) {}

    /**
     * What is wanted of the totals. More of a hazard never helps.
     *
     * @param limits for each resource
     * @param score lower is better, and it never falls when a resource or a hazard rises
     */
    public record Goal(
            long[] limits, int demands, Predicate<double[]> tolerates, ToDoubleBiFunction<long[], double[]> score) {}

    /** A design of each stage, with the totals. */
    public record Plan(List<int[]> designs, long[] spent, double[] hazards) {}

    /** A design of one stage. It is open until it is solved; then those that grow out of it become open. */
    private record Option(int[] design, int firstFree, long[] spent, double[] hazards, boolean open) {}

    private record Partial(Partial before, Option last, long[] spent, double[] hazards) {}

    private final List<Stage> stages;
    private final Goal goal;
    private final Monitor monitor;
    private final double[] scales;
    private final List<List<Option>> solved = new ArrayList<>();
    private final List<PriorityQueue<Option>> open = new ArrayList<>();
    /** For each stage, the least that it and all after it spend. */
    private final long[][] leastFrom;

    private List<Partial> sure = List.of();

    public SeriesAllocation(List<Stage> stages, Goal goal, Monitor monitor) {
        this.stages = stages;
        this.goal = goal;
        this.monitor = monitor;
        int resources = goal.limits.length;
        scales = IntStream.range(0, resources)
                .mapToDouble(resource -> 1.0
                        / Math.max(
                                1,
                                stages.stream()
                                        .flatMapToLong(stage -> Arrays.stream(stage.weights[resource]))
                                        .map(Math::abs)
                                        .sum()))
                .toArray();
        leastFrom = new long[stages.size() + 1][resources];
        for (int stage = stages.size() - 1; stage >= 0; stage--) {
            Option root = opened(stages.get(stage), stages.get(stage).least, 0);
            leastFrom[stage] = plus(leastFrom[stage + 1], root.spent);
            solved.add(new ArrayList<>());
            open.add(0, new PriorityQueue<>(Comparator.comparingDouble(this::price)));
            open.get(0).add(root);
        }
    }

    /** Returns once {@link #plans} is known to begin with the best, or to be empty because there is none. */
    public void prove() {
        double best = Double.POSITIVE_INFINITY;
        while (true) {
            sure = combine(false, best);
            best = sure.isEmpty() ? Double.POSITIVE_INFINITY : score(sure.get(0));
            List<Partial> hoped = combine(true, best);
            if (hoped.isEmpty() || !sure.isEmpty() && score(hoped.get(0)) >= best - ROUNDING * Math.abs(best)) {
                return;
            }
            int stage = stages.size();
            for (Partial partial = hoped.get(0); partial.last != null; partial = partial.before) {
                stage--;
                if (partial.last.open) {
                    solveUpTo(stage, price(partial.last));
                }
            }
        }
    }

    /** Adds to the {@link #plans} those that score worse than the best, which a proof has no use for. */
    public void widen() {
        sure = combine(false, Double.POSITIVE_INFINITY);
    }

    /** The combinations of solved designs that meet the goal and that no other beats in every total, best first. */
    public List<Plan> plans() {
        return sure.stream()
                .map(whole -> {
                    Deque<int[]> designs = new ArrayDeque<>();
                    for (Partial partial = whole; partial.last != null; partial = partial.before) {
                        designs.push(partial.last.design);
                    }
                    return new Plan(List.copyOf(designs), whole.spent, whole.hazards);
                })
                .toList();
    }

    private void solveUpTo(int index, double price) {
        Stage stage = stages.get(index);
        double floor = price(opened(stage, stage.least, 0));
        List<Option> options = solved.get(index);
        while (!open.get(index).isEmpty()
                && price(open.get(index).element()) <= Math.max(price, floor + (price - floor) * GROWTH)) {
            monitor.poll();
            Option next = open.get(index).remove();
            long[] spent = spent(stage, next.design, next.design.length);
            double[] hazards = fitsAlone(index, spent) ? stage.hazards.apply(next.design) : null;
            if (hazards != null && goal.tolerates.test(hazards)) {
                options.add(new Option(next.design, 0, spent, hazards, false));
            }
            for (int choice = next.firstFree; choice < next.design.length; choice++) {
                int[] grown = next.design.clone();
                if (grown[choice]++ < stage.most[choice] && fitsAlone(index, opened(stage, grown, choice).spent)) {
                    open.get(index).add(opened(stage, grown, choice));
                }
            }
        }
        solved.set(index, unbeaten(options, Option::spent, Option::hazards));
    }

    private boolean fitsAlone(int stage, long[] spent) {
        return IntStream.range(0, spent.length)
                .allMatch(i ->
                        leastFrom[0][i] - (leastFrom[stage][i] - leastFrom[stage + 1][i]) + spent[i] <= goal.limits[i]);
    }

    /** Best first, and only those that may score below a bound. */
    private List<Partial> combine(boolean hoping, double bound) {
        List<Partial> partials = List.of(new Partial(null, null, new long[scales.length], new double[goal.demands]));
        for (int stage = 0; stage < stages.size(); stage++) {
            List<Option> options = new ArrayList<>(solved.get(stage));
            if (hoping) {
                options.addAll(open.get(stage));
                options = unbeaten(options, Option::spent, Option::hazards);
            }
            Map<LongBuffer, List<Partial>> bySpending = new LinkedHashMap<>();
            for (Partial partial : partials) {
                monitor.poll();
                for (Option option : options) {
                    Partial longer = new Partial(
                            partial, option, plus(partial.spent, option.spent), plus(partial.hazards, option.hazards));
                    long[] atLeast = plus(longer.spent, leastFrom[stage + 1]);
                    if (isWithin(atLeast, goal.limits)
                            && goal.tolerates.test(longer.hazards)
                            && goal.score.applyAsDouble(atLeast, longer.hazards) <= bound) {
                        keep(
                                bySpending.computeIfAbsent(LongBuffer.wrap(longer.spent), key -> new ArrayList<>(1)),
                                longer);
                    }
                }
            }
            partials = unbeaten(
                    bySpending.values().stream().flatMap(List::stream).toList(), Partial::spent, Partial::hazards);
        }
        return partials.stream().sorted(Comparator.comparingDouble(this::score)).toList();
    }

    private static void keep(List<Partial> alike, Partial partial) {
        for (Partial other : alike) {
            if (isWithin(other.hazards, partial.hazards)) {
                return;
            }
        }
        alike.removeIf(other -> isWithin(partial.hazards, other.hazards));
        alike.add(partial);
    }

    private <T> List<T> unbeaten(List<T> candidates, Function<T, long[]> spent, Function<T, double[]> hazards) {
        List<T> sorted = new ArrayList<>(candidates);
        sorted.sort(Comparator.comparing(spent, Arrays::compare).thenComparing(hazards, Arrays::compare));
        List<T> kept = new ArrayList<>();
        long[][] keptSpent = new long[sorted.size()][];
        double[][] keptHazards = new double[sorted.size()][];
        // The order covers the first resource, and the staircase the last one and the first hazard.
        Staircase staircase = new Staircase();
        boolean decides = scales.length <= 2 && goal.demands == 1;
        for (T candidate : sorted) {
            keptSpent[kept.size()] = spent.apply(candidate);
            keptHazards[kept.size()] = hazards.apply(candidate);
            int other = staircase.admits(keptSpent[kept.size()][scales.length - 1], keptHazards[kept.size()][0])
                    ? -1
                    : kept.size() - 1;
            while (other >= 0
                    && !decides
                    && !(isWithin(keptHazards[other], keptHazards[kept.size()])
                            && isWithin(keptSpent[other], keptSpent[kept.size()]))) {
                other--;
            }
            if (other < 0) {
                monitor.poll();
                kept.add(candidate);
            }
            if (kept.size() > MOST_STATES) {
                throw new LimitException("too many combinations of stages are unbeaten");
            }
        }
        return kept;
    }

    private double score(Partial whole) {
        return goal.score.applyAsDouble(whole.spent, whole.hazards);
    }

    private double price(Option option) {
        double price = 0;
        for (int i = 0; i < scales.length; i++) {
            price += scales[i] * option.spent[i];
        }
        return price;
    }

    private Option opened(Stage stage, int[] design, int firstFree) {
        return new Option(design, firstFree, spent(stage, design, firstFree), new double[goal.demands], true);
    }

    /** The least, if the choices from one on may still rise. */
    private static long[] spent(Stage stage, int[] design, int firstFree) {
        long[] spent = new long[stage.weights.length];
        for (int resource = 0; resource < spent.length; resource++) {
            for (int choice = 0; choice < design.length; choice++) {
                long weight = stage.weights[resource][choice];
                spent[resource] += weight * (weight < 0 && choice >= firstFree ? stage.most[choice] : design[choice]);
            }
        }
        return spent;
    }

    private static boolean isWithin(long[] values, long[] limits) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] > limits[i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWithin(double[] values, double[] limits) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] > limits[i]) {
                return false;
            }
        }
        return true;
    }

    private static long[] plus(long[] one, long[] other) {
        long[] sum = one.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += other[i];
        }
        return sum;
    }

    private static double[] plus(double[] one, double[] other) {
        double[] sum = one.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += other[i];
        }
        return sum;
    }
}
