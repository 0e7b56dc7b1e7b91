package org.cofault.solver.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.cofault.solver.LimitException;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.network.Query;
import org.cofault.solver.util.TupleIndex;

/**
 * Monte Carlo counts for a query: how often each observed node, and the top, was at each level. Trials that contradict
 * the evidence are thrown away.
 */
public final class Tally {
    private static final int MOST_LEVELS = 4_000_000;

    private final Map<Integer, SortedMap<Long, long[]>> counts = new HashMap<>();
    private long accepted;

    private Tally() {}

    /** Takes one supplier of samplers for all variables, which is called once for each thread. */
    public static Tally simulate(Query query, long[] demands, Supplier<List<Sampler>> samplers, Batches batches) {
        Tally tally = new Tally();
        for (Counter counter : batches.run("Simulating", () -> new Counter(query, demands, samplers.get()))) {
            tally.accepted += counter.accepted;
            for (int cell = 0; cell < counter.cells.size(); cell++) {
                long[] own = counter.counts.get(cell);
                long[] total = tally.counts
                        .computeIfAbsent((int) counter.cells.get(cell, 0), node -> new TreeMap<>())
                        .computeIfAbsent(counter.cells.get(cell, 1), level -> new long[own.length]);
                Arrays.setAll(total, i -> total[i] + own[i]);
            }
        }
        return tally;
    }

    /** The trials that agreed with the evidence. */
    public long accepted() {
        return accepted;
    }

    /** For each level seen: the trials that missed each demand, and last all trials, with the node at that level. */
    public SortedMap<Long, long[]> counts(int node) {
        return counts.getOrDefault(node, new TreeMap<>());
    }

    private static final class Counter implements Batches.Worker {
        private final Query query;
        private final long[] demands;
        private final List<Sampler> samplers;
        private final Interpreter interpreter;
        private final int[] nodes;
        private final TupleIndex cells = new TupleIndex(2);
        private final List<long[]> counts = new ArrayList<>();
        private final long[] key = new long[2];
        private long accepted;

        Counter(Query query, long[] demands, List<Sampler> samplers) {
            this.query = query;
            this.demands = demands;
            this.samplers = samplers;
            nodes = query.mentioned().stream().toArray();
            interpreter = new Interpreter(query.network(), query.network().below(query.mentioned()));
        }

        @Override
        public void trial(int batch, SplittableRandom random) {
            for (Sampler sampler : samplers) {
                sampler.draw(random, interpreter);
            }
            interpreter.run();
            for (Map.Entry<Integer, Long> seen : query.evidence().entrySet()) {
                if (interpreter.level(seen.getKey()) != seen.getValue()) {
                    return;
                }
            }
            accepted++;
            long top = interpreter.level(query.top());
            for (int node : nodes) {
                long[] cell = cell(node);
                cell[demands.length]++;
                for (int d = 0; d < demands.length; d++) {
                    cell[d] += top < demands[d] ? 1 : 0;
                }
            }
        }

        private long[] cell(int node) {
            key[0] = node;
            key[1] = interpreter.level(node);
            int index = cells.add(key);
            if (index == counts.size()) {
                if (index > MOST_LEVELS) {
                    throw new LimitException("the trials show too many distinct levels; round the levels", node);
                }
                counts.add(new long[demands.length + 1]);
            }
            return counts.get(index);
        }
    }
}
