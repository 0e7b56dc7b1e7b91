package org.cofault.solver.repair;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.solver.LimitException;
import org.cofault.solver.Monitor;
import org.cofault.solver.sparse.Fate;
import org.cofault.solver.sparse.Propagator;
import org.cofault.solver.sparse.SparseChain;
import org.cofault.solver.time.Schedule;

/** The distribution of a plant's states over time. At the moment of a test it is that from just before. */
final class ChainCourse {
    private static final int MOST_KEPT_NUMBERS = 20_000_000;
    private static final int MOST_KEPT_TIMES = 512;
    private static final double MOST_PERIOD_WORK = 2e9;

    /**
     * The end of a course.
     *
     * @param start the time from which all tests repeat
     * @param fate its stays are times, or with tests the mean numbers of periods that begin in each state
     */
    record Ending(double start, double period, Fate fate) {}

    private final PlantChain chain;
    private final Propagator propagator;
    private final Monitor monitor;
    private final NavigableMap<Double, double[]> kept = new TreeMap<>();
    /** For each schedule that is followed, those of the chain that it stands for. */
    private final Map<Schedule, List<Schedule>> rhythms;

    private Ending ending;

    ChainCourse(PlantChain chain, Monitor monitor) {
        this(chain, new Propagator(chain.moves(), monitor), UnaryOperator.identity(), monitor);
    }

    private ChainCourse(PlantChain chain, Propagator propagator, UnaryOperator<Schedule> rhythm, Monitor monitor) {
        rhythms = chain.tests().keySet().stream()
                .filter(round -> round.size() == 1)
                .flatMap(Set::stream)
                .collect(Collectors.groupingBy(rhythm, LinkedHashMap::new, Collectors.toList()));
        this.chain = chain;
        this.propagator = propagator;
        this.monitor = monitor;
        kept.put(0.0, chain.initial());
    }

    PlantChain chain() {
        return chain;
    }

    double pace() {
        return propagator.fastest();
    }

    List<Schedule> schedules() {
        return List.copyOf(rhythms.keySet());
    }

    /** Of each probability given so far. */
    double relativeError() {
        return propagator.relativeError() + (ending == null ? 0 : ending.fate.relativeError());
    }

    /** At infinity with tests, it is the limit at the start of a period. */
    double[] at(double time) {
        if (Double.isInfinite(time)) {
            return ending().fate.limit();
        }
        Map.Entry<Double, double[]> before = kept.floorEntry(time);
        double[] weights = advance(before.getValue(), before.getKey(), time);
        if (kept.size() > Math.max(2, Math.min(MOST_KEPT_TIMES, MOST_KEPT_NUMBERS / weights.length))) {
            List<Double> times = List.copyOf(kept.keySet());
            IntStream.range(0, times.size() / 2).forEach(i -> kept.remove(times.get(2 * i + 1)));
        }
        kept.put(time, weights);
        return weights;
    }

    /** The course from other weights at time 0, with tests as they are once all have begun. */
    ChainCourse periodicFrom(double[] weights) {
        return new ChainCourse(
                new PlantChain(chain.moves(), weights, chain.outcomes(), chain.tests()),
                propagator,
                Schedule::everlasting,
                monitor);
    }

    Ending ending() {
        if (ending == null) {
            ending = chain.tests().isEmpty()
                    ? new Ending(0, 0, new Fate(chain.moves(), chain.initial(), monitor))
                    : byPeriods();
        }
        return ending;
    }

    /** The chances of going from one state to another in a period serve as the rates of a chain with the same fate. */
    private Ending byPeriods() {
        BigDecimal period = Schedule.period(schedules());
        double latest = schedules().stream().mapToDouble(Schedule::first).max().orElseThrow();
        double start = BigDecimal.valueOf(latest)
                .divide(period, 0, RoundingMode.CEILING)
                .multiply(period)
                .doubleValue();
        double[] first = tested(at(start), start);
        Map<Integer, double[]> rows = new HashMap<>();
        Queue<Integer> open = new ArrayDeque<>();
        BitSet seen = new BitSet();
        Consumer<double[]> reach = weights -> IntStream.range(0, weights.length)
                .filter(state -> weights[state] > 0 && !seen.get(state))
                .forEach(state -> {
                    seen.set(state);
                    open.add(state);
                });
        reach.accept(first);
        ChainCourse periodic = periodicFrom(first);
        double workPerRow = (1.0
                        + Schedule.between(periodic.schedules(), 0, period.doubleValue())
                                .size())
                * (chain.moves().targets().length + first.length);
        while (!open.isEmpty()) {
            if (seen.cardinality() * workPerRow > MOST_PERIOD_WORK
                    || (double) seen.cardinality() * first.length > MOST_KEPT_NUMBERS) {
                throw new LimitException("its Markov chain of " + first.length
                        + " states is too large to follow through its tests for ever");
            }
            double[] certain = new double[first.length];
            certain[open.element()] = 1;
            double[] row = periodic.tested(periodic.advance(certain, 0, period.doubleValue()), period.doubleValue());
            rows.put(open.remove(), row);
            reach.accept(row);
        }
        SparseChain.Builder steps = new SparseChain.Builder();
        for (int from = 0; from < first.length; from++) {
            for (int to = 0; rows.containsKey(from) && to < first.length; to++) {
                steps.add(to, to == from ? 0 : rows.get(from)[to]);
            }
            steps.endRow();
        }
        return new Ending(start, period.doubleValue(), new Fate(steps.build(), first, monitor));
    }

    private double[] tested(double[] weights, double time) {
        return advance(weights, time, Math.nextUp(time), time);
    }

    private double[] advance(double[] weights, double from, double to) {
        return advance(weights, from, to, to);
    }

    private double[] advance(double[] start, double from, double testsBefore, double to) {
        double[] weights = start;
        double now = from;
        for (Map.Entry<Double, List<Schedule>> due :
                Schedule.between(rhythms.keySet(), from, testsBefore).entrySet()) {
            weights = propagator.advance(weights, due.getKey() - now);
            now = due.getKey();
            weights = chain.tested(
                    weights,
                    due.getValue().stream()
                            .flatMap(rhythm -> rhythms.get(rhythm).stream())
                            .collect(Collectors.toSet()));
        }
        return propagator.advance(weights, to - now);
    }
}
