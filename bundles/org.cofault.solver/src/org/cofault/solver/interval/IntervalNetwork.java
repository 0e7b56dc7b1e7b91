package org.cofault.solver.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.solver.Budget;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.time.Lifetime;

/** A discrete-time Bayesian network on one grid. Nodes are numbered as they are added, so parents come first. */
public final class IntervalNetwork {
    private final Grid grid;
    private final List<Timed> nodes = new ArrayList<>();
    private final Map<Timed, Timed> rankIndicators = new HashMap<>();
    private final Map<Timed, Timed> indicators = new HashMap<>();
    private final Map<Timed, Timed.Kernel> coarseKernels = new HashMap<>();
    /** The nodes whose very interval some table depends on. */
    private final Set<Timed> fine = new HashSet<>();

    public IntervalNetwork(Grid grid) {
        this.grid = grid;
    }

    /** Throws {@link NoFormException} if the tree has a construct that such a network cannot hold. */
    public static void check(FaultTree tree, int[] watched, boolean strict) {
        new Limitations(tree).check(watched, strict);
    }

    /** Whether the network of a tree that passes the check also shows this element rightly. */
    public static boolean canWatch(FaultTree tree, int element) {
        return new Limitations(tree).sparePassedOver(element).isEmpty();
    }

    /** Until the interval of its parent, if it has one, it fails at a share of its rate. */
    public int addLifetime(Lifetime law, double share, int... claim) {
        Timed node = create(nodes(claim), grid.lifetime(law, share, false), 0);
        coarseKernels.put(node, grid.lifetime(law, share, true));
        return node.id();
    }

    /** The earliest parent has rank 1. */
    public int addRank(int rank, int... parents) {
        return create(nodes(parents), null, rank).id();
    }

    /** One more input of a priority AND. Only the last step may be used by other kinds of node. */
    public int addPriorityAnd(boolean last, int before, int next) {
        return create(nodes(before, next), grid.priorityAnd(last), 0).id();
    }

    public int addPriorityOr(int first, int others) {
        return create(nodes(first, others), grid.priorityOr(), 0).id();
    }

    /** The probability of each pattern at the end of the grid, where bit i is set if output i has failed. */
    public double[] solve(int[] outputs, Budget budget) {
        Set<Timed> seen = new HashSet<>();
        nodes(outputs).forEach(time -> findFine(time, false, seen));
        List<Timed> roots = nodes(outputs).stream().map(this::indicator).toList();
        return new Elimination(grid.never(), indicators, coarseKernels, budget).patterns(roots);
    }

    private void findFine(Timed node, boolean needed, Set<Timed> seen) {
        if (needed ? fine.add(node) : seen.add(node)) {
            node.parents().forEach(parent -> findFine(parent, needed || node.kernel() != null, seen));
        }
    }

    /** Whether a node has failed by the end. That commutes with ranks, so most nodes never need their intervals. */
    private Timed indicator(Timed node) {
        if (node.kernel() == null && !fine.contains(node)) {
            if (!rankIndicators.containsKey(node)) {
                rankIndicators.put(
                        node,
                        create(node.parents().stream().map(this::indicator).toList(), null, node.rank()));
            }
            return rankIndicators.get(node);
        }
        return indicators.computeIfAbsent(
                node,
                key -> create(
                        List.of(node),
                        (parents, outcomes) -> outcomes.add(parents[0] < grid.never() ? 0 : parents[0], 1),
                        0));
    }

    private List<Timed> nodes(int... numbers) {
        return Arrays.stream(numbers).mapToObj(nodes::get).toList();
    }

    private Timed create(List<Timed> parents, Timed.Kernel kernel, int rank) {
        Timed node = new Timed(nodes.size(), parents, kernel, rank);
        nodes.add(node);
        return node;
    }
}
