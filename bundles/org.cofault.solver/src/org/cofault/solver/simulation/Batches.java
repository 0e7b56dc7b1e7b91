package org.cofault.solver.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.cofault.solver.Monitor;
import org.cofault.solver.util.Tasks;

/** Runs seeded trials on several threads. Each batch has its own random stream, so threads do not change results. */
public record Batches(long trials, long seed, int threads, Monitor monitor) {
    private static final int BATCH = 1 << 10;

    /** What one thread does with its batches. */
    public interface Worker {
        void trial(int batch, SplittableRandom random);
    }

    public int count() {
        return (int) ((trials + BATCH - 1) / BATCH);
    }

    /** Returns the workers, with whatever they have counted. */
    public <W extends Worker> List<W> run(String task, Supplier<W> workers) {
        AtomicInteger next = new AtomicInteger();
        List<Callable<W>> jobs = Collections.nCopies(threads, () -> {
            try {
                return work(task, workers.get(), next);
            } finally {
                next.set(count());
            }
        });
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<W> finished = new ArrayList<>();
            for (Future<W> job : pool.invokeAll(jobs)) {
                finished.add(Tasks.resultOf(job));
            }
            return finished;
        } catch (InterruptedException interrupted) {
            next.set(count());
            throw Tasks.cancelled();
        } finally {
            pool.shutdown();
        }
    }

    private <W extends Worker> W work(String task, W worker, AtomicInteger next) {
        long base = new SplittableRandom(seed).nextLong();
        for (int batch = next.getAndIncrement(); batch < count(); batch = next.getAndIncrement()) {
            monitor.report(task, (double) batch / count());
            SplittableRandom random = new SplittableRandom(base + batch).split();
            for (long trial = (long) batch * BATCH; trial < Math.min(trials, (batch + 1L) * BATCH); trial++) {
                if (trial % 16 == 0) {
                    monitor.poll();
                }
                worker.trial(batch, random);
            }
        }
        return worker;
    }
}
