package org.cofault.solver.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.util.Tasks;
import org.cofault.solver.util.Vectors;

/**
 * Compiles modules to diagrams that leave the level {@link Circuit#UNKNOWN} in unlikely cases. It lowers the threshold
 * for that step by step, until little is unknown or the work allowed is used up. Work is counted and not timed.
 */
public final class PruningLadder {
    private static final double FIRST_THRESHOLD = 0.1;
    private static final double LAST_THRESHOLD = 1e-100;
    private static final double STEP = 10;
    private static final double LEAST_STEP = 1.5;

    /** The last step is to take this share of the work left, since its work is a forecast. */
    private static final double LAST_SHARE = 0.85;

    private static final long MOST_WORK = 160_000_000;
    private static final int BYTES_PER_WORK = 16;
    /** All orders go on until one step takes this share of the module's work. */
    private static final double SHARE_FOR_ALL = 0.01;

    private final Budget budget;
    private final double negligible;
    private long workLeft;

    /** One order of the leaves, with its best diagram so far. */
    private final class Climber {
        private final Submodel module;
        private final double[][] weights;
        private Circuit circuit;
        private double unknown = 1;
        private double pruned = 1;
        private double leastKnown;
        private long work;
        private long spent;
        private double growth = 1;
        private boolean stuck;

        Climber(Submodel module, IntFunction<double[]> distributions) {
            this.module = module;
            weights = Arrays.stream(module.leaves()).mapToObj(distributions).toArray(double[][]::new);
        }

        void climb(double threshold, long allowance, Budget own) {
            DiagramCompiler compiler =
                    new DiagramCompiler(module, nodes -> new Pruning(nodes, module, weights, threshold), own);
            try {
                stuck = !compiler.advance(new AtomicLong(allowance));
                if (!stuck) {
                    adopt(compiler.finish().circuit());
                    pruned = compiler.pruning().pruned();
                }
            } catch (LimitException outOfMemory) {
                stuck = true;
            }
            growth = Math.min(STEP, (compiler.work() + 1.0) / (work + 1));
            work = compiler.work();
            spent += work;
        }

        /** What the leaves bring in as unknown stays, however little is pruned here. */
        boolean isNarrowEnough() {
            return Math.min(unknown, pruned) <= negligible * leastKnown;
        }

        /** The unknown falls with about the square root of the work, so the least of these gets furthest. */
        double prospect() {
            return unknown * Math.sqrt(work);
        }

        /** By how much the threshold can fall next, if the work goes on growing as it has. */
        double stepWithin(long left) {
            double room = LAST_SHARE * left / (work + 1);
            return room >= Math.max(1, growth)
                    ? STEP
                    : growth > 1 ? Math.pow(STEP, Math.log(room) / Math.log(growth)) : 1;
        }

        private void adopt(Circuit finer) {
            double[] output = finer.evaluate(weights, budget.monitor()).output();
            int firstKnown = finer.levels()[0] == Circuit.UNKNOWN ? 1 : 0;
            circuit = finer;
            unknown = Vectors.sum(output, 0, firstKnown);
            // With only one level found, all the others may still be missing.
            leastKnown = output.length - firstKnown < 2
                    ? 0
                    : Arrays.stream(output, firstKnown, output.length).min().orElseThrow();
        }
    }

    /** The unknown is small enough at the given share of the least likely level. */
    public PruningLadder(double negligible, Budget budget) {
        this.negligible = negligible;
        this.budget = budget;
        workLeft = Math.min(MOST_WORK, budget.left() / BYTES_PER_WORK);
    }

    /**
     * The narrowest diagram found, if any. The module has no evidence and no observed function.
     *
     * @param distributions for each leaf the probabilities to prune by. The diagram is valid for any others too.
     */
    public Optional<OrderRace.Winner> compile(Submodel module, IntFunction<double[]> distributions) {
        List<Climber> all = Arrays.stream(Ordering.values())
                .map(ordering -> new Climber(ordering.apply(module), distributions))
                .toList();
        List<Climber> climbers = new ArrayList<>(all);

        // What lies above this module needs some work too.
        long allowed = workLeft - workLeft / 8;
        long spent = 0;
        double step = STEP;
        for (double threshold = FIRST_THRESHOLD; threshold > LAST_THRESHOLD && step > LEAST_STEP; threshold /= step) {
            budget.monitor().report("Narrowing the bounds", (double) spent / allowed);
            double own = threshold;
            long allowance = (allowed - spent) / climbers.size();
            Tasks.forEach(climbers, climber -> climber.climb(own, allowance, budget.share(1.0 / climbers.size())));
            spent = all.stream().mapToLong(climber -> climber.spent).sum();
            climbers.removeIf(climber -> climber.stuck);
            if (climbers.isEmpty() || climbers.stream().anyMatch(Climber::isNarrowEnough)) {
                break;
            }
            climbers.sort(Comparator.comparingDouble(Climber::prospect));
            if (climbers.stream().anyMatch(climber -> climber.work > SHARE_FOR_ALL * allowed)) {
                climbers.subList(1, climbers.size()).clear();
            }
            step = step < STEP ? 1 : climbers.get(0).stepWithin(allowed - spent);
        }
        workLeft = Math.max(0, workLeft - spent);
        return all.stream()
                .filter(climber -> climber.circuit != null)
                .min(Comparator.comparingDouble(climber -> climber.unknown))
                .map(climber -> new OrderRace.Winner(climber.circuit, climber.module.leaves()));
    }
}
