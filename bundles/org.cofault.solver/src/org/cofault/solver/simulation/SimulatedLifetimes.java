package org.cofault.solver.simulation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.network.Network;

/**
 * The simulated times at which the top first falls below a demand.
 *
 * @param mean infinite if in some trial it never did
 * @param squares the sum of squared deviations from the mean
 */
public record SimulatedLifetimes(double mean, double squares) {
    /** Takes a supplier of sources for all variables below the top, which is called once for each thread. */
    public static SimulatedLifetimes simulate(
            Network network, int top, long demand, Supplier<List<History.Source>> sources, Batches batches) {
        // Each batch is summed on its own, and the batches in order, so that threads cannot change the rounding.
        Map<Integer, Moments> byBatch = new ConcurrentHashMap<>();
        batches.run("Simulating lifetimes", () -> {
            List<History.Source> own = sources.get();
            Interpreter interpreter = new Interpreter(network, network.below(top));
            return (Batches.Worker) (batch, random) -> {
                History history = new History();
                own.forEach(source -> source.draw(random, history));
                double time = firstFailure(history.inOrder(), interpreter, top, demand);
                byBatch.computeIfAbsent(batch, key -> new Moments()).add(1, time, 0);
            };
        });
        Moments total = new Moments();
        new TreeMap<>(byBatch).values().forEach(part -> total.add(part.count, part.mean, part.squares));
        return new SimulatedLifetimes(
                Double.isFinite(total.mean) ? total.mean : Double.POSITIVE_INFINITY, total.squares);
    }

    private static double firstFailure(List<History.Change> changes, Interpreter interpreter, int top, long demand) {
        for (int i = 0; i < changes.size(); i++) {
            History.Change change = changes.get(i);
            interpreter.set(change.variable(), change.level());
            if (i + 1 == changes.size() || changes.get(i + 1).time() > change.time()) {
                interpreter.run();
                if (interpreter.level(top) < demand) {
                    return change.time();
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Mean and squared deviations, merged without cancellation. */
    private static final class Moments {
        private double count;
        private double mean;
        private double squares;

        void add(double otherCount, double otherMean, double otherSquares) {
            double gap = otherMean - mean;
            double share = otherCount / (count + otherCount);
            squares += otherSquares + gap * gap * count * share;
            mean += gap * share;
            count += otherCount;
        }
    }
}
