package org.cofault.solver.markov;

import java.util.Arrays;
import org.cofault.solver.Monitor;

/**
 * Solves a graph backwards, and takes at each choice the move that makes the first watched element likeliest to have
 * failed in the end. The best move may depend on the time left, so time is cut into slices with one policy each.
 */
final class WorstOrder {
    private static final double TIE = 1e-12;

    private final StateGraph graph;
    private final int patternCount;
    private final double[] exits;
    private final double rate;
    private final int depth;
    private final Monitor monitor;
    private final int[] policy;
    private boolean switched;

    WorstOrder(StateGraph graph, int patternCount, Monitor monitor) {
        this.graph = graph;
        this.patternCount = patternCount;
        this.monitor = monitor;
        exits = graph.exitRates();
        rate = Arrays.stream(exits).max().orElseThrow();
        depth = graph.depth();
        policy = new int[graph.size()];
    }

    /** Whether the best move has ever changed with the time left, so that the slices make the result approximate. */
    boolean hasSwitched() {
        return switched;
    }

    double[] at(double time, int slices) {
        Arrays.setAll(policy, node -> graph.firstMove()[node]);
        double[][] values = new double[patternCount][graph.size()];
        for (int node = 0; node < graph.size(); node++) {
            values[graph.patterns()[node]][node] = 1;
        }
        improve(values);
        for (int slice = 0; time > 0 && rate > 0 && slice < slices; slice++) {
            // The policy of a slice is the best at its middle; one look ahead may only reveal the next choice.
            for (int round = 0; round <= depth && improve(advance(values, time / slices / 2)); round++) {
                switched |= slice > 0;
            }
            values = advance(values, time / slices);
        }
        return Arrays.stream(values).mapToDouble(own -> own[graph.start()]).toArray();
    }

    private double[][] advance(double[][] values, double span) {
        double[] weights = Poisson.weights(rate * span, depth);
        return Arrays.stream(values).map(own -> advance(own, weights)).toArray(double[][]::new);
    }

    private double[] advance(double[] values, double[] weights) {
        double[] sum = new double[values.length];
        double[] current = values.clone();
        for (double weight : weights) {
            monitor.poll();
            for (int node = 0; node < sum.length; node++) {
                resolve(node, current);
                sum[node] += weight * current[node];
            }
            for (int node = sum.length - 1; node >= 0; node--) {
                if (exits[node] > 0) {
                    current[node] = ((rate - exits[node]) * current[node] + graph.onward(node, current)) / rate;
                }
            }
        }
        return sum;
    }

    private void resolve(int node, double[] values) {
        if (graph.kinds()[node] == StateGraph.DRAW) {
            values[node] = graph.onward(node, values);
        } else if (graph.kinds()[node] == StateGraph.CHOICE) {
            values[node] = values[graph.targets()[policy[node]]];
        }
    }

    private boolean improve(double[][] values) {
        boolean changed = false;
        for (int node = 0; node < graph.size(); node++) {
            int end = graph.kinds()[node] == StateGraph.CHOICE ? graph.firstMove()[node + 1] : 0;
            for (int move = graph.firstMove()[node]; move < end; move++) {
                if (isWorse(values, graph.targets()[move], graph.targets()[policy[node]])) {
                    policy[node] = move;
                    changed = true;
                }
            }
            for (double[] own : values) {
                resolve(node, own);
            }
        }
        return changed;
    }

    /** Compares odds, which keep their digits both near 0 and near 1. */
    private static boolean isWorse(double[][] values, int node, int other) {
        double[] odds = new double[4];
        for (int pattern = 0; pattern < values.length; pattern++) {
            odds[pattern & 1] += values[pattern][node];
            odds[2 + (pattern & 1)] += values[pattern][other];
        }
        return odds[1] * odds[2] > (1 + TIE) * odds[3] * odds[0] + Double.MIN_NORMAL;
    }
}
