package org.cofault.solver.simulation;

import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.cofault.solver.dynamic.Trajectory;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.network.Network;

/** The failures of some elements of a dynamic tree, one after another. */
public final class TreeWalk implements Walk {
    private final Trajectory trajectory;
    private final Network network;
    private final Map<Integer, Integer> elements;
    private final PriorityQueue<Integer> working;
    private double[] failures;

    /** @param elements for each variable of the network, the element that it shows */
    public TreeWalk(Trajectory trajectory, Network network, Map<Integer, Integer> elements) {
        this.trajectory = trajectory;
        this.network = network;
        this.elements = elements;
        working = new PriorityQueue<>(Comparator.comparingDouble(this::failure));
    }

    @Override
    public void start(SplittableRandom random, Interpreter target) {
        working.clear();
        failures = trajectory.draw(random, Double.MAX_VALUE);
        for (int variable : elements.keySet()) {
            target.set(variable, failure(variable) > 0 ? network.bound(variable) : 0);
            if (failure(variable) > 0) {
                working.add(variable);
            }
        }
    }

    @Override
    public double next() {
        return working.isEmpty() ? Double.POSITIVE_INFINITY : failure(working.element());
    }

    @Override
    public void step(SplittableRandom random, Interpreter target) {
        target.set(working.remove(), 0);
    }

    private double failure(int variable) {
        return failures[elements.get(variable)];
    }
}
