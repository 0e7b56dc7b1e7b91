package org.cofault.solver.diagram;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.cofault.solver.Budget;
import org.cofault.solver.Monitor;
import org.cofault.solver.diagram.PairLayers.Layer;
import org.cofault.solver.util.IntList;
import org.cofault.solver.util.Tasks;

/**
 * Splits the expected payoffs of a diagram by the level of other functions. Each function is walked in step with that
 * diagram, but only over the ranks where it has nodes.
 */
final class JointSweep {
    private static final int FEWEST_NODES_FOR_THREADS = 20_000;

    private final FlatDiagram diagram;
    private final double[][] leaves;
    private final double[][] expected;
    private final Monitor monitor;

    /** The nodes that paths from the root reach first at or below the current rank, with the chance of that. */
    private final IntList cut = new IntList();

    private final double[] reach;
    private int currentRank;

    /**
     * Most nodes of the diagram meet just one node of a function. That one is kept at the node itself, plus 1, with the
     * chance of the pair; any others wait in the layers.
     */
    private final int[] guests;

    private final double[] guestChances;

    /** No later node has a guest. */
    private int lastHost = -1;

    private final PairLayers waiting;

    /** For each payoff, its part at each terminal of the function being walked. */
    private final double[][] arrived;

    private JointSweep(FlatDiagram diagram, double[][] leaves, int root, double[][] expected, Monitor monitor) {
        this.diagram = diagram;
        this.leaves = leaves;
        this.expected = expected;
        this.monitor = monitor;
        reach = new double[diagram.size()];
        reach[root] = 1;
        cut.add(root);
        guests = new int[diagram.nodes];
        guestChances = new double[diagram.nodes];

        waiting = new PairLayers(diagram.ranks, true, new Budget(Long.MAX_VALUE, monitor));
        arrived = new double[expected.length][diagram.terminalLevels.length];
    }

    /**
     * @param expected for each payoff, its mean below each node
     * @return for the root of each function, each payoff and each of the function's levels, the payoff of those cases
     */
    static Map<Integer, double[][]> joints(
            FlatDiagram diagram,
            double[][] leaves,
            int root,
            double[][] expected,
            SortedMap<Integer, long[]> levels,
            Monitor monitor) {
        List<Integer> functions = List.copyOf(levels.keySet());
        Map<Integer, double[][]> joints = new ConcurrentHashMap<>();
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            JointSweep sweep = new JointSweep(diagram, leaves, root, expected, monitor);
            for (int i = next.getAndIncrement(); i < functions.size(); i = next.getAndIncrement()) {
                joints.put(functions.get(i), sweep.joint(functions.get(i), levels.get(functions.get(i))));
            }
        };
        if (diagram.nodes < FEWEST_NODES_FOR_THREADS) {
            worker.run();
        } else {
            long fitting = 1 + Runtime.getRuntime().maxMemory() / 8 / (20L * diagram.nodes);
            Tasks.forEach(
                    Collections.nCopies(
                            (int) Math.min(fitting, Runtime.getRuntime().availableProcessors()), worker),
                    Runnable::run);
        }
        return joints;
    }

    /** The functions must come in the order of their ranks. */
    private double[][] joint(int function, long[] levels) {
        advanceTo(diagram.rank[function]);
        for (int i = 0; i < cut.size(); i++) {
            arrive(function, cut.get(i), reach[cut.get(i)]);
        }
        for (int rank = nextRank(currentRank); rank >= 0; rank = nextRank(rank + 1)) {
            monitor.poll();
            passGuests(rank);
            if (waiting.has(rank)) {
                passLayer(rank);
            }
        }
        lastHost = -1;
        double[][] joint = new double[expected.length][levels.length];
        for (int level = 0; level < levels.length; level++) {
            int terminal = diagram.terminal(levels[level]) - diagram.nodes;
            for (int payoff = 0; payoff < joint.length; payoff++) {
                joint[payoff][level] = arrived[payoff][terminal];
                arrived[payoff][terminal] = 0;
            }
        }
        return joint;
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
        cut.removeIf(node -> node < diagram.firstNode[rank]);
    }

    private int nextRank(int from) {
        return lastHost >= diagram.firstNode[from] ? from : waiting.next(from);
    }

    private void passGuests(int rank) {
        double[] weights = leaves[rank];
        int[] children = diagram.children;
        int end = diagram.firstNode[rank + 1];
        int last = lastHost;
        for (int node = diagram.firstNode[rank], edge = diagram.firstEdge[rank];
                node < end;
                node++, edge += weights.length) {
            int guest = guests[node];
            guests[node] = 0;
            if (guest > end) {
                // By far the commonest case: the function does not ask about this leaf.
                int beyond = diagram.firstNode[diagram.rank[guest - 1] + 1];
                for (int outcome = 0; outcome < weights.length; outcome++) {
                    int child = children[edge + outcome];
                    double chance = guestChances[node] * weights[outcome];
                    if (child < beyond && (guests[child] == 0 || guests[child] == guest)) {
                        guests[child] = guest;
                        guestChances[child] += chance;
                        last = Math.max(last, child);
                    } else {
                        arrive(guest - 1, child, chance);
                    }
                }
            } else if (guest != 0) {
                pass(rank, guest - 1, node, guestChances[node]);
            }
            guestChances[node] = 0;
        }
        lastHost = Math.max(lastHost, last);
    }

    private void passLayer(int rank) {
        Layer layer = waiting.merged(rank);
        for (int place = 0; place < layer.distinct; place++) {
            pass(rank, layer.left(place), layer.right(place), layer.weights[place]);
        }
        waiting.close(rank);
    }

    private void pass(int rank, int own, int other, double chance) {
        double[] weights = leaves[rank];
        int end = diagram.firstNode[rank + 1];
        int base = diagram.firstEdge[rank] - diagram.firstNode[rank] * weights.length;
        for (int outcome = 0; outcome < weights.length; outcome++) {
            arrive(
                    own < end ? diagram.children[base + own * weights.length + outcome] : own,
                    other < end ? diagram.children[base + other * weights.length + outcome] : other,
                    chance * weights[outcome]);
        }
    }

    private void arrive(int own, int other, double chance) {
        if (own >= diagram.nodes) {
            for (int payoff = 0; payoff < arrived.length; payoff++) {
                arrived[payoff][own - diagram.nodes] += chance * expected[payoff][other];
            }
            return;
        }
        int rank = diagram.rank[own];
        if (other >= diagram.firstNode[rank + 1]) {
            waiting.add(rank, own, other, 0, chance);
        } else if (guests[other] == 0 || guests[other] == own + 1) {
            guests[other] = own + 1;
            guestChances[other] += chance;
            lastHost = Math.max(lastHost, other);
        } else {
            waiting.add(diagram.rank[other], own, other, 0, chance);
        }
    }
}
