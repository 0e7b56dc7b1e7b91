package org.cofault.solver.quadrature;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.markov.Reduction;
import org.cofault.solver.markov.StateGraph;
import org.cofault.solver.markov.StateGraph.Ageing;

/**
 * The joint law of some watched elements of a tree with any laws, by integration over the times of its failures. An
 * outcome is a pattern in which bit i is set if watched element i has failed. Where the order of forced failures
 * matters, it is the worst for the first of them. Errors fall quickly as the order of the polynomials grows.
 */
public final class Quadrature {
    /** A bound on the probability that is dropped with the far tails of the laws. */
    public static final double NEGLECTED = 1e-17;

    private static final int BYTES_PER_PANEL = 32;

    private final FaultTree tree;
    private final StateGraph graph;
    private final int patternCount;
    private final Budget budget;
    /** For each node, whether the first watched element may last for ever, whatever the order. */
    private final boolean[] lasting;

    private final Map<Integer, Collocation> rules = new HashMap<>();
    private final Map<Integer, double[]> atRest = new HashMap<>();
    private long work;

    /** Generating the states needs a stack as deep as the tree has failures. */
    public Quadrature(FaultTree tree, int[] watched, Budget budget) {
        this.tree = tree;
        this.budget = budget;
        // Like elements can stand for each other only while they are of the same age.
        boolean sameAges = tree.restrictions().isEmpty()
                && tree.elements().stream()
                        .filter(FaultTree.Element::ages)
                        .flatMap(element -> element.waits().stream())
                        .allMatch(wait -> wait.share() == 1);
        graph = StateGraph.of(
                tree, watched, sameAges ? EnumSet.allOf(Reduction.class) : EnumSet.of(Reduction.RELEVANCE), budget);
        patternCount = 1 << watched.length;
        lasting = new boolean[graph.size()];
        for (int node = 0; node < lasting.length; node++) {
            lasting[node] = switch (graph.kinds()[node]) {
                case StateGraph.CHOICE -> targets(node).allMatch(target -> lasting[target]);
                case StateGraph.DRAW -> targets(node).anyMatch(target -> lasting[target]);
                default -> !hasFailed(node) && (mayStay(node) || targets(node).anyMatch(target -> lasting[target]));
            };
        }
    }

    public int size() {
        return graph.size();
    }

    /** The number of values that the last solution computed. */
    public long work() {
        return work;
    }

    /** Whether the order of some forced failures matters and is not known beforehand. */
    public boolean hasChoices() {
        return graph.hasChoices();
    }

    /** The probability of each pattern. Throws {@link LimitException} rather than compute more than so many values. */
    public double[] at(double time, int order, double mostValues) {
        TimeScales scales = new TimeScales(tree, graph, time == 0 ? Double.POSITIVE_INFINITY : time, order);
        if (time == 0) {
            return atStart();
        }
        if (time < scales.rest()) {
            return solve(new Patterns(false), scales, time, order, mostValues);
        }
        return atRest.computeIfAbsent(
                        order, key -> solve(new Patterns(true), scales, Double.POSITIVE_INFINITY, order, mostValues))
                .clone();
    }

    /** The mean time until the first watched element fails, under the order that makes it least. */
    public double meanTime(int order, double mostValues) {
        double never = Double.POSITIVE_INFINITY;
        return lasting[graph.start()]
                ? never
                : solve(new TimeToFailure(), new TimeScales(tree, graph, never, order), never, order, mostValues)[0];
    }

    private double[] atStart() {
        Goal goal = new Patterns(false);
        double[][] values = new double[graph.size()][];
        for (int node = 0; node < values.length; node++) {
            double[] own = graph.kinds()[node] == StateGraph.STATE ? goal.atEnd(node) : new double[patternCount];
            for (int move = graph.firstMove()[node]; move < graph.firstMove()[node + 1]; move++) {
                double[] next = values[graph.targets()[move]];
                if (graph.kinds()[node] == StateGraph.DRAW) {
                    for (int pattern = 0; pattern < patternCount; pattern++) {
                        own[pattern] += graph.weights()[move] * next[pattern];
                    }
                } else if (graph.kinds()[node] == StateGraph.CHOICE
                        && (move == graph.firstMove()[node] || goal.isWorse(next, own, 0))) {
                    own = next;
                }
            }
            values[node] = own;
        }
        return values[graph.start()];
    }

    private double[] solve(Goal goal, TimeScales scales, double time, int order, double mostValues) {
        Budget memory = budget.share(1);
        work = 0;
        Scope.Meter meter = (values, kept) -> {
            memory.charge(kept ? BYTES_PER_PANEL + (long) Double.BYTES * values : 0);
            work += values;
            if (work > mostValues) {
                throw new LimitException("it has too many states, or too many spares that age side by side");
            }
        };
        // Any share will do at the start, since a state with another one changes the clock before time has passed.
        Clock[] clocks = new Clock[tree.size()];
        for (Ageing[] state : graph.ageing()) {
            for (Ageing element : state) {
                clocks[element.basic()] =
                        new Clock(scales.pace(element), element.share() > 0 ? element.share() : 1, 0, 0);
            }
        }
        Scope.Setting setting =
                new Scope.Setting(graph, goal, scales, rules.computeIfAbsent(order, Collocation::new), meter);
        double[] values = new Scope(setting, null, 0, time, clocks).atStart(graph.start());
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new LimitException("its times lie beyond the range of floating point");
        }
        return Arrays.stream(values).map(value -> Math.max(0, value)).toArray();
    }

    private IntStream targets(int node) {
        return IntStream.concat(
                Arrays.stream(graph.targets(), graph.firstMove()[node], graph.firstMove()[node + 1]),
                Arrays.stream(graph.ageing()[node])
                        .filter(element -> element.share() > 0)
                        .mapToInt(Ageing::target));
    }

    private boolean hasFailed(int state) {
        return (graph.patterns()[state] & 1) == 1;
    }

    private boolean mayStay(int state) {
        return graph.firstMove()[state] == graph.firstMove()[state + 1]
                && Arrays.stream(graph.ageing()[state])
                        .allMatch(element -> element.share() == 0
                                || Double.isFinite(
                                        tree.get(element.basic()).lifetime().hazard(Double.POSITIVE_INFINITY)));
    }

    /** The probability of each pattern at the end. In the long run, that of a state which cannot last is exactly 0. */
    private final class Patterns implements Goal {
        private final boolean longRun;

        Patterns(boolean longRun) {
            this.longRun = longRun;
        }

        @Override
        public int width() {
            return patternCount;
        }

        @Override
        public double[] atEnd(int state) {
            double[] values = new double[patternCount];
            values[graph.patterns()[state]] = !longRun || mayStay(state) ? 1 : 0;
            return values;
        }

        @Override
        public double reward(int state) {
            return 0;
        }

        @Override
        public boolean isFinal(int state) {
            return graph.firstMove()[state] == graph.firstMove()[state + 1] && graph.ageing()[state].length == 0;
        }

        @Override
        public boolean admits(int node) {
            return true;
        }

        @Override
        public boolean isWorse(double[] values, double[] others, int offset) {
            double[] odds = new double[4];
            for (int pattern = 0; pattern < patternCount; pattern++) {
                odds[pattern & 1] += values[offset + pattern];
                odds[2 + (pattern & 1)] += others[offset + pattern];
            }
            return odds[1] * odds[2] > odds[3] * odds[0];
        }
    }

    /** The time that passes until the first watched element fails. */
    private final class TimeToFailure implements Goal {
        @Override
        public int width() {
            return 1;
        }

        @Override
        public double[] atEnd(int state) {
            return new double[1];
        }

        @Override
        public double reward(int state) {
            return 1;
        }

        @Override
        public boolean isFinal(int state) {
            return hasFailed(state);
        }

        @Override
        public boolean admits(int node) {
            return !lasting[node];
        }

        @Override
        public boolean isWorse(double[] values, double[] others, int offset) {
            return values[offset] < others[offset];
        }
    }
}
