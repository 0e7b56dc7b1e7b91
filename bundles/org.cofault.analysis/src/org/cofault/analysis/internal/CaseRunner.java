package org.cofault.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cofault.solver.util.Tasks;

/**
 * Solves the cases of a sweep, and hands their outcomes over in order. It starts on one thread, since each further one
 * compiles the model for itself. They join if the rest is seen to be worth that, and leave if memory runs short.
 */
public final class CaseRunner<T> {
    /** Outcomes are handed over after each round. */
    private static final long SHORTEST_ROUND = TimeUnit.MILLISECONDS.toNanos(500);
    /** A round lasts so many times as long as the first case, which includes a compilation. */
    private static final int SET_UPS_PER_ROUND = 2;
    /** A thread may come to need so many times the memory that the first has taken. */
    private static final int HEADROOM = 3;

    /** Takes the outcome of the case with this turn. */
    public interface Receiver<T, E extends Exception> {
        void accept(T outcome, int turn) throws E;
    }

    private final int count;
    private final List<IntFunction<T>> solvers = new ArrayList<>();
    private final Supplier<IntFunction<T>> further;
    private final Predicate<T> cramped;

    /**
     * @param further makes a solver that shares nothing with the first
     * @param cramped whether an outcome might be better with more memory
     */
    public CaseRunner(int count, IntFunction<T> first, Supplier<IntFunction<T>> further, Predicate<T> cramped) {
        this.count = count;
        this.further = further;
        this.cramped = cramped;
        solvers.add(first);
    }

    /** The receiver is called on this thread, and while no case is being solved. */
    public <E extends Exception> void run(int threads, Receiver<T, E> receiver) throws E {
        long round = SHORTEST_ROUND;
        long later = 0;
        boolean mayShare = threads > 1;
        int next = 0;
        while (next < count) {
            long start = System.nanoTime();
            boolean shared = solvers.size() > 1;
            List<T> outcomes = shared
                    ? solveRound(next, start + round)
                    : List.of(solvers.get(0).apply(next));
            long taken = System.nanoTime() - start;
            if (next == 0) {
                round = Math.max(round, SET_UPS_PER_ROUND * taken);
            } else {
                later += taken;
            }
            for (T outcome : outcomes) {
                if (cramped.test(outcome)) {
                    mayShare = false;
                    solvers.subList(1, solvers.size()).clear();
                    if (shared) {
                        break;
                    }
                }
                receiver.accept(outcome, next++);
            }
            if (mayShare && next > 1 && later / (next - 1) * (count - next) > round) {
                mayShare = false;
                addSolvers(Math.min(threads, count - next));
            }
        }
    }

    private void addSolvers(int wanted) {
        Runtime heap = Runtime.getRuntime();
        // What is taken includes garbage, so a second thread is always tried.
        long fitting = Math.max(2, heap.maxMemory() / (HEADROOM * (heap.totalMemory() - heap.freeMemory())));
        while (solvers.size() < Math.min(Math.min(wanted, fitting), heap.availableProcessors())) {
            solvers.add(further.get());
        }
    }

    private List<T> solveRound(int first, long end) {
        AtomicInteger next = new AtomicInteger(first);
        Map<Integer, T> outcomes = new ConcurrentSkipListMap<>();
        Tasks.forEach(solvers, solver -> {
            for (int turn = next.getAndIncrement(); turn < count; turn = next.getAndIncrement()) {
                outcomes.put(turn, solver.apply(turn));
                if (System.nanoTime() - end >= 0) {
                    return;
                }
            }
        });
        return List.copyOf(outcomes.values());
    }
}
