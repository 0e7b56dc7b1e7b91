package org.cofault.solver.diagram;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.cofault.solver.Budget;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.First;
import org.cofault.solver.operator.Fold;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.Operator;

/** Compiles a module to one decision diagram, with the leaves in the order given. It can pause and go on. */
final class DiagramCompiler {
    /** The terminal for the cases that the evidence rules out. */
    static final long EXCLUDED = -1;

    private static final int FIRST_COLLECTION = 1 << 22;
    private static final int WIDEST_RUNNING_FOLD = 16;
    private static final int FREED = -1;

    private final Submodel module;
    private final Network network;
    private final Budget budget;
    private final DiagramStore store;
    private final Map<Integer, Integer> slots = new HashMap<>();
    private final Map<Integer, Integer> uses;
    private final int[] diagrams;
    private int collectAt = FIRST_COLLECTION;

    DiagramCompiler(Submodel module, Budget budget) {
        this.module = module;
        this.budget = budget;
        network = module.network();
        int[] arity = new int[module.leaves().length];
        Arrays.setAll(arity, rank -> module.leafLevels()[rank].length);
        store = new DiagramStore(arity, budget);
        diagrams = new int[arity.length + module.functions().length];
        Arrays.fill(diagrams, FREED);
        uses = module.uses();
        for (int rank = 0; rank < arity.length; rank++) {
            define(module.leaves()[rank], store.variable(rank, module.leafLevels()[rank]));
        }
    }

    /** Makes every result unknown in unlikely cases. Such a compiler cannot go on after a pause. */
    PrunedProduct prune(double[][] weights, double threshold) {
        return store.prune(weights, threshold);
    }

    /** A fresh start with the same order. */
    DiagramCompiler restarted() {
        return new DiagramCompiler(module, new Budget(budget.limit(), budget.monitor()));
    }

    Budget budget() {
        return budget;
    }

    /** The functions built so far. */
    int done() {
        return slots.size() - module.leaves().length;
    }

    long work() {
        return store.work();
    }

    /** Builds functions until all are done, which gives true, or the work passes a limit that others may lower. */
    boolean advance(AtomicLong limit) {
        store.limitWork(limit);
        while (done() < module.functions().length) {
            int function = module.functions()[done()];
            try {
                define(function, build(function));
            } catch (DiagramStore.Paused paused) {
                return false;
            }
            for (int input : network.inputs(function)) {
                if (uses.merge(input, -1, Integer::sum) == 0 && !isNeededLater(input)) {
                    diagrams[slots.get(input)] = FREED;
                }
            }
            if (store.end() > collectAt) {
                budget.monitor().report("Compiling a decision diagram", (double) slots.size() / diagrams.length);
                store.collect(diagrams);
                collectAt = (int) Math.min(Integer.MAX_VALUE, Math.max(collectAt, 3L * store.end()));
            }
        }
        return true;
    }

    OrderRace.Winner finish() {
        store.limitWork(new AtomicLong(Long.MAX_VALUE));
        int root = diagram(module.root());
        int restricted = root;
        for (Map.Entry<Integer, Long> seen : module.evidence().entrySet()) {
            long level = seen.getValue();
            restricted = store.combine(
                    (result, actual) -> actual == level ? result : EXCLUDED, restricted, diagram(seen.getKey()));
        }
        Map<Integer, Integer> observed = new TreeMap<>();
        module.observed().forEach(node -> observed.put(node, diagram(node)));
        return new OrderRace.Winner(new DiagramCircuit(store, root, restricted, observed, budget), module.leaves());
    }

    private boolean isNeededLater(int node) {
        return module.observed().contains(node) || module.evidence().containsKey(node);
    }

    private void define(int node, int diagram) {
        diagrams[slots.size()] = diagram;
        slots.put(node, slots.size());
    }

    private int diagram(int node) {
        return diagrams[slots.get(node)];
    }

    private int build(int function) {
        int[] inputs = network.inputs(function);
        int[] operands = new int[inputs.length];
        long bound = 0;
        for (int i = 0; i < inputs.length; i++) {
            operands[i] = diagram(inputs[i]);
            bound = Math.max(bound, network.bound(inputs[i]));
        }
        Operator operator = network.operator(function);
        if (operator instanceof Associative associative) {
            return reduce(associative, deepestFirst(operands), 0, operands.length, bound);
        }
        if (operator instanceof KthHighest kth) {
            return kthHighest(kth.k(), deepestFirst(operands), bound);
        }
        return operator instanceof First ? operands[0] : fold(network.fold(function), operands);
    }

    /** A diagram that starts above another is joined to it without walking through that other. */
    private int[] deepestFirst(int[] operands) {
        long[] keys = new long[operands.length];
        Arrays.setAll(keys, i -> (long) (DiagramStore.TERMINAL_RANK - store.rank(operands[i])) << 32 | i);
        Arrays.sort(keys);
        int[] sorted = new int[operands.length];
        Arrays.setAll(sorted, i -> operands[(int) keys[i]]);
        return sorted;
    }

    private int reduce(Associative operator, int[] operands, int from, int to, long bound) {
        if (to - from == 1) {
            return operands[from];
        }
        int middle = to - from > WIDEST_RUNNING_FOLD ? (from + to) / 2 : to - 1;
        int left = reduce(operator, operands, from, middle, bound);
        int right = reduce(operator, operands, middle, to, bound);
        return switch (operator) {
            case MIN -> store.min(left, right, bound);
            case MAX -> store.max(left, right, bound);
            case SUM -> store.combine(Long::sum, left, right);
        };
    }

    /** Keeps the j-th highest of the operands so far, for each j that can still matter. */
    private int kthHighest(int k, int[] operands, long bound) {
        int[] highest = new int[k + 1];
        Arrays.fill(highest, store.terminal(0));
        highest[0] = store.terminal(bound);
        for (int i = 0; i < operands.length; i++) {
            int least = Math.max(1, k - (operands.length - 1 - i));
            for (int j = Math.min(k, i + 1); j >= least; j--) {
                highest[j] = store.max(highest[j], store.min(highest[j - 1], operands[i], bound), bound);
            }
        }
        return highest[k];
    }

    private int fold(Fold fold, int[] operands) {
        int result = store.terminal(0);
        for (int i = 0; i < operands.length; i++) {
            int position = i;
            boolean last = i == operands.length - 1;
            result = store.combine(
                    (state, level) -> {
                        long next = fold.step(state, position, level);
                        return last ? fold.finish(next) : next;
                    },
                    result,
                    operands[i]);
        }
        return result;
    }
}
