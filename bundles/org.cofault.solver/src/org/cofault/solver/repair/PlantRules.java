package org.cofault.solver.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.repair.Strikes.Sink;
import org.cofault.solver.time.Schedule;
import org.cofault.solver.util.IntList;
import org.cofault.solver.util.Vectors;

/** How a plant with constant rates goes from one state to the next. It is for one thread. */
final class PlantRules {
    private final List<Pool> pools = new ArrayList<>();
    private final List<Pool> standbys = new ArrayList<>();
    private final List<BiConsumer<int[], Sink>> arrivals = new ArrayList<>();
    private final Strikes strikes = new Strikes();
    private final Interpreter interpreter;
    private final int[] highest;
    private final boolean startsMayFail;

    /** Takes every variable in one set of like ones. Those of a set have the same law and ties. */
    PlantRules(Plant plant, List<int[]> likes) {
        interpreter = plant.interpreter();
        IntList cells = new IntList();
        Map<Integer, Pool> poolOf = new HashMap<>();
        for (int[] members : likes) {
            Pool pool = new Pool(plant, members, cells);
            pools.add(pool);
            Arrays.stream(members).forEach(member -> poolOf.put(member, pool));
        }
        Function<List<Integer>, List<Pool>> pooled =
                members -> members.stream().map(poolOf::get).distinct().toList();
        for (Ties.Crew crew : plant.ties().crews()) {
            Workshop workshop = new Workshop(crew.size(), pooled.apply(crew.members()), cells);
            workshop.pools.forEach(pool -> pool.workshop = workshop);
        }
        for (Ties.Group group : plant.ties().groups()) {
            List<Pool> members = pooled.apply(group.members());
            members.forEach(pool -> pool.ownShare = group.ownShare());
            arrivals.add((state, sink) -> strikes.byEvents(state, members, group.rates(), sink));
        }
        plant.ties().shocks().forEach(shock -> addShock(shock, poolOf));
        for (Ties.Standby standby : plant.ties().standbys()) {
            poolOf.get(standby.variable()).standby = standby;
            standbys.add(poolOf.get(standby.variable()));
        }
        startsMayFail = standbys.stream().anyMatch(pool -> pool.standby.failstart() > 0);
        highest = cells.toArray();
    }

    /** The highest value of each cell of a state. */
    int[] highest() {
        return highest;
    }

    /** Tests at one moment all end before anything starts. Without failures to start, their order does not matter. */
    List<Set<Schedule>> rounds() {
        List<Schedule> schedules = pools.stream()
                .flatMap(pool -> pool.schedules.stream())
                .distinct()
                .toList();
        return startsMayFail
                ? Schedule.meetings(schedules)
                : schedules.stream().map(Set::of).toList();
    }

    /** The digits of all pools as one number, the first lowest. */
    int pattern(int[] state) {
        int pattern = 0;
        for (int i = pools.size() - 1; i >= 0; i--) {
            pattern = pattern * pools.get(i).radix() + pools.get(i).digit(state);
        }
        return pattern;
    }

    /** The levels of all nodes, until the next call of any method. */
    Interpreter levels(int[] state) {
        pools.forEach(pool -> pool.show(state, interpreter));
        interpreter.run();
        return interpreter;
    }

    void start(Sink sink) {
        Set<Pool> running = standbys.stream()
                .filter(pool -> pool.standby.runsFromTheStart())
                .collect(Collectors.toSet());
        lay(new int[highest.length], 0, 0, pools.get(0).members.length, 1, starting(running, sink));
    }

    void moves(int[] state, Sink sink) {
        Sink settled = starting(running(state), sink);
        double[] shares = new double[pools.size()];
        if (!standbys.isEmpty()) {
            levels(state);
        }
        Arrays.setAll(
                shares,
                i -> pools.get(i).ownShare
                        * (pools.get(i).standby == null
                                ? 1
                                : pools.get(i).standby.share(interpreter)));
        for (int i = 0; i < shares.length; i++) {
            Pool pool = pools.get(i);
            for (int from = 0; from < pool.states(); from++) {
                if (pool.count(state, from) > 0) {
                    for (int to : pool.targets[from]) {
                        move(state, pool, from, to, shares[i], settled);
                    }
                }
            }
        }
        arrivals.forEach(arrival -> arrival.accept(state, settled));
    }

    /** What the tests of one round lead to; nothing if they find no failure. */
    void test(int[] state, Set<Schedule> round, Sink sink) {
        int[] next = state.clone();
        pools.stream()
                .filter(pool -> pool.schedules.stream().anyMatch(round::contains))
                .forEach(pool -> pool.move(next, Pool.FAILED, Pool.WORKING, pool.count(next, Pool.FAILED)));
        if (!Arrays.equals(state, next)) {
            starting(running(state), sink).add(next, 1);
        }
    }

    private void move(int[] state, Pool pool, int from, int to, double failingShare, Sink sink) {
        boolean fails = to == Pool.FAILED;
        int count = pool.workshop == null || fails ? pool.count(state, from) : pool.workshop.underRepair(state, pool);
        double rate = count * pool.chain.rates()[from][to] * (fails ? failingShare : 1);
        if (rate > 0) {
            int[] next = state.clone();
            if (pool.workshop != null && fails) {
                pool.workshop.admit(next, pool);
            } else if (pool.workshop != null) {
                pool.workshop.callNext(next);
            }
            pool.move(next, from, to, 1);
            sink.add(next, rate);
        }
    }

    private void addShock(Ties.Shock shock, Map<Integer, Pool> poolOf) {
        Map<Pool, Double> chances = new LinkedHashMap<>();
        for (Ties.Hit hit : shock.hits()) {
            chances.put(poolOf.get(hit.variable()), hit.chance());
            poolOf.get(hit.variable()).struck = hit.state();
        }
        List<Pool> members = List.copyOf(chances.keySet());
        double[] byPool = members.stream().mapToDouble(chances::get).toArray();
        arrivals.add((state, sink) -> strikes.byChance(state, members, byPool, shock.rate(), sink));
    }

    /** Shares the members of each pool out among its states, as their chances at time 0 say. */
    private void lay(int[] state, int index, int local, int left, double weight, Sink sink) {
        Pool pool = pools.get(index);
        if (local == pool.states() && index + 1 == pools.size()) {
            sink.add(state.clone(), weight);
            return;
        }
        if (local == pool.states()) {
            lay(state, index + 1, 0, pools.get(index + 1).members.length, weight, sink);
            return;
        }
        double[] initial = pool.chain.initial();
        double later = Vectors.sum(initial, local + 1, initial.length);
        for (int count = 0; count <= left; count++) {
            // From the rarer side, where the chance has its digits.
            double share = left == 0
                    ? 1
                    : initial[local] < later
                            ? Strikes.binomial(left, count, initial[local] / (initial[local] + later))
                            : Strikes.binomial(left, left - count, later / (initial[local] + later));
            if (weight * share > 0) {
                pool.put(state, local, count);
                lay(state, index, local + 1, left - count, weight * share, sink);
            }
        }
    }

    private Set<Pool> running(int[] state) {
        if (!startsMayFail) {
            return Set.of();
        }
        Interpreter levels = levels(state);
        return standbys.stream().filter(pool -> pool.standby.runs(levels)).collect(Collectors.toSet());
    }

    /** Lets each standby that begins to run try to start, until those that run have all done so. */
    private Sink starting(Set<Pool> started, Sink sink) {
        return !startsMayFail
                ? sink
                : (state, weight) -> {
                    Set<Pool> running = running(state);
                    List<Pool> trying = standbys.stream()
                            .filter(pool ->
                                    running.contains(pool) && !started.contains(pool) && pool.standby.failstart() > 0)
                            .toList();
                    Set<Pool> tried = new HashSet<>(started);
                    if (tried.addAll(trying)) {
                        strikes.byChance(
                                state,
                                trying,
                                trying.stream()
                                        .mapToDouble(pool -> pool.standby.failstart())
                                        .toArray(),
                                weight,
                                starting(tried, sink));
                    } else {
                        sink.add(state, weight);
                    }
                };
    }
}
