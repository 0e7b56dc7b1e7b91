package org.cofault.transform.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.solver.Budget;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.interval.Grid;
import org.cofault.solver.interval.IntervalNetwork;
import org.cofault.solver.interval.Limitations;
import org.cofault.solver.time.Lifetime;
import org.cofault.transform.bn.DiscreteTimeNetwork;
import org.cofault.transform.bn.TimeNode;
import org.cofault.transform.calculus.DynamicModule;
import org.cofault.transform.calculus.FailureTime;

/** Hands a discrete-time network to the solver, with the numbers of its module and a division of time. */
public final class DiscreteTimeLowering {
    private final FaultTree tree;
    private final IntervalNetwork network;
    private final Map<FailureTime, Integer> elements;
    private final Map<TimeNode, Integer> numbers = new HashMap<>();

    private DiscreteTimeLowering(DynamicModule module, FaultTree tree, Grid grid) {

        this.tree = tree;
        network = new IntervalNetwork(grid);
        elements = LoweredModule.numbers(module);
    }

    /** The probability of each pattern at the end of the grid, where bit i is set if output i has failed. */
    public static double[] solve(DiscreteTimeNetwork model, FaultTree tree, Grid grid, Budget budget) {
        DiscreteTimeLowering lowering = new DiscreteTimeLowering(model.getModule(), tree, grid);
        model.getNodes().forEach(node -> lowering.numbers.put(node, lowering.add(node)));
        return lowering.network.solve(lowering.numbers(model.getOutputs()), budget);
    }

    private int add(TimeNode node) {
        int[] parents = numbers(node.getParents());
        return switch (node.getKind()) {
            case LIFETIME -> {
                FaultTree.Element own = tree.get(elements.get(node.getElement()));
                double share = parents.length == 0
                        ? 1
                        : Limitations.slowing(own).get(0).share();
                yield network.addLifetime(own.lifetime(), share, parents);
            }
            case DRAW -> network.addLifetime(new Lifetime.AtStart(node.getChance()), 1);
            case NEVER -> network.addLifetime(new Lifetime.AtStart(0), 1);
            case RANK -> network.addRank(node.getRank(), parents);
            case IN_ORDER -> network.addPriorityAnd(false, parents[0], parents[1]);
            case PAND -> network.addPriorityAnd(true, parents[0], parents[1]);
            case POR -> network.addPriorityOr(parents[0], parents[1]);
        };
    }

    private int[] numbers(List<TimeNode> nodes) {
        return nodes.stream().mapToInt(numbers::get).toArray();
    }
}
