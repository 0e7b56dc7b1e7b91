package org.cofault.solver.markov;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cofault.solver.Monitor;

/**
 * Solves a graph backwards, and takes at each choice the move that makes the first watched element likeliest to have
 * failed in the end. The best move may depend on the time left, so it is checked at times that grow
 * in a constant ratio, and each change is located by bisection.
 */
final class WorstOrder {
    private static final double TIE = 1e-12;
    /** The share of the shortest mean stay for which the first policy is taken to hold. */
    private static final double FIRST_SLICE = 1e-6;

    private static final int HALVINGS = 20;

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
        double left = rate == 0 ? time : FIRST_SLICE * Math.min(time, 1 / rate);
        if (left > 0 && rate > 0) {
            // With no time left all moves tie, and one look ahead may only reveal the next choice.
            int rounds = 0;
            while (rounds <= depth && improve(advance(values, left))) {
                rounds++;
            }
            values = advance(values, left);
            improve(values);
        }
        while (left < time) {
            double span = Math.min(time - left, left * Math.expm1(2 * Math.log(10) / slices));
            double[][] next = advance(values, span);
            if (wouldChange(next)) {
                switched = true;
                span = untilChange(values, span);
                next = advance(values, span);
                improve(next);
            }
            values = next;
            left = span == time - left ? time : left + span;
        }
        return Arrays.stream(values).mapToDouble(own -> own[graph.start()]).toArray();
    }

    private double untilChange(double[][] values, double span) {
        double[][] before = values;
        double passed = 0;
        double step = span;
        for (int halving = 0; halving < HALVINGS; halving++) {
            step /= 2;
            double[][] next = advance(before, step);
            if (!wouldChange(next)) {
                before = next;
                passed += step;
            }
        }
        return passed + step;
    }

    private boolean wouldChange(double[][] values) {
        return IntStream.range(0, graph.size())
                .filter(node -> graph.kinds()[node] == StateGraph.CHOICE)
                .anyMatch(node -> Arrays.stream(graph.targets(), graph.firstMove()[node], graph.firstMove()[node + 1])
                        .anyMatch(target -> isWorse(values, target, graph.targets()[policy[node]])));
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
