package org.cofault.solver.markov;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.dynamic.FaultTree.Dependency;
import org.cofault.solver.dynamic.Rules;
import org.cofault.solver.markov.StateGraph.Ageing;
import org.cofault.solver.time.Lifetime;
import org.cofault.solver.util.IntList;

/** Generates the state graph of a tree, depth first. */
final class Explorer {
    private static final int BYTES_PER_STATE = 130;
    private static final int BYTES_PER_MOVE = 40;
    private static final int MOST_DRAWS = 22;
    private static final Ageing[] NONE = {};

    private final Rules rules;
    private final int[] watched;
    private final Budget budget;
    private final Consumer<char[]> reduction;
    private final int[] timed;
    private final double[] rates;
    private final int[] ageingBasics;
    private final Map<String, Integer> known = new HashMap<>();
    /** Draws and choices with the same moves are one node, so that orders with the same result are seen to agree. */
    private final Map<List<Object>, Integer> junctions = new HashMap<>();

    private final ByteArrayOutputStream kinds = new ByteArrayOutputStream();
    private final IntList patterns = new IntList();
    private final IntList firstMove = new IntList();
    private final IntList targets = new IntList();
    private final DoubleStream.Builder weights = DoubleStream.builder();
    private final List<Ageing[]> ageing = new ArrayList<>();

    Explorer(FaultTree tree, int[] watched, Set<Reduction> reductions, Budget budget) {
        this.watched = watched;
        this.budget = budget;
        rules = new Rules(tree);
        Consumer<char[]> forget =
                reductions.contains(Reduction.RELEVANCE) ? new Relevance(rules, watched)::forget : state -> {};
        reduction =
                reductions.contains(Reduction.SYMMETRY) ? forget.andThen(new Symmetry(tree, watched)::sort) : forget;
        rates = tree.elements().stream()
                .mapToDouble(element -> element.lifetime() instanceof Lifetime.Exponential law ? law.rate() : 0)
                .toArray();
        timed = IntStream.range(0, rates.length).filter(e -> rates[e] > 0).toArray();
        ageingBasics =
                IntStream.range(0, rates.length).filter(e -> tree.get(e).ages()).toArray();
    }

    StateGraph explore() {
        char[] fresh = rules.fresh();
        char[] relevant = fresh.clone();
        reduction.accept(relevant);
        List<Dependency> draws = rules.atStart().stream()
                .filter(draw -> Rules.status(relevant, draw.dependent()) == Rules.WORKING)
                .toList();
        ToIntFunction<char[]> begin =
                rules.tree().oneAtATime() ? this::node : drawn -> step(drawn, rules.failTogether(drawn));
        int start = toss(relevant, draws, 0, begin);
        add(StateGraph.DRAW, 0, new TreeMap<>(Map.of(start, 1.0)));
        firstMove.add(targets.size());
        return new StateGraph(
                kinds.toByteArray(),
                patterns.toArray(),
                firstMove.toArray(),
                targets.toArray(),
                weights.build().toArray(),
                ageing.toArray(Ageing[][]::new));
    }

    private int step(char[] before, char[] after) {
        return toss(after, rules.triggered(before, after), 0, this::node);
    }

    private int toss(char[] state, List<Dependency> draws, int index, ToIntFunction<char[]> then) {
        if (index == draws.size()) {
            return then.applyAsInt(state);
        }
        budget.monitor().poll();
        if (index == 0 && draws.stream().filter(draw -> draw.probability() < 1).count() > MOST_DRAWS) {
            throw new LimitException("more than " + MOST_DRAWS + " chances of failure are drawn at one moment");
        }
        double chance = draws.get(index).probability();
        SortedMap<Integer, Double> moves = new TreeMap<>();
        if (chance > 0) {
            char[] hit = state.clone();
            hit[draws.get(index).dependent()] |= Rules.PENDING;
            moves.put(toss(hit, draws, index + 1, then), chance);
        }
        if (chance < 1) {
            moves.merge(toss(state, draws, index + 1, then), 1 - chance, Double::sum);
        }
        return junction(StateGraph.DRAW, moves);
    }

    /** Takes the state over. */
    private int node(char[] state) {
        reduction.accept(state);
        String key = new String(state);
        Integer number = known.get(key);
        if (number == null) {
            budget.charge(BYTES_PER_STATE + state.length);
            if (known.size() % 4096 == 4095) {
                budget.monitor().report("Building a Markov chain of " + known.size() + " states so far", 0);
            }
            List<char[]> forced = rules.nextForced(state);
            SortedMap<Integer, Double> moves = new TreeMap<>();
            forced.forEach(next -> moves.put(step(state, next), 1.0));
            number = forced.isEmpty() ? timedState(state) : junction(StateGraph.CHOICE, moves);
            known.put(key, number);
        }
        return number;
    }

    private int timedState(char[] state) {
        SortedMap<Integer, Double> moves = new TreeMap<>();
        for (int basic : timed) {
            double rate = Rules.status(state, basic) == Rules.WORKING ? rates[basic] * rules.share(state, basic) : 0;
            char[] next = rate > 0 ? rules.fail(state, basic) : null;
            if (next != null) {
                moves.merge(step(state, next), rate, Double::sum);
            }
        }
        int pattern = 0;
        for (int i = 0; i < watched.length; i++) {
            pattern |= Rules.status(state, watched[i]) == Rules.FAILED ? 1 << i : 0;
        }
        Ageing[] own = ageingBasics.length == 0 ? NONE : ageingIn(state);
        int number = add(StateGraph.STATE, pattern, moves);
        ageing.set(number, own);
        return number;
    }

    private Ageing[] ageingIn(char[] state) {
        List<Ageing> found = new ArrayList<>();
        for (int basic : ageingBasics) {
            if (Rules.status(state, basic) == Rules.WORKING) {
                double share = rules.share(state, basic);
                char[] next = share > 0 ? rules.fail(state, basic) : null;
                found.add(next == null ? new Ageing(basic, 0, -1) : new Ageing(basic, share, step(state, next)));
            }
        }
        budget.charge((long) BYTES_PER_MOVE * found.size());
        return found.toArray(NONE);
    }

    private int junction(byte kind, SortedMap<Integer, Double> moves) {
        if (moves.size() == 1) {
            return moves.firstKey();
        }
        return junctions.computeIfAbsent(List.of(kind, moves), key -> {
            budget.charge(2L * BYTES_PER_STATE);
            return add(kind, 0, moves);
        });
    }

    private int add(byte kind, int pattern, SortedMap<Integer, Double> moves) {
        budget.charge((long) BYTES_PER_MOVE * moves.size());
        kinds.write(kind);
        patterns.add(pattern);
        ageing.add(NONE);
        firstMove.add(targets.size());
        moves.forEach((target, weight) -> {
            targets.add(target);
            weights.add(weight);
        });
        return patterns.size() - 1;
    }
}
