package org.cofault.solver.repair;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.sparse.SparseChain;
import org.cofault.solver.time.Schedule;
import org.cofault.solver.util.IntList;
import org.cofault.solver.util.TupleIndex;

/** Lists the states of a plant, breadth first. */
final class PlantExplorer {
    static final int MOST_STATES = 1 << 20;
    /** The state, and the outcome, that stands for all in which the exploration stops. */
    static final int STOPPED = 0;

    private static final double MOST_WORK = 2e9;
    private static final int BYTES_PER_MOVE = 40;
    private static final int BYTES_PER_STATE = 120;

    private final PlantRules rules;
    private final ToIntFunction<int[]> outcome;
    private final boolean stops;
    private final int workPerState;
    private final Budget budget;
    private final int[] words;
    private final int[] shifts;
    private final long[] key;
    private final TupleIndex seen;
    private final IntList stateOfKey = new IntList();
    private final IntList keyOfState = new IntList();
    private final IntList outcomes = new IntList();
    private double work;

    /** @param stops whether the states of outcome 0 are one, which is never left */
    PlantExplorer(Plant plant, PlantRules rules, ToIntFunction<int[]> outcome, boolean stops, Budget budget) {
        this.rules = rules;
        this.outcome = outcome;
        this.stops = stops;
        this.budget = budget;
        workPerState = 4 * plant.network().size();
        int[] highest = rules.highest();
        words = new int[highest.length];
        shifts = new int[highest.length];
        int word = 0;
        int used = 0;
        for (int cell = 0; cell < highest.length; cell++) {
            if (used + bits(cell) >= Long.SIZE) {
                word++;
                used = 0;
            }
            words[cell] = word;
            shifts[cell] = used;
            used += bits(cell);
        }
        key = new long[word + 1];
        seen = new TupleIndex(key.length);
    }

    PlantChain explore() {
        SparseChain.Builder moves = new SparseChain.Builder();
        Map<Set<Schedule>, SparseChain.Builder> tests = new LinkedHashMap<>();
        rules.rounds().forEach(round -> tests.put(round, new SparseChain.Builder()));
        if (stops) {
            keyOfState.add(-1);
            outcomes.add(STOPPED);
        }
        SparseChain.Builder start = new SparseChain.Builder();
        rules.start((state, weight) -> start.add(number(state), weight));
        start.endRow();
        for (int next = 0; next < outcomes.size(); next++) {
            if (next % 4096 == 4095) {
                budget.monitor().report("Building a Markov chain of " + outcomes.size() + " states so far", 0);
            }
            if (keyOfState.get(next) >= 0) {
                addRows(next, moves, tests);
            }
            moves.endRow();
            tests.values().forEach(SparseChain.Builder::endRow);
        }
        double[] initial = new double[outcomes.size()];
        SparseChain first = start.build();
        IntStream.range(0, first.targets().length)
                .forEach(move -> initial[first.targets()[move]] += first.rates()[move]);
        Map<Set<Schedule>, SparseChain> built = new LinkedHashMap<>();
        tests.forEach((round, rows) -> built.put(round, rows.build()));
        return new PlantChain(moves.build(), initial, outcomes.toArray(), built);
    }

    private void addRows(int from, SparseChain.Builder moves, Map<Set<Schedule>, SparseChain.Builder> tests) {
        int[] state = new int[words.length];
        Arrays.setAll(
                state,
                cell -> (int) (seen.get(keyOfState.get(from), words[cell]) >>> shifts[cell]) & (1 << bits(cell)) - 1);
        double[] stopping = {0};
        rules.moves(state, (next, rate) -> {
            int to = number(next);
            if (stops && to == STOPPED) {
                stopping[0] += rate;
            } else if (to != from) {
                budget.charge(BYTES_PER_MOVE);
                moves.add(to, rate);
            }
        });
        moves.add(STOPPED, stopping[0]);
        tests.forEach((round, rows) -> rules.test(state, round, (next, chance) -> rows.add(number(next), chance)));
    }

    private int number(int[] state) {
        Arrays.fill(key, 0);
        for (int cell = 0; cell < state.length; cell++) {
            key[words[cell]] |= (long) state[cell] << shifts[cell];
        }
        work += state.length;
        int index = seen.add(key);
        if (index == stateOfKey.size()) {
            work += workPerState;
            int shown = outcome.applyAsInt(state);
            boolean stopped = stops && shown == STOPPED;
            budget.charge(3L * Long.BYTES * (key.length + 1) + (stopped ? 0 : BYTES_PER_STATE));
            stateOfKey.add(stopped ? STOPPED : outcomes.size());
            if (!stopped) {
                keyOfState.add(index);
                outcomes.add(shown);
            }
        }
        if (outcomes.size() > MOST_STATES + 1) {
            throw tooManyStates();
        }
        if (work > MOST_WORK) {
            throw new LimitException(
                    "its Markov chain is too much work to build, with over " + outcomes.size() + " states");
        }
        return stateOfKey.get(index);
    }

    static LimitException tooManyStates() {
        return new LimitException("its Markov chain has more than a million states");
    }

    private int bits(int cell) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(rules.highest()[cell]);
    }
}
