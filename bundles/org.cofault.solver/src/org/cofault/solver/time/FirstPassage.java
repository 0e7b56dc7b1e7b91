package org.cofault.solver.time;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.solver.LimitException;
import org.cofault.solver.Monitor;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.network.Network;
import org.cofault.solver.util.TupleIndex;
import org.cofault.solver.util.Vectors;

/**
 * The mean time until the top of a network first falls below a demand, where each variable is a Markov chain. It holds
 * with repair and for any structure, but needs the product of all the chains.
 */
public final class FirstPassage {
    /** The most working states that are solved. */
    public static final int MOST_STATES = 4096;

    private static final int FAILED = -1;

    private final Network network;
    private final int top;
    private final long demand;
    private final int[] variables;
    private final SmallChain[] chains;
    private final Interpreter interpreter;
    private final Monitor monitor;
    private final TupleIndex states;
    private final Map<Integer, Double> initial = new HashMap<>();
    private int tried;

    private FirstPassage(Network network, int top, long demand, Map<Integer, SmallChain> chains, Monitor monitor) {
        this.network = network;
        this.top = top;
        this.demand = demand;
        this.monitor = monitor;
        variables = chains.keySet().stream().mapToInt(Integer::intValue).toArray();
        this.chains = chains.values().toArray(SmallChain[]::new);
        interpreter = new Interpreter(network, network.below(top));
        states = new TupleIndex(variables.length);
    }

    /** Takes a chain for each variable below the top. Infinite if the demand may never be missed. */
    public static double meanTime(
            Network network, int top, long demand, Map<Integer, SmallChain> chains, Monitor monitor) {
        return new FirstPassage(network, top, demand, chains, monitor).solve();
    }

    private double solve() {
        start(new long[variables.length], 0, 1);
        List<Map<Integer, Double>> moves = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            moves.add(moves(state));
        }
        int count = moves.size();
        double[][] rates = new double[count][count];
        double[] failing = new double[count];
        for (int from = 0; from < count; from++) {
            for (Map.Entry<Integer, Double> move : moves.get(from).entrySet()) {
                if (move.getKey() == FAILED) {
                    failing[from] = move.getValue();
                } else {
                    rates[from][move.getKey()] = move.getValue();
                }
            }
        }
        double[] times = meanTimes(rates, failing);
        return initial.entrySet().stream()
                .mapToDouble(entry ->
                        times.length == 0 ? Double.POSITIVE_INFINITY : entry.getValue() * times[entry.getKey()])
                .sum();
    }

    /**
     * Eliminates states as Grassmann, Taksar and Heyman (1985) do: each pivot is a sum of rates, so nothing is ever
     * subtracted. Empty if some state cannot reach a failure.
     */
    private double[] meanTimes(double[][] rates, double[] failing) {
        int count = failing.length;
        double[] sojourn = Vectors.filled(count, 1);
        double[] leaving = new double[count];
        for (int state = count - 1; state >= 0; state--) {
            monitor.poll();
            double[] row = rates[state];
            leaving[state] = failing[state] + Vectors.sum(row, 0, state);
            if (leaving[state] == 0) {
                return new double[0];
            }
            for (int from = 0; from < state; from++) {
                double share = rates[from][state] / leaving[state];
                if (share > 0) {
                    double[] target = rates[from];
                    for (int to = 0; to < state; to++) {
                        target[to] += share * row[to];
                    }
                    failing[from] += share * failing[state];
                    sojourn[from] += share * sojourn[state];
                }
            }
        }
        double[] times = new double[count];
        for (int state = 0; state < count; state++) {
            times[state] = (sojourn[state] + Vectors.dot(rates[state], times)) / leaving[state];
        }
        return times;
    }

    private void start(long[] state, int position, double probability) {
        if (position == state.length) {
            if (++tried > 16 * MOST_STATES) {
                throw tooLarge();
            }
            int number = number(state);
            if (number != FAILED) {
                initial.put(number, probability);
            }
            return;
        }
        double[] weights = chains[position].initial();
        for (int local = 0; local < weights.length; local++) {
            if (weights[local] > 0) {
                state[position] = local;
                start(state, position + 1, probability * weights[local]);
            }
        }
    }

    private Map<Integer, Double> moves(int from) {
        Map<Integer, Double> moves = new HashMap<>();
        long[] state = new long[variables.length];
        states.copyTo(from, state, 0);
        for (int position = 0; position < state.length; position++) {
            long current = state[position];
            double[] rates = chains[position].rates()[(int) current];
            for (int local = 0; local < rates.length; local++) {
                if (rates[local] > 0) {
                    state[position] = local;
                    moves.merge(number(state), rates[local], Double::sum);
                }
            }
            state[position] = current;
        }
        return moves;
    }

    private int number(long[] state) {
        monitor.poll();
        for (int position = 0; position < state.length; position++) {
            int outcome = chains[position].outcomes()[(int) state[position]];
            interpreter.set(variables[position], network.outcomes(variables[position])[outcome]);
        }
        interpreter.run();
        if (interpreter.level(top) < demand) {
            return FAILED;
        }
        if (states.add(state) >= MOST_STATES) {
            throw tooLarge();
        }
        return states.add(state);
    }

    private static LimitException tooLarge() {
        return new LimitException("the Markov chain of the whole system has over " + MOST_STATES + " working states");
    }
}
