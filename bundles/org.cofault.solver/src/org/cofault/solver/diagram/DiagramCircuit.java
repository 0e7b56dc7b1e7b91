package org.cofault.solver.diagram;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.cofault.solver.Budget;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.util.Vectors;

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
            /** The joints for a payoff of 1 at each of two levels, from which those for any payoff follow. */
            private Map<Integer, double[][]> byLevel;

            @Override
            public double[] output() {
                return output;
            }

            @Override
            public Adjoints backward(double[] payoff, Goal goal) {
                double[] expected = expected(leaves, payoff);
                double[][] derivatives = differentiate(leaves, reach, expected, goal == Goal.DIFFERENCES);
                if (goal != Goal.JOINTS || observedRoots.isEmpty()) {
                    return new Adjoints(derivatives, Map.of());
                }
                boolean constant = !restricted && Arrays.stream(payoff).allMatch(value -> value == payoff[0]);
                if (constant || levels.length != 2) {
                    int start = constant ? diagram.terminal(levels[0]) : root;
                    return new Adjoints(
                            derivatives, weighted(joints(leaves, start, monitor, expected), new double[] {1}));
                }
                if (byLevel == null) {
                    byLevel = joints(
                            leaves,
                            root,
                            monitor,
                            expected(leaves, new double[] {1, 0}),
                            expected(leaves, new double[] {0, 1}));
                }
                return new Adjoints(derivatives, weighted(byLevel, payoff));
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

    private Map<Integer, double[][]> joints(double[][] leaves, int start, Monitor monitor, double[]... expected) {
        SortedMap<Integer, long[]> byRoot = new TreeMap<>();
        observedRoots.forEach((node, own) -> byRoot.put(own, observedLevels.get(node)));
        return JointSweep.joints(diagram, leaves, start, expected, byRoot, monitor);
    }

    /** By the number of each observed function. */
    private Map<Integer, double[]> weighted(Map<Integer, double[][]> byRoot, double[] factors) {
        Map<Integer, double[]> joints = new HashMap<>();
        observedRoots.forEach((node, own) -> {
            double[][] parts = byRoot.get(own);
            double[] joint = new double[parts[0].length];
            Arrays.setAll(joint, level -> Vectors.dot(factors, Vectors.column(parts, level)));
            joints.put(node, joint);
        });
        return joints;
    }

    /** The mean payoff below each node. */
    private double[] expected(double[][] leaves, double[] payoff) {
        double[] expected = new double[diagram.size()];
        for (int terminal = 0; terminal < outputs.length; terminal++) {
            expected[diagram.nodes + terminal] = outputs[terminal] < 0 ? 0 : payoff[outputs[terminal]];
        }
        for (int rank = diagram.ranks - 1; rank >= 0; rank--) {
            diagram.pull(rank, leaves[rank], expected);
        }
        return expected;
    }

    private double[][] differentiate(double[][] leaves, double[] reach, double[] expected, boolean relative) {
        double[][] derivatives = new double[diagram.ranks][];
        RangeSums skipping = new RangeSums(relative ? 0 : diagram.ranks);
        for (int rank = diagram.ranks - 1; rank >= 0; rank--) {
            double[] weights = leaves[rank];
            double[] derivative = new double[weights.length];
            int edge = diagram.firstEdge[rank];
            for (int node = diagram.firstNode[rank]; node < diagram.firstNode[rank + 1]; node++) {
                double mass = reach[node];
                if (mass == 0) {
                    edge += weights.length;
                    continue;
                }
                double base = relative ? expected[diagram.children[edge]] : 0;
                for (int outcome = 0; outcome < weights.length; outcome++) {
                    int child = diagram.children[edge++];
                    derivative[outcome] += mass * (expected[child] - base);
                    if (!relative) {
                        skipping.add(rank + 1, diagram.rank[child] - 1, mass * weights[outcome] * expected[child]);
                    }
                }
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
