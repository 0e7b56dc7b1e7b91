package org.cofault.solver.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.cofault.solver.LimitException;
import org.cofault.solver.Monitor;
import org.cofault.solver.util.Vectors;

/**
 * The stationary distribution of an irreducible chain by taking out one state after another, as Grassmann, Taksar and
 * Heyman (1985) do. Each pivot is a sum of rates, so nothing is subtracted and tiny probabilities keep their digits.
 */
final class StateReduction {
    /** Sparse steps go on while one makes no more than this many moves. */
    private static final int MOST_FILL = 100;

    private static final int FEW_STATES = 200;
    private static final int MOST_MEAN_MOVES = 8;
    private static final int MOST_SPARSE_MOVES = 1_500_000;
    private static final int DENSE_FIRST = 1200;
    private static final int MOST_DENSE = 4096;
    private static final double LARGEST = 1e150;

    /** What led into a state when it was taken out, and how fast it was left. */
    private record Removal(int state, int[] sources, double[] rates, double exit) {}

    private record Candidate(long fill, int state) {}

    private final Monitor monitor;
    private final List<Map<Integer, Double>> rows = new ArrayList<>();
    private final List<Set<Integer>> columns = new ArrayList<>();
    private final Deque<Removal> removals = new ArrayDeque<>();

    private StateReduction(SparseChain chain, Monitor monitor) {
        this.monitor = monitor;
        for (int state = 0; state < chain.size(); state++) {
            rows.add(new HashMap<>());
            columns.add(new HashSet<>());
        }
        for (int state = 0; state < chain.size(); state++) {
            for (int move = chain.first()[state]; move < chain.first()[state + 1]; move++) {
                link(state, chain.targets()[move], chain.rates()[move]);
            }
        }
    }

    /** Takes out what it can cheaply, and leaves the rest to dense elimination or to iteration. */
    static Stationary solve(SparseChain chain, Monitor monitor) {
        boolean thin = chain.size() > FEW_STATES
                && chain.targets().length <= Math.min(MOST_SPARSE_MOVES, (long) MOST_MEAN_MOVES * chain.size());
        return thin ? new StateReduction(chain, monitor).reduce() : core(chain, monitor);
    }

    private static Stationary core(SparseChain chain, Monitor monitor) {
        if (chain.size() <= DENSE_FIRST) {
            return dense(chain, monitor);
        }
        return GaussSeidel.solve(chain, monitor).orElseGet(() -> {
            if (chain.size() > MOST_DENSE) {
                throw new LimitException("its Markov chain of " + chain.size() + " states has rates too far apart");
            }
            return dense(chain, monitor);
        });
    }

    private Stationary reduce() {
        PriorityQueue<Candidate> cheapest = new PriorityQueue<>(
                Comparator.comparingLong(Candidate::fill).thenComparingInt(candidate -> -candidate.state));
        IntStream.range(0, rows.size()).forEach(state -> offer(state, cheapest));
        while (!cheapest.isEmpty() && rows.size() - removals.size() > FEW_STATES) {
            Candidate next = cheapest.remove();
            if (rows.get(next.state) != null && next.fill == fill(next.state)) {
                remove(next.state).forEach(state -> offer(state, cheapest));
            }
        }
        int[] left = IntStream.range(0, rows.size())
                .filter(state -> rows.get(state) != null)
                .toArray();
        SparseChain.Builder rest = new SparseChain.Builder();
        for (int state : left) {
            rows.get(state).forEach((target, rate) -> rest.add(Arrays.binarySearch(left, target), rate));
            rest.endRow();
        }
        Stationary core = core(rest.build(), monitor);
        double[] weights = new double[rows.size()];
        IntStream.range(0, left.length).forEach(i -> weights[left[i]] = core.weights()[i]);
        for (Removal removal : removals) {
            double inflow = 0;
            for (int i = 0; i < removal.sources.length; i++) {
                inflow += weights[removal.sources[i]] * removal.rates[i];
            }
            restore(weights, removal.state, inflow, removal.exit);
        }
        return new Stationary(Vectors.divided(weights, Vectors.sum(weights)), core.relativeError());
    }

    private void offer(int state, Queue<Candidate> cheapest) {
        if (fill(state) <= MOST_FILL) {
            cheapest.add(new Candidate(fill(state), state));
        }
    }

    private long fill(int state) {
        return (long) rows.get(state).size() * columns.get(state).size();
    }

    /** Returns the neighbours. */
    private Set<Integer> remove(int state) {
        monitor.poll();
        Map<Integer, Double> row = rows.set(state, null);
        Set<Integer> neighbours = columns.set(state, null);
        int[] sources = neighbours.stream().mapToInt(Integer::intValue).toArray();
        double[] rates = Arrays.stream(sources)
                .mapToDouble(source -> rows.get(source).remove(state))
                .toArray();
        double exit = row.values().stream().mapToDouble(Double::doubleValue).sum();
        row.forEach((target, rate) -> {
            columns.get(target).remove(state);
            for (int i = 0; i < sources.length; i++) {
                link(sources[i], target, rates[i] * (rate / exit));
            }
        });
        removals.push(new Removal(state, sources, rates, exit));
        neighbours.addAll(row.keySet());
        return neighbours;
    }

    private void link(int from, int to, double rate) {
        if (from != to && rate > 0) {
            rows.get(from).merge(to, rate, Double::sum);
            columns.get(to).add(from);
        }
    }

    private static Stationary dense(SparseChain chain, Monitor monitor) {
        int count = chain.size();
        double[][] rates = new double[count][count];
        for (int state = 0; state < count; state++) {
            chain.spread(state, 1, rates[state]);
        }
        double[] exits = new double[count];
        for (int state = count - 1; state > 0; state--) {
            monitor.poll();
            exits[state] = Vectors.sum(rates[state], 0, state);
            double[] onward = Vectors.divided(rates[state], exits[state]);
            for (int from = 0; from < state && exits[state] > 0; from++) {
                double[] row = rates[from];
                double through = row[state];
                if (through > 0) {
                    for (int to = 0; to < state; to++) {
                        row[to] += through * onward[to];
                    }
                }
            }
        }
        double[] weights = new double[count];
        weights[0] = 1;
        for (int state = 1; state < count; state++) {
            double inflow = 0;
            for (int from = 0; from < state; from++) {
                inflow += weights[from] * rates[from][state];
            }
            restore(weights, state, inflow, exits[state]);
        }
        return new Stationary(Vectors.divided(weights, Vectors.sum(weights)), 0);
    }

    /** The states before it may be so much rarer that its own weight would overflow. */
    private static void restore(double[] weights, int state, double inflow, double exit) {
        if (inflow > LARGEST * exit || exit == 0) {
            Arrays.setAll(weights, other -> exit == 0 ? 0 : weights[other] * (exit / inflow));
            weights[state] = 1;
        } else {
            weights[state] = inflow / exit;
        }
    }
}
