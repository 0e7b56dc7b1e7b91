package org.cofault.tests.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The chain of a whole plant, in which every component and every place in a queue is told apart. */
final class PlainChain {
    private record State(List<Integer> own, List<List<Integer>> queues) {}

    /** A rate, or the probability of a step at a test. */
    record Move(int from, int to, double weight) {}

    /** All tests are at multiples of this time, and repeat with the period. */
    static final double TICK = 0.5;

    static final int TICKS_IN_PERIOD = 4;

    private final PlainPlant plant;
    private final Predicate<String> localised;
    private final Map<Integer, Integer> forced;
    private final List<State> states = new ArrayList<>();
    private final Map<State, Integer> numbers = new HashMap<>();
    private final List<Move> moves = new ArrayList<>();
    private final Map<List<Integer>, List<Move>> tests = new HashMap<>();
    private final List<Move> start = new ArrayList<>();

    /** The spare gates see the forced levels, and a forced component needs no crew. */
    PlainChain(PlainPlant plant, Predicate<String> localised, Map<Integer, Integer> forced) {
        this.plant = plant;
        this.localised = localised;
        this.forced = forced;
        State fresh = new State(
                Collections.nCopies(plant.parts().size(), 0),
                Collections.nCopies(plant.crews().size(), List.of()));
        Map<Integer, Double> chances = new TreeMap<>();
        all().forEach(part -> chances.put(part, part(part).failedAtStart()));
        Set<Integer> running = running(fresh, Map.of());
        hit(fresh, chances, 1, (next, p) -> settle(next, running, p, into(start, 0)));
        IntStream.range(0, 3 * TICKS_IN_PERIOD).forEach(tick -> tests.put(tested(tick), new ArrayList<>()));
        for (int from = 0; from < states.size(); from++) {
            explore(from);
        }
    }

    int size() {
        return states.size();
    }

    List<Move> moves() {
        return moves;
    }

    List<Move> testsAt(int tick) {
        return tests.get(tested(tick));
    }

    double[] start() {
        double[] first = new double[size()];
        start.forEach(move -> first[move.to()] += move.weight());
        return first;
    }

    /** The level of every part in each state. */
    int[][] levels(Map<Integer, Integer> seen) {
        return states.stream().map(state -> levels(state, seen)).toArray(int[][]::new);
    }

    private List<Integer> tested(int tick) {
        return all().filter(part -> part(part).isTestedAt(tick * TICK)).boxed().toList();
    }

    private void explore(int from) {
        State state = states.get(from);
        Set<Integer> running = running(state, forced);
        BiConsumer<State, Double> move = (next, rate) -> settle(next, running, rate, into(moves, from));
        all().filter(part -> !part(part).isBlock()).forEach(part -> {
            int now = state.own().get(part);
            for (int to = 0; to <= part(part).failed(); to++) {
                double rate = part(part).rate(now, to);
                if (to == part(part).failed()) {
                    hit(state, Map.of(part, 1.0), ownRate(part, rate) * ageing(state, part), move);
                } else if (rate > 0 && !waitsForCrew(state, part)) {
                    move.accept(restored(state, part, to), rate);
                }
            }
        });
        for (PlainPlant.Strike strike : plant.strikes()) {
            if (!localised.test(strike.cause())
                    && !(strike.ofGroup() && strike.chances().size() == 1)) {
                hit(state, strike.chances(), strike.rate(), move);
            }
        }
        tests.forEach((renewed, steps) -> {
            State next = state;
            for (int part : renewed) {
                next = restored(next, part, 0);
            }
            settle(next, running, 1, into(steps, from));
        });
    }

    private double ownRate(int part, double total) {
        return plant.strikes().stream()
                .filter(strike -> strike.ofGroup() && !localised.test(strike.cause()))
                .filter(strike -> strike.chances().keySet().equals(Set.of(part)))
                .mapToDouble(PlainPlant.Strike::rate)
                .findAny()
                .orElse(total);
    }

    private boolean waitsForCrew(State state, int part) {
        return IntStream.range(0, plant.crews().size())
                .anyMatch(crew -> state.queues().get(crew).indexOf(part)
                        >= plant.crews().get(crew).size());
    }

    private static State restored(State state, int part, int to) {
        List<Integer> own = new ArrayList<>(state.own());
        own.set(part, to);
        return new State(
                own,
                state.queues().stream()
                        .map(queue ->
                                queue.stream().filter(member -> member != part).toList())
                        .toList());
    }

    /** Goes through each set of parts that may be hit, and each order in which they may join their queues. */
    private void hit(State state, Map<Integer, Double> chances, double weight, BiConsumer<State, Double> then) {
        List<Integer> open = chances.keySet().stream()
                .filter(part -> chances.get(part) > 0
                        && state.own().get(part) != part(part).failed())
                .toList();
        for (int set = 0; set < 1 << open.size(); set++) {
            double share = weight;
            List<Integer> victims = new ArrayList<>();
            for (int i = 0; i < open.size(); i++) {
                boolean isHit = (set >> i & 1) == 1;
                share *= isHit ? chances.get(open.get(i)) : 1 - chances.get(open.get(i));
                if (isHit) {
                    victims.add(open.get(i));
                }
            }
            if (share > 0) {
                failInAnyOrder(state, victims, share, then);
            }
        }
    }

    private void failInAnyOrder(State state, List<Integer> victims, double weight, BiConsumer<State, Double> then) {
        if (victims.isEmpty()) {
            then.accept(state, weight);
        }
        for (int victim : victims) {
            List<Integer> own = new ArrayList<>(state.own());
            own.set(victim, part(victim).failed());
            List<List<Integer>> queues = new ArrayList<>();
            for (int crew = 0; crew < plant.crews().size(); crew++) {
                queues.add(new ArrayList<>(state.queues().get(crew)));
                if (plant.crews().get(crew).members().contains(victim) && !forced.containsKey(victim)) {
                    queues.get(crew).add(victim);
                }
            }
            List<Integer> rest =
                    victims.stream().filter(other -> other != victim).toList();
            failInAnyOrder(new State(own, queues), rest, weight / victims.size(), then);
        }
    }

    /** All that begin to run draw their start together, until nothing more begins. */
    private void settle(State state, Set<Integer> started, double weight, BiConsumer<State, Double> then) {
        Map<Integer, Double> starts = new TreeMap<>();
        running(state, forced).stream()
                .filter(part -> !started.contains(part) && part(part).failstart() > 0)
                .forEach(part -> starts.put(part, part(part).failstart()));
        if (starts.isEmpty()) {
            then.accept(state, weight);
        } else {
            Set<Integer> tried = new HashSet<>(started);
            tried.addAll(starts.keySet());
            hit(state, starts, weight, (next, share) -> settle(next, tried, share, then));
        }
    }

    private Set<Integer> running(State state, Map<Integer, Integer> seen) {
        int[] levels = levels(state, seen);
        Set<Integer> running = new HashSet<>();
        all().filter(part -> levels[part] > 0 && plant.isInSpare(part)).forEach(running::add);
        for (PlainPlant.Spare spare : plant.spares()) {
            IntStream.range(0, spare.inputs().size())
                    .filter(input -> input != inUse(spare, levels))
                    .forEach(input -> running.removeAll(spare.modules().get(input)));
        }
        return running;
    }

    private double ageing(State state, int part) {
        int[] levels = levels(state, forced);
        double share = 1;
        for (PlainPlant.Spare spare : plant.spares()) {
            for (int input = 1; input < spare.inputs().size(); input++) {
                if (input != inUse(spare, levels) && spare.modules().get(input).contains(part)) {
                    share = Math.min(
                            share, Double.isNaN(spare.ageing()) ? part(part).dormancy() : spare.ageing());
                }
            }
        }
        return share;
    }

    private static int inUse(PlainPlant.Spare spare, int[] levels) {
        return IntStream.range(0, spare.inputs().size())
                .filter(input -> levels[spare.inputs().get(input)] > 0)
                .findFirst()
                .orElse(-1);
    }

    private int[] levels(State state, Map<Integer, Integer> seen) {
        int[] levels = new int[plant.parts().size()];
        for (int part = 0; part < levels.length; part++) {
            levels[part] = part(part).level(state.own().get(part), levels);
            for (PlainPlant.Veto veto : plant.vetoes()) {
                if (veto.victim() == part && !localised.test(veto.cause()) && acts(veto, state, seen)) {
                    levels[part] = 0;
                }
            }
            levels[part] = seen.getOrDefault(part, levels[part]);
        }
        return levels;
    }

    /** A forced component still propagates by its own state, and a forced event is as it is forced. */
    private boolean acts(PlainPlant.Veto veto, State state, Map<Integer, Integer> seen) {
        return veto.sources().stream()
                .allMatch(source ->
                        seen.containsKey(source) && part(source).name().startsWith("shock")
                                ? seen.get(source) == 0
                                : state.own().get(source) == part(source).failed());
    }

    private BiConsumer<State, Double> into(List<Move> list, int from) {
        return (state, weight) -> {
            if (numbers.putIfAbsent(state, states.size()) == null) {
                states.add(state);
            }
            list.add(new Move(from, numbers.get(state), weight));
        };
    }

    private PlainPlant.Part part(int index) {
        return plant.parts().get(index);
    }

    private IntStream all() {
        return IntStream.range(0, plant.parts().size());
    }
}
