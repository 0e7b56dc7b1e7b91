package org.cofault.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cofault.solver.Budget;
import org.cofault.solver.Monitor;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.dynamic.FaultTree.Element;
import org.cofault.solver.dynamic.Rules;
import org.cofault.solver.dynamic.Trajectory;
import org.cofault.solver.interval.Grid;
import org.cofault.solver.interval.IntervalNetwork;
import org.cofault.solver.markov.MarkovChain;
import org.cofault.solver.markov.Reduction;
import org.cofault.solver.quadrature.Quadrature;
import org.cofault.solver.time.Lifetime;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Each dynamic engine against the closed forms for two lives with the rates 1 and 2, at time 1. */
class DynamicEngineTest {
    private static final Lifetime FIRST = new Lifetime.Exponential(1);
    private static final Lifetime SECOND = new Lifetime.Exponential(2);
    private static final int[] GATE = {2};
    private static final FaultTree COLD_SPARE = tree(FaultTree.Kind.SPARE, List.of(new FaultTree.Wait(1, 0)));
    private static final FaultTree PAND = tree(FaultTree.Kind.PAND, List.of());
    private static final double BOTH_USED_UP = 1 - 2 * Math.exp(-1) + Math.exp(-2);
    private static final double IN_ORDER = 1.0 / 3 - Math.exp(-2) + 2 * Math.exp(-3) / 3;

    @Test
    void aChainIsExact() {
        assertEquals(BOTH_USED_UP, chain(COLD_SPARE).at(1)[1], 1e-14);
        assertEquals(IN_ORDER, chain(PAND).at(1)[1], 1e-14);
        assertEquals(1.5, chain(COLD_SPARE).meanTime(), 1e-14);
    }

    @Test
    void quadratureComesWithinNineDigits() {
        assertEquals(BOTH_USED_UP, new Quadrature(COLD_SPARE, GATE, budget()).at(1, 14, 1e8)[1], 1e-10);
        assertEquals(IN_ORDER, new Quadrature(PAND, GATE, budget()).at(1, 14, 1e8)[1], 1e-10);
    }

    @Test
    void discreteTimeErrsByTheSquareOfAnIntervalAtMost() {
        // With these two rates, a claim in the middle of its interval happens to be exact.
        assertEquals(BOTH_USED_UP, spareIn(4), 1e-14);
        assertEquals(4, (pandIn(32) - IN_ORDER) / (pandIn(64) - IN_ORDER), 0.05);
    }

    @Test
    void simulatedHistoriesFailAsOften() {
        int trials = 100_000;
        Map.of(COLD_SPARE, BOTH_USED_UP, PAND, IN_ORDER).forEach((tree, expected) -> {
            SplittableRandom random = new SplittableRandom(1);
            Trajectory trajectory = new Trajectory(new Rules(tree), () -> Assertions.fail("no order is assumed"));
            long failed = IntStream.range(0, trials)
                    .filter(trial -> trajectory.draw(random, 1)[GATE[0]] <= 1)
                    .count();
            assertEquals(expected, (double) failed / trials, 4 * Math.sqrt(expected * (1 - expected) / trials));
        });
    }

    private static double spareIn(int intervals) {
        IntervalNetwork network = new IntervalNetwork(Grid.equal(intervals, 1, Grid.Rule.MIDDLE));
        int main = network.addLifetime(FIRST, 1);
        return network.solve(new int[] {network.addRank(2, main, network.addLifetime(SECOND, 0, main))}, budget())[1];
    }

    private static double pandIn(int intervals) {
        IntervalNetwork network = new IntervalNetwork(Grid.equal(intervals, 1, Grid.Rule.MIDDLE));
        int gate = network.addPriorityAnd(true, network.addLifetime(FIRST, 1), network.addLifetime(SECOND, 1));
        return network.solve(new int[] {gate}, budget())[1];
    }

    private static MarkovChain chain(FaultTree tree) {
        return new MarkovChain(tree, GATE, EnumSet.allOf(Reduction.class), 16, budget());
    }

    private static FaultTree tree(FaultTree.Kind kind, List<FaultTree.Wait> waits) {
        return new FaultTree(
                List.of(
                        Element.basic(FIRST, List.of()),
                        Element.basic(SECOND, waits),
                        Element.gate(kind, 0, List.of(0, 1))),
                List.of(),
                List.of(),
                false);
    }

    private static Budget budget() {
        return new Budget(1 << 28, Monitor.SILENT);
    }
}
