package org.cofault.solver.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cofault.solver.LimitException;
import org.cofault.solver.Monitor;

/** Where any chain ends up, and how long it stays in each state on the way there. */
public final class Fate {
    private final SparseChain chain;
    private final Monitor monitor;
    private final double[] arrivals;
    private final double[] stays;
    private final double[] limit;
    /** Within the component at hand, the number of each state, counting from 1; else 0. */
    private final int[] local;

    private double relativeError;

    public Fate(SparseChain chain, double[] start, Monitor monitor) {
        this.chain = chain;
        this.monitor = monitor;
        arrivals = start.clone();
        stays = new double[start.length];
        limit = new double[start.length];
        local = new int[start.length];
        StrongComponents.of(chain).forEach(this::pass);
    }

    /** The mean total time in each state that is left for good, and 0 for the others. */
    public double[] stays() {
        return stays;
    }

    public double[] limit() {
        return limit;
    }

    /** Of each number. It is 0 unless some were found by iteration. */
    public double relativeError() {
        return relativeError;
    }

    private void pass(int[] states) {
        double mass =
                Arrays.stream(states).mapToDouble(state -> arrivals[state]).sum();
        if (mass == 0) {
            return;
        }
        IntStream.range(0, states.length).forEach(i -> local[states[i]] = i + 1);
        boolean closed = Arrays.stream(states)
                .allMatch(state -> Arrays.stream(chain.targets(), chain.first()[state], chain.first()[state + 1])
                        .allMatch(target -> local[target] > 0));
        if (closed) {
            double[] weights = stationary(states, new SparseChain.Builder(), 1);
            IntStream.range(0, states.length).forEach(i -> limit[states[i]] = mass * weights[i]);
        } else if (states.length == 1) {
            stays[states[0]] = mass / chain.exitRate(states[0]);
        } else {
            // Whatever leaves comes back as it arrived, after one unit of time in a state 0 that is added for this.
            SparseChain.Builder cycle = new SparseChain.Builder();
            Arrays.stream(states).forEach(state -> cycle.add(local[state], arrivals[state] / mass));
            cycle.endRow();
            double[] weights = stationary(states, cycle, 0);
            Arrays.stream(states).forEach(state -> stays[state] = mass * weights[local[state]] / weights[0]);
            if (weights[0] < Double.MIN_NORMAL) {
                throw new LimitException("a mean time in its Markov chain is beyond the range of floating point");
            }
        }
        for (int state : states) {
            chain.spread(state, stays[state], arrivals);
            local[state] = 0;
        }
    }

    private double[] stationary(int[] states, SparseChain.Builder rows, int shift) {
        for (int state : states) {
            for (int move = chain.first()[state]; move < chain.first()[state + 1]; move++) {
                rows.add(local[chain.targets()[move]] - shift, chain.rates()[move]);
            }
            rows.endRow();
        }
        Stationary solved = StateReduction.solve(rows.build(), monitor);
        relativeError = Math.max(relativeError, 2 * solved.relativeError());
        return solved.weights();
    }
}
