package org.cofault.solver.util;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs work on other threads as if it ran on this one. */
public final class Tasks {
    /** Address space only: memory is taken as the stack grows. */
    private static final long DEEP_STACK = 1L << 30;

    private Tasks() {}

    /** Runs work that recurses as deep as a model is. */
    public static <T> T onDeepStack(Supplier<T> work) {
        return Thread.currentThread() instanceof DeepThread ? work.get() : resultOf(start(work));
    }

    /** Works on the items side by side, one for each core, with deep stacks. If one fails, all are stopped. */
    public static <T> void forEach(List<T> items, Consumer<T> work) {
        AtomicInteger next = new AtomicInteger();
        Supplier<Object> worker = () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                work.accept(items.get(i));
            }
            return null;
        };
        int threads = Math.min(items.size(), Runtime.getRuntime().availableProcessors());
        List<Future<Object>> tasks =
                IntStream.range(0, threads).mapToObj(thread -> start(worker)).toList();
        try {
            tasks.forEach(Tasks::resultOf);
        } finally {
            tasks.forEach(task -> task.cancel(true));
        }
    }

    private static <T> Future<T> start(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new DeepThread(task);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    /** Waits for the result, and throws what the work threw. */
    public static <T> T resultOf(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException interrupted) {
            task.cancel(true);
            throw cancelled();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }

    /** Turns an interruption into a cancellation. */
    public static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException();
    }

    private static final class DeepThread extends Thread {
        DeepThread(Runnable task) {
            super(null, task, "Cofault solver", DEEP_STACK);
        }
    }
}
