package org.cofault.solver.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.util.Tasks;

/**
 * Compiles a module under several orders of its leaves, in rounds of doubling work, and drops those that fall behind.
 * Work is counted and not timed, so the winner, and with it every digit of a result, is the same on any machine.
 */
public final class OrderRace {
    /** A circuit, and the order in which it takes the leaves. */
    public record Winner(Circuit circuit, int[] leaves) {}

    private static final long FIRST_ALLOWANCE = 100_000;
    private static final long ALLOWANCE_PER_FUNCTION = 200;
    /** Past these amounts of work only three orders go on, then two, and then one. */
    private static final long WORK_FOR_ALL = 500_000;

    private static final long WORK_FOR_THREE = 1_000_000;

    private static final long WORK_FOR_TWO = 16_000_000;

    private OrderRace() {}

    public static Winner compile(Submodel module, Budget budget) {
        List<DiagramCompiler> runners = new ArrayList<>(List.of(new DiagramCompiler(module, budget.share(1))));
        long allowance = module.functions().length == 1
                ? Long.MAX_VALUE
                : FIRST_ALLOWANCE + ALLOWANCE_PER_FUNCTION * module.functions().length;
        if (runners.get(0).advance(new AtomicLong(allowance))) {
            return runners.get(0).finish();
        }
        for (Ordering ordering : EnumSet.complementOf(EnumSet.of(Ordering.AS_WRITTEN))) {
            runners.add(new DiagramCompiler(ordering.apply(module), budget.share(1)));
        }
        while (true) {
            runners.forEach(runner -> runner.budget().resize(budget.left() / runners.size()));
            Optional<DiagramCompiler> winner = round(runners, allowance);

            if (winner.isPresent()) {
                runners.clear();
                winner.get().budget().resize(budget.left());
                return winner.get().finish();
            }
            runners.sort(Comparator.comparingDouble(DiagramCompiler::progress).reversed());
            int kept = allowance >= WORK_FOR_TWO
                    ? 1
                    : allowance >= WORK_FOR_THREE ? 2 : allowance >= WORK_FOR_ALL ? 3 : runners.size();
            runners.subList(Math.min(kept, runners.size()), runners.size()).clear();
            allowance = runners.size() == 1 ? Long.MAX_VALUE : 2 * allowance;
        }
    }

    /** Removes the runners that run out of memory, but for the furthest, which may yet get all of it. */
    private static Optional<DiagramCompiler> round(List<DiagramCompiler> runners, long allowance) {
        AtomicLong limit = new AtomicLong(allowance);
        Set<DiagramCompiler> finished = ConcurrentHashMap.newKeySet();
        Set<DiagramCompiler> starved = ConcurrentHashMap.newKeySet();
        Tasks.forEach(runners, runner -> {
            try {
                if (runner.advance(limit)) {
                    // A rival that has done more work can no longer win.
                    limit.accumulateAndGet(runner.work(), Math::min);
                    finished.add(runner);
                }
            } catch (LimitException outOfMemory) {
                if (runners.size() == 1) {
                    throw outOfMemory;
                }
                starved.add(runner);
            }
        });
        DiagramCompiler furthest = Collections.max(runners, Comparator.comparingDouble(DiagramCompiler::progress));
        boolean allStarved = starved.size() == runners.size();
        runners.removeIf(runner -> starved.contains(runner) && !(allStarved && runner == furthest));
        if (allStarved) {
            runners.set(0, furthest.restarted());
        }
        return runners.stream().filter(finished::contains).min(Comparator.comparingLong(DiagramCompiler::work));
    }
}
