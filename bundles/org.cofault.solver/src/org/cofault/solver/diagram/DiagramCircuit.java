package org.cofault.solver.diagram;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.cofault.solver.Budget;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;

/** A decision diagram read as an arithmetic circuit, and differentiated after Darwiche (2003). */
final class DiagramCircuit implements Circuit {
    private static final int MOST_NODES_IN_LANES = 500_000;

    private final FlatDiagram diagram;
    private final int root;
    /** The arrays that passes in lanes have left over. Fresh memory for each pass would cost as much as the pass. */
    private final Queue<SoftReference<Deque<double[]>>> spares = new ConcurrentLinkedQueue<>();

    private final boolean restricted;
    private final long[] levels;
    /** For each terminal its index among the levels, or a negative number. */
    private final int[] outputs;

    private final Map<Integer, Integer> observedRoots = new TreeMap<>();
    private final Map<Integer, long[]> observedLevels = new HashMap<>();

    DiagramCircuit(NodeTable nodes, int plain, int withEvidence, Map<Integer, Integer> observed, Budget budget) {
        int[] roots = IntStream.concat(
                        IntStream.of(plain, withEvidence),
                        observed.values().stream().mapToInt(Integer::intValue))
                .toArray();
        diagram = new FlatDiagram(nodes, roots, budget);
        root = diagram.roots[1];
        restricted = plain != withEvidence;
        levels = diagram.levelsBelow(diagram.roots[0]);
        outputs = new int[diagram.terminalLevels.length];
        Arrays.setAll(outputs, terminal -> Arrays.binarySearch(levels, diagram.terminalLevels[terminal]));
        int next = 2;
        for (int node : observed.keySet()) {
            budget.monitor().poll();
            observedRoots.put(node, diagram.roots[next]);
            observedLevels.put(node, diagram.levelsBelow(diagram.roots[next++]));
        }
    }

    FlatDiagram diagram() {
        return diagram;
    }

    @Override
    public long[] levels() {
        return levels;
    }

    @Override
    public Map<Integer, long[]> observedLevels() {
        return observedLevels;
    }

    @Override
    public long work() {
        return diagram.children.length;
    }

    @Override
    public long bytes() {
        return 4L * diagram.children.length + 20L * diagram.size();
    }

    @Override
    public Pass evaluate(double[][] leaves, Monitor monitor) {
        double[] reach = new double[diagram.size()];
        reach[root] = 1;
        for (int rank = 0; rank < diagram.ranks; rank++) {
            diagram.push(rank, leaves[rank], reach);
        }
        double[] output = new double[levels.length];
        for (int terminal = 0; terminal < outputs.length; terminal++) {
            if (outputs[terminal] >= 0) {
                output[outputs[terminal]] = reach[diagram.nodes + terminal];
            }
        }
        return new Pass() {
            @Override
            public double[] output() {
                return output;
            }

            @Override
            public Adjoints backward(double[] payoff, Goal goal) {
                double[] expected = new double[diagram.size()];
                for (int terminal = 0; terminal < outputs.length; terminal++) {
                    expected[diagram.nodes + terminal] = outputs[terminal] < 0 ? 0 : payoff[outputs[terminal]];
                }
                double[][] derivatives = differentiate(leaves, reach, expected, goal == Goal.DIFFERENCES);
                if (goal != Goal.JOINTS || observedRoots.isEmpty()) {
                    return new Adjoints(derivatives, Map.of());
                }
                boolean constant = !restricted && Arrays.stream(payoff).allMatch(value -> value == payoff[0]);
                int start = constant ? anyOutputTerminal() : root;
                JointSweep sweep = new JointSweep(diagram, leaves, start, expected, monitor);
                return new Adjoints(derivatives, sweep.joints(observedRoots, observedLevels));
            }
        };
    }

    @Override
    public double[][] outputs(double[][][] leaves, int lanes, Monitor monitor) {
        if (diagram.size() > MOST_NODES_IN_LANES) {
            return Circuit.super.outputs(leaves, lanes, monitor);
        }
        SoftReference<Deque<double[]>> kept = spares.poll();
        Deque<double[]> free = kept == null ? null : kept.get();
        if (free == null || free.isEmpty() || free.peek().length != lanes) {
            free = new ArrayDeque<>();
        }
        double[][] found = new LanePass(diagram, root, leaves, lanes, free).outputs(outputs, levels.length);
        spares.add(new SoftReference<>(free));
        return found;
    }

    private int anyOutputTerminal() {
        return diagram.nodes
                + IntStream.range(0, outputs.length)
                        .filter(terminal -> outputs[terminal] >= 0)
                        .findFirst()
                        .orElseThrow();
    }

    /** Fills in the expected payoff below each node on the way. */
    private double[][] differentiate(double[][] leaves, double[] reach, double[] expected, boolean relative) {
        double[][] derivatives = new double[diagram.ranks][];
        RangeSums skipping = new RangeSums(relative ? 0 : diagram.ranks);
        for (int rank = diagram.ranks - 1; rank >= 0; rank--) {
            double[] weights = leaves[rank];
            double[] derivative = new double[weights.length];
            int edge = diagram.firstEdge[rank];
            for (int node = diagram.firstNode[rank]; node < diagram.firstNode[rank + 1]; node++) {
                double mass = reach[node];
                double base = relative ? expected[diagram.children[edge]] : 0;
                double sum = 0;
                for (int outcome = 0; outcome < weights.length; outcome++) {
                    int child = diagram.children[edge++];
                    double share = weights[outcome] * expected[child];
                    sum += share;
                    derivative[outcome] += mass * (expected[child] - base);
                    if (!relative) {
                        skipping.add(rank + 1, diagram.rank[child] - 1, mass * share);
                    }
                }
                expected[node] = sum;
            }
            derivatives[rank] = derivative;
        }
        if (!relative) {
            // A path that skips a variable pays the same whatever its outcome.
            skipping.add(0, diagram.rank[root] - 1, expected[root]);
            double[] skipped = skipping.totals();
            for (int rank = 0; rank < diagram.ranks; rank++) {
                for (int outcome = 0; outcome < derivatives[rank].length; outcome++) {
                    derivatives[rank][outcome] += skipped[rank];
                }
            }
        }
        return derivatives;
    }
}
