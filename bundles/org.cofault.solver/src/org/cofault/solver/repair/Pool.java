package org.cofault.solver.repair;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Schedule;
import org.cofault.solver.time.SmallChain;
import org.cofault.solver.util.IntList;

/**
 * Like variables of a plant, which a state counts and does not tell apart. A single one has one cell of the state, for
 * its own state; several have a cell for the number in each.
 */
final class Pool {
    static final int FAILED = 0;
    static final int WORKING = 1;

    final int[] members;
    final SmallChain chain;
    final List<Schedule> schedules;
    /** For each state of a member, those that it can go to. */
    final int[][] targets;
    /** The state that a hit sends a member to. */
    int struck = FAILED;

    double ownShare = 1;
    Workshop workshop;
    Ties.Standby standby;

    private final long[] levels;
    private final int cell;

    /** Adds the highest value of each of its cells. */
    Pool(Plant plant, int[] members, IntList cells) {
        this.members = members;
        Evolution law = plant.laws()[members[0]];
        chain = law.asChain().orElseThrow();
        schedules = law.schedules();
        targets = Arrays.stream(chain.rates())
                .map(row ->
                        IntStream.range(0, row.length).filter(to -> row[to] > 0).toArray())
                .toArray(int[][]::new);
        levels = Arrays.stream(chain.outcomes())
                .mapToLong(outcome -> plant.network().outcomes(members[0])[outcome])
                .toArray();
        cell = cells.size();
        if (members.length == 1) {
            cells.add(states() - 1);
        } else {
            IntStream.range(0, states()).forEach(local -> cells.add(members.length));
        }
    }

    int states() {
        return targets.length;
    }

    int count(int[] state, int local) {
        return members.length > 1 ? state[cell + local] : state[cell] == local ? 1 : 0;
    }

    /** How many a hit can still fail. */
    int exposed(int[] state) {
        return members.length - count(state, struck);
    }

    /** For laying out a first state. */
    void put(int[] state, int local, int count) {
        if (members.length > 1) {
            state[cell + local] = count;
        } else if (count > 0) {
            state[cell] = local;
        }
    }

    void move(int[] state, int from, int to, int count) {
        if (members.length > 1) {
            state[cell + from] -= count;
            state[cell + to] += count;
        } else if (count > 0) {
            state[cell] = to;
        }
    }

    /** The outcome of a single member, or else how many work. */
    int digit(int[] state) {
        return members.length > 1 ? count(state, WORKING) : chain.outcomes()[state[cell]];
    }

    int radix() {
        return members.length > 1 ? members.length + 1 : chain.outcomeCount();
    }

    /** Gives the members their levels, the first ones those of the first states. */
    void show(int[] state, Interpreter interpreter) {
        if (members.length == 1) {
            interpreter.set(members[0], levels[state[cell]]);
            return;
        }
        int next = 0;
        for (int local = 0; local < states(); local++) {
            for (int i = 0; i < state[cell + local]; i++) {
                interpreter.set(members[next++], levels[local]);
            }
        }
    }
}
