package org.cofault.solver.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cofault.solver.Monitor;

/** Solves a graph without choices forwards (Jensen 1953). The jumps are the same for every time, so they are kept. */
final class Uniformisation {
    private final StateGraph graph;
    private final int patternCount;
    private final double[] exits;
    private final double rate;
    private final int depth;
    private final Monitor monitor;
    /** The distribution of the pattern after each number of jumps. */
    private final List<double[]> jumps = new ArrayList<>();

    private double[] mass;
    private boolean atRest;

    Uniformisation(StateGraph graph, int patternCount, Monitor monitor) {
        this.graph = graph;
        this.patternCount = patternCount;
        this.monitor = monitor;
        exits = graph.exitRates();
        rate = Arrays.stream(exits).max().orElseThrow();
        depth = graph.depth();
        mass = new double[graph.size()];
        mass[graph.start()] = 1;
        record();
    }

    double[] at(double time) {
        double[] weights = Poisson.weights(rate * time, depth);
        while (jumps.size() < weights.length && !atRest) {
            jump();
        }
        double[] result = new double[patternCount];
        for (int k = 0; k < weights.length; k++) {
            double[] after = jumps.get(Math.min(k, jumps.size() - 1));
            for (int pattern = 0; weights[k] > 0 && pattern < patternCount; pattern++) {
                result[pattern] += weights[k] * after[pattern];
            }
        }
        return result;
    }

    private void jump() {
        monitor.poll();
        double[] next = new double[mass.length];
        atRest = true;
        for (int node = 0; node < mass.length; node++) {
            if (mass[node] >= Double.MIN_NORMAL) {
                next[node] += mass[node] * ((rate - exits[node]) / rate);
                spread(node, mass[node] / rate, next);
                atRest &= exits[node] == 0;
            }
        }
        mass = next;
        record();
    }

    /** Passes mass on through the draws, which take no time. */
    private void record() {
        double[] patterns = new double[patternCount];
        for (int node = graph.start(); node >= 0; node--) {
            if (graph.kinds()[node] == StateGraph.STATE) {
                patterns[graph.patterns()[node]] += mass[node];
            } else {
                spread(node, mass[node], mass);
                mass[node] = 0;
            }
        }
        jumps.add(patterns);
    }

    private void spread(int node, double amount, double[] into) {
        for (int move = graph.firstMove()[node]; move < graph.firstMove()[node + 1]; move++) {
            into[graph.targets()[move]] += amount * graph.weights()[move];
        }
    }
}
