package org.cofault.solver.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.solver.LimitException;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.network.Network;

/**
 * Follows the top of a network through whole simulated histories, and notes when it is below a demand.
 *
 * @param walks gives those of all variables below the top, and is called once for each thread
 */
public record Histories(Network network, int top, long demand, Supplier<List<Walk>> walks) {
    private static final int MOST_CHANGES = 2_000_000;
    private static final int PILOTS = 8;

    /** What histories show up to some time. The first two count from the start of the watch. */
    public record Findings(Moments downtime, Moments failures, Moments failedOnce) {}

    /** For each of some ascending times, which must be finite. */
    public List<Findings> until(double watchedFrom, double[] ends, Batches batches) {
        Moments[] all = run(3 * ends.length, batches, (trial, random) -> {
            trial.start(random);
            trial.runTo(watchedFrom, random);
            trial.downtime = 0;
            trial.failures = 0;
            double[] seen = new double[3 * ends.length];
            for (int i = 0; i < ends.length; i++) {
                trial.runTo(ends[i], random);
                seen[3 * i] = trial.downtime;
                seen[3 * i + 1] = trial.failures;
                seen[3 * i + 2] = trial.firstFailure <= ends[i] ? 1 : 0;
            }
            return seen;
        });
        return IntStream.range(0, ends.length)
                .mapToObj(i -> new Findings(all[3 * i], all[3 * i + 1], all[3 * i + 2]))
                .toList();
    }

    /** The times of the first failure. */
    public Moments lives(Batches batches) {
        return run(1, batches, (trial, random) -> new double[] {trial.life(random)})[0];
    }

    /** The mean number of changes in a few histories up to a time, or at infinity up to the first failure. */
    public double changes(double end, long seed) {
        Trial trial = new Trial(this);
        SplittableRandom random = new SplittableRandom(seed);
        double changes = 0;
        for (int i = 0; i < PILOTS; i++) {
            if (Double.isInfinite(end)) {
                trial.life(random);
            } else {
                trial.start(random);
                trial.runTo(end, random);
            }
            changes += trial.changes;
        }
        return changes / PILOTS;
    }

    /** Each batch is summed on its own, and the batches in order, so that threads cannot change the rounding. */
    private Moments[] run(int width, Batches batches, BiFunction<Trial, SplittableRandom, double[]> observe) {
        Supplier<Moments[]> fresh =
                () -> Stream.generate(Moments::new).limit(width).toArray(Moments[]::new);
        Map<Integer, Moments[]> byBatch = new ConcurrentHashMap<>();
        batches.run("Simulating histories", () -> {
            Trial trial = new Trial(this);
            return (Batches.Worker) (batch, random) -> {
                double[] seen = observe.apply(trial, random);
                Moments[] own = byBatch.computeIfAbsent(batch, key -> fresh.get());
                IntStream.range(0, width).forEach(i -> own[i].add(seen[i]));
            };
        });
        Moments[] total = fresh.get();
        new TreeMap<>(byBatch).values().forEach(part -> IntStream.range(0, width)
                .forEach(i -> total[i].add(part[i])));
        return total;
    }

    private static final class Trial {
        private final Histories setting;
        private final List<Walk> walks;
        private final Interpreter interpreter;
        private final PriorityQueue<Walk> soonest = new PriorityQueue<>(Comparator.comparingDouble(Walk::next));
        private double now;
        private boolean down;
        private double downtime;
        private double failures;
        private double firstFailure;
        private int changes;

        Trial(Histories setting) {
            this.setting = setting;
            walks = setting.walks.get();
            interpreter = new Interpreter(setting.network, setting.network.below(setting.top));
        }

        void start(SplittableRandom random) {
            soonest.clear();
            walks.forEach(walk -> walk.start(random, interpreter));
            soonest.addAll(walks);
            now = 0;
            down = false;
            changes = 0;
            firstFailure = Double.POSITIVE_INFINITY;
            look();
        }

        double life(SplittableRandom random) {
            start(random);
            while (!down && soonest.element().next() < Double.POSITIVE_INFINITY) {
                change(random);
            }
            return firstFailure;
        }

        void runTo(double end, SplittableRandom random) {
            // A test at the end itself comes just after it.
            while (soonest.element().next() < end) {
                change(random);
            }
            passTo(end);
        }

        /** All that happens at one moment is one change. */
        private void change(SplittableRandom random) {
            passTo(soonest.element().next());
            while (soonest.element().next() == now) {
                if (++changes > MOST_CHANGES) {
                    throw new LimitException("one history has more than two million changes");
                }
                Walk walk = soonest.remove();
                walk.step(random, interpreter);
                soonest.add(walk);
            }
            look();
        }

        private void passTo(double time) {
            downtime += down ? time - now : 0;
            now = time;
        }

        private void look() {
            interpreter.run();
            boolean missed = interpreter.level(setting.top) < setting.demand;
            if (missed && !down) {
                failures++;
                firstFailure = Math.min(firstFailure, now);
            }
            down = missed;
        }
    }
}
