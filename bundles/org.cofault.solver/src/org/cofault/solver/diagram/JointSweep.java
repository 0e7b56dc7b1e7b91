package org.cofault.solver.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cofault.solver.Monitor;
import org.cofault.solver.util.IntList;
import org.cofault.solver.util.WeightedTuples;

/**
 * Splits the expected payoff of a diagram by the level of other functions. Each function is walked in step with that
 * diagram, but only over the ranks where it has nodes.
 */
final class JointSweep {
    private final FlatDiagram diagram;
    private final double[][] leaves;
    private final double[] expected;
    private final Monitor monitor;
    /** The nodes that paths from the root reach first at or below the current rank, with the chance of that. */
    private final IntList cut = new IntList();

    private final double[] reach;
    private final long[] pair = new long[2];
    private int currentRank;

    JointSweep(FlatDiagram diagram, double[][] leaves, int root, double[] expected, Monitor monitor) {
        this.diagram = diagram;
        this.leaves = leaves;
        this.expected = expected;
        this.monitor = monitor;
        reach = new double[diagram.size()];
        reach[root] = 1;
        cut.add(root);
    }

    Map<Integer, double[]> joints(Map<Integer, Integer> roots, Map<Integer, long[]> levels) {
        List<Integer> functions = new ArrayList<>(roots.keySet());
        functions.sort(Comparator.comparing(roots::get));
        Map<Integer, double[]> joints = new HashMap<>();
        for (int function : functions) {
            advanceTo(diagram.rank[roots.get(function)]);
            joints.put(function, joint(roots.get(function), levels.get(function)));
        }
        return joints;
    }

    private void advanceTo(int rank) {
        for (; currentRank < rank; currentRank++) {
            double[] weights = leaves[currentRank];
            for (int node = diagram.firstNode[currentRank]; node < diagram.firstNode[currentRank + 1]; node++) {
                for (int outcome = 0; reach[node] > 0 && outcome < weights.length; outcome++) {
                    int child = diagram.children[diagram.firstEdge(node) + outcome];
                    double mass = reach[node] * weights[outcome];
                    if (reach[child] == 0 && mass > 0) {
                        cut.add(child);
                    }
                    reach[child] += mass;
                }
            }
        }
        cut.removeIf(node -> diagram.rank[node] < rank);
    }

    private double[] joint(int function, long[] levels) {
        double[] joint = new double[levels.length];
        TreeMap<Integer, WeightedTuples> waiting = new TreeMap<>();
        for (int i = 0; i < cut.size(); i++) {
            arrive(function, cut.get(i), reach[cut.get(i)], waiting, levels, joint);
        }
        while (!waiting.isEmpty()) {
            monitor.poll();
            int rank = waiting.firstKey();
            WeightedTuples pairs = waiting.remove(rank);
            for (int i = 0; i < pairs.size(); i++) {
                int own = (int) pairs.tuples().get(i, 0);
                int other = (int) pairs.tuples().get(i, 1);
                for (int outcome = 0; outcome < leaves[rank].length; outcome++) {
                    double mass = pairs.weight(i) * leaves[rank][outcome];
                    arrive(follow(own, rank, outcome), follow(other, rank, outcome), mass, waiting, levels, joint);
                }
            }
        }
        return joint;
    }

    private void arrive(
            int own, int other, double mass, Map<Integer, WeightedTuples> waiting, long[] levels, double[] joint) {
        if (mass == 0 || expected[other] == 0) {
            return;
        }
        if (own >= diagram.nodes) {
            joint[Arrays.binarySearch(levels, diagram.level(own))] += mass * expected[other];
            return;
        }
        pair[0] = own;
        pair[1] = other;
        waiting.computeIfAbsent(Math.min(diagram.rank[own], diagram.rank[other]), rank -> new WeightedTuples(2))
                .add(pair, mass);
    }

    private int follow(int node, int rank, int outcome) {
        return diagram.rank[node] == rank ? diagram.children[diagram.firstEdge(node) + outcome] : node;
    }
}
