package org.cofault.solver.util;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs work on other threads as if it ran on this one. */
public final class Tasks {
    /** Address space only: memory is taken as the stack grows. */
    private static final long DEEP_STACK = 1L << 30;

    private Tasks() {}

    /** Runs work that recurses as deep as a model is. */
    public static <T> T onDeepStack(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "Cofault solver", DEEP_STACK);
        thread.setDaemon(true);
        thread.start();
        return resultOf(task);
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
}
