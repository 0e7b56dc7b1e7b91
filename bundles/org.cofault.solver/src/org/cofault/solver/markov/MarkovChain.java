package org.cofault.solver.markov;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.Monitor;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.SmallChain;

/**
 * The joint law of some watched elements of a tree with constant rates. An outcome is a pattern in which bit i is set
 * if watched element i has failed. Where the order of forced failures matters, it is the worst for the first of them.
 */
public final class MarkovChain implements Evolution {
    private static final int MOST_DENSE_STATES = 1200;
    private static final double MOST_WORK = 2e10;
    private static final double MOST_JUMP_CELLS = 2e7;
    /**
     * After this many of its longest mean stays, and a few more for each step, a chain is at rest to the last digit.
     */
    private static final int STAYS_TO_REST = 750;

    private final StateGraph graph;
    private final int patternCount;
    private final int slices;
    private final Monitor monitor;
    private final double fastest;
    private final double horizon;
    private final WorstOrder worstOrder;
    private Uniformisation uniformisation;
    private SmallChain dense;

    /** Generating the states needs a stack as deep as the tree has failures. */
    public MarkovChain(FaultTree tree, int[] watched, Set<Reduction> reductions, int slices, Budget budget) {
        this.slices = slices;
        graph = StateGraph.of(tree, watched, reductions, budget);
        patternCount = 1 << watched.length;
        monitor = budget.monitor();
        double[] exits = graph.exitRates();
        fastest = Arrays.stream(exits).max().orElseThrow();
        double slowest = Arrays.stream(exits).filter(rate -> rate > 0).min().orElse(1);
        horizon = (STAYS_TO_REST + 8.0 * graph.depth()) / slowest;
        worstOrder = graph.hasChoices() ? new WorstOrder(graph, patternCount, monitor) : null;
    }

    public int size() {
        return graph.size();
    }

    /** Whether the order of some forced failures matters and is not known beforehand. */
    public boolean hasChoices() {
        return worstOrder != null;
    }

    /** False once the worst order has been seen to change with time, for then more slices give other digits. */
    public boolean isExact() {
        return worstOrder == null || !worstOrder.hasSwitched();
    }

    @Override
    public double[] at(double time) {
        double span = Math.min(time, horizon);
        double jumps = fastest * span;
        double sparseWork = jumps * (graph.size() + graph.targets().length) * (hasChoices() ? 2 * patternCount : 1);
        boolean sparseFits = sparseWork <= MOST_WORK && jumps * (patternCount + 4) <= MOST_JUMP_CELLS;
        if (hasChoices() && sparseFits) {
            return worstOrder.at(span, slices);
        }
        if (!hasChoices() && (time >= horizon || fastest == 0)) {
            return atRest();
        }
        if (asChainFits() && (!sparseFits || 5 * Math.pow(graph.size(), 3) < sparseWork)) {
            return asChain().orElseThrow().at(span, monitor);
        }
        if (!sparseFits) {
            throw new LimitException("its Markov chain of " + graph.size() + " states has rates too far apart");
        }
        if (uniformisation == null) {
            uniformisation = new Uniformisation(graph, patternCount, monitor);
        }
        return uniformisation.at(span);
    }

    @Override
    public Optional<SmallChain> asChain() {
        if (dense == null && asChainFits()) {
            double[][] rows = new double[graph.size()][graph.size()];
            for (int node = 0; node < rows.length; node++) {
                for (int move = graph.firstMove()[node]; move < graph.firstMove()[node + 1]; move++) {
                    addTarget(rows, node, graph.targets()[move], graph.weights()[move]);
                }
            }
            double[] initial = rows[graph.start()];
            Arrays.setAll(rows, node -> graph.kinds()[node] == StateGraph.STATE ? rows[node] : new double[rows.length]);
            dense = new SmallChain(initial, rows, graph.patterns(), patternCount);
        }
        return Optional.ofNullable(dense);
    }

    /** The mean time until the first watched element fails, under the order that makes it least. */
    public double meanTime() {
        double[] exits = graph.exitRates();
        double[] times = new double[graph.size()];
        for (int node = 0; node < times.length; node++) {
            if (graph.kinds()[node] == StateGraph.CHOICE) {
                times[node] = Arrays.stream(graph.targets(), graph.firstMove()[node], graph.firstMove()[node + 1])
                        .mapToDouble(target -> times[target])
                        .min()
                        .orElseThrow();
            } else if (graph.kinds()[node] == StateGraph.DRAW) {
                times[node] = graph.onward(node, times);
            } else if ((graph.patterns()[node] & 1) == 0) {
                times[node] = (1 + graph.onward(node, times)) / exits[node];
            }
        }
        return times[graph.start()];
    }

    private boolean asChainFits() {
        return !hasChoices() && graph.size() <= MOST_DENSE_STATES;
    }

    private void addTarget(double[][] rows, int node, int target, double weight) {
        if (graph.kinds()[target] == StateGraph.STATE) {
            rows[node][target] += weight;
        } else {
            for (int state = 0; state < target; state++) {
                rows[node][state] += weight * rows[target][state];
            }
        }
    }

    private double[] atRest() {
        double[] exits = graph.exitRates();
        double[] mass = new double[graph.size()];
        double[] patterns = new double[patternCount];
        mass[graph.start()] = 1;
        for (int node = graph.start(); node >= 0; node--) {
            boolean state = graph.kinds()[node] == StateGraph.STATE;
            if (state && exits[node] == 0) {
                patterns[graph.patterns()[node]] += mass[node];
            }
            for (int move = graph.firstMove()[node]; move < graph.firstMove()[node + 1]; move++) {
                mass[graph.targets()[move]] += mass[node] * graph.weights()[move] / (state ? exits[node] : 1);
            }
        }
        return patterns;
    }
}
