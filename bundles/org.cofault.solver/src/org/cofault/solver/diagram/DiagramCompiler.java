package org.cofault.solver.diagram;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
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

    private static final int FIRST_COLLECTION = 1 << 24;
    private static final int WIDEST_RUNNING_FOLD = 16;
    private static final int FREED = -1;

    private final Submodel module;
    private final Network network;
    private final Budget budget;
    private final NodeTable nodes;
    private final Pruning pruning;
    private final DiagramAlgebra algebra;
    private final Map<Integer, Integer> slots = new HashMap<>();
    private final Map<Integer, Integer> uses;
    private final int[] diagrams;
    private int collectAt = FIRST_COLLECTION;

    /** It numbers its states as it meets them, so a paused function must go on with the same one. */
    private Fold fold;

    DiagramCompiler(Submodel module, Budget budget) {
        this(module, nodes -> null, budget);
    }

    /** With pruning, results are unknown in unlikely cases. */
    DiagramCompiler(Submodel module, Function<NodeTable, Pruning> pruner, Budget budget) {
        this.module = module;
        this.budget = budget;
        network = module.network();
        int[] arity = new int[module.leaves().length];
        Arrays.setAll(arity, rank -> module.leafLevels()[rank].length);
        nodes = new NodeTable(arity, budget);
        pruning = pruner.apply(nodes);
        algebra = new DiagramAlgebra(nodes, pruning, budget);
        diagrams = new int[arity.length + module.functions().length];
        Arrays.fill(diagrams, FREED);
        uses = module.uses();
        for (int rank = 0; rank < arity.length; rank++) {
            define(module.leaves()[rank], nodes.variable(rank, module.leafLevels()[rank]));
        }
    }

    Pruning pruning() {
        return pruning;
    }

    /** A fresh start with the same order. */
    DiagramCompiler restarted() {
        return new DiagramCompiler(module, new Budget(budget.limit(), budget.monitor()));
    }

    Budget budget() {
        return budget;
    }

    private int done() {
        return slots.size() - module.leaves().length;
    }

    /** The functions built so far, and something under 1 for the work done on the next. */
    double progress() {
        return done() + algebra.progress() / (algebra.progress() + 1);
    }

    long work() {
        return algebra.work();
    }

    /** Builds functions until all are done, which gives true, or the work passes a limit that others may lower. */
    boolean advance(AtomicLong limit) {

        while (done() < module.functions().length) {
            int function = module.functions()[done()];
            algebra.beginRun(limit);
            if (pruning != null) {
                pruning.turnTo(done());
            }
            try {
                define(function, build(function));
            } catch (DiagramAlgebra.Paused paused) {
                return false;
            }
            algebra.endRun();
            fold = null;
            // Not while rivals race, since a laggard would speak for all.
            if (limit.get() == Long.MAX_VALUE) {
                budget.checkCourse((double) done() / module.functions().length);
            }
            for (int input : network.inputs(function)) {
                if (uses.merge(input, -1, Integer::sum) == 0 && !isNeededLater(input)) {
                    diagrams[slots.get(input)] = FREED;
                }
            }
            if (nodes.end() > collectAt && done() < module.functions().length) {
                budget.monitor().report("Compiling a decision diagram", (double) slots.size() / diagrams.length);
                algebra.collect(diagrams);
                collectAt = (int) Math.min(Integer.MAX_VALUE, Math.max(collectAt, 3L * nodes.end()));
            }
        }
        return true;
    }

    OrderRace.Winner finish() {
        algebra.beginRun(new AtomicLong(Long.MAX_VALUE));
        int root = diagram(module.root());
        int restricted = root;
        for (Map.Entry<Integer, Long> seen : module.evidence().entrySet()) {
            long level = seen.getValue();
            restricted = algebra.combine(
                    (result, actual) -> actual == level ? result : EXCLUDED, restricted, diagram(seen.getKey()));
        }
        Map<Integer, Integer> observed = new TreeMap<>();
        module.observed().forEach(node -> observed.put(node, diagram(node)));
        return new OrderRace.Winner(new DiagramCircuit(nodes, root, restricted, observed, budget), module.leaves());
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
        return operator instanceof First ? operands[0] : fold(function, operands);
    }

    /** A diagram that starts above another is joined to it without walking through that other. */
    private int[] deepestFirst(int[] operands) {
        long[] keys = new long[operands.length];
        Arrays.setAll(keys, i -> (long) (nodes.ranks() - nodes.rank(operands[i])) << 32 | i);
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
            case MIN -> algebra.min(left, right, bound);
            case MAX -> algebra.max(left, right, bound);
            case SUM -> algebra.combine(Long::sum, left, right);
        };
    }

    /** Keeps the j-th highest of the operands so far, for each j that can still matter. */
    private int kthHighest(int k, int[] operands, long bound) {
        int[] highest = new int[k + 1];
        Arrays.fill(highest, nodes.terminal(0));
        highest[0] = nodes.terminal(bound);
        for (int i = 0; i < operands.length; i++) {
            int least = Math.max(1, k - (operands.length - 1 - i));
            for (int j = Math.min(k, i + 1); j >= least; j--) {
                highest[j] = algebra.max(highest[j], algebra.min(highest[j - 1], operands[i], bound), bound);
            }
        }
        return highest[k];
    }

    private int fold(int function, int[] operands) {
        fold = fold == null ? network.fold(function) : fold;
        int result = nodes.terminal(0);
        for (int i = 0; i < operands.length; i++) {
            int position = i;
            boolean last = i == operands.length - 1;
            result = algebra.combine(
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
