package org.cofault.solver.ugf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Fold;
import org.cofault.solver.util.TupleIndex;
import org.cofault.solver.util.Vectors;

/**
 * Compiles a module by composing universal generating functions (Ushakov 1986) and merging like terms.
 *
 * <p>A condition stays in the terms from its first use until it is summed out. So a common cause multiplies the work
 * only where it reaches.
 */
public final class Composer {
    private static final long MOST_PRODUCTS = 200_000_000;

    /** One input of a function, by its position. */
    public record Use(int function, int position) {}

    /** Terms that give the levels of some nodes; their coefficients will be in a register of the circuit. */
    private record Polynomial(int register, int[] nodes, TupleIndex terms) {
        int column(int node) {
            for (int column = 0; column < nodes.length; column++) {
                if (nodes[column] == node) {
                    return column;
                }
            }
            return -1;
        }
    }

    private final Submodel module;
    private final Network network;
    private final Budget budget;
    private final Map<Integer, Use> conditions;
    private final Set<Integer> summedOut = new HashSet<>();
    private final Map<Integer, Polynomial> holder = new HashMap<>();
    private final List<UgfCircuit.Step> steps = new ArrayList<>();
    private final Map<Integer, UgfCircuit.Probe> probes = new HashMap<>();

    private Composer(Submodel module, Map<Integer, Use> conditions, Budget budget) {
        this.module = module;
        this.budget = budget;
        network = module.network();
        this.conditions = conditions;
    }

    /** Composes depth first and from left to right. Any input that is no condition is summed out as it is used. */
    public static Circuit compile(Submodel module, Map<Integer, Use> conditions, Budget budget) {
        return new Composer(module, conditions, budget).compile();
    }

    private Circuit compile() {
        for (int leaf = 0; leaf < module.leaves().length; leaf++) {
            TupleIndex terms = new TupleIndex(1);
            for (long level : module.leafLevels()[leaf]) {
                terms.add(new long[] {level});
            }
            hold(new Polynomial(leaf, new int[] {module.leaves()[leaf]}, terms));
        }
        compose(module.root());
        return new UgfCircuit(module.leaves().length, steps, probe(module.root()), probes);
    }

    private void compose(int function) {
        Fold fold = network.fold(function);
        int[] inputs = network.inputs(function);
        for (int position = 0; position < inputs.length; position++) {
            if (summedOut.contains(inputs[position])) {
                throw new IllegalArgumentException("Node " + inputs[position] + " is used after it was summed out");
            }
            if (!holder.containsKey(inputs[position])) {
                compose(inputs[position]);
            }
            absorb(function, fold, position);
        }
        Long seen = module.evidence().get(function);
        if (seen != null) {
            restrict(function, seen);
        }
        if (module.observed().contains(function)) {
            probes.put(function, probe(function));
        }
    }

    /** Reads one more input into the partial result of a function. */
    private void absorb(int function, Fold fold, int position) {
        int input = network.inputs(function)[position];
        boolean last = position == network.inputs(function).length - 1;
        Polynomial right = holder.get(input);
        Polynomial left = holder.get(function) == right ? null : holder.get(function);
        int leftWidth = left == null ? 0 : left.nodes.length;
        int[] nodes = left == null ? right.nodes : concatenated(left.nodes, right.nodes);
        Polynomial joined = new Polynomial(-1, nodes, null);
        int inputColumn = joined.column(input);
        int stateColumn = joined.column(function);
        Use lastUse = conditions.get(input);
        boolean released = lastUse == null || lastUse.function == function && lastUse.position == position;
        int[] kept = columnsBut(nodes.length, stateColumn, released ? inputColumn : -1);

        int leftSize = left == null ? 1 : left.terms.size();
        int[] targets = allocate((long) leftSize * right.terms.size());
        TupleIndex terms = new TupleIndex(kept.length + 1, targets.length);
        long[] row = new long[nodes.length];
        long[] term = new long[kept.length + 1];
        int product = 0;
        for (int i = 0; i < leftSize; i++) {
            if (left != null) {
                left.terms.copyTo(i, row, 0);
            }
            for (int j = 0; j < right.terms.size(); j++) {
                right.terms.copyTo(j, row, leftWidth);
                for (int column = 0; column < kept.length; column++) {
                    term[column] = row[kept[column]];
                }
                long state = fold.step(stateColumn < 0 ? 0 : row[stateColumn], position, row[inputColumn]);
                term[kept.length] = last ? fold.finish(state) : state;
                targets[product++] = terms.add(term);
                if ((product & 0xFFF) == 0) {
                    budget.charge(terms.peakBytes());
                    budget.release(terms.peakBytes());
                }
            }
        }
        int[] keptNodes = new int[kept.length + 1];
        Arrays.setAll(keptNodes, column -> column < kept.length ? nodes[kept[column]] : function);
        if (released) {
            holder.remove(input);
            summedOut.add(input);
        }
        emit(left, right, targets, keptNodes, terms);
    }

    private void restrict(int function, long level) {
        Polynomial polynomial = holder.get(function);
        int column = polynomial.column(function);
        int[] targets = allocate(polynomial.terms.size());
        Arrays.setAll(targets, term -> polynomial.terms.get(term, column) == level ? term : UgfCircuit.DROPPED);
        emit(null, polynomial, targets, polynomial.nodes, polynomial.terms);
    }

    private UgfCircuit.Probe probe(int function) {
        Polynomial polynomial = holder.get(function);
        int column = polynomial.column(function);
        long[] exponents = new long[polynomial.terms.size()];
        Arrays.setAll(exponents, term -> polynomial.terms.get(term, column));
        long[] levels = Vectors.distinct(exponents.clone());
        int[] indices = allocate(exponents.length);
        Arrays.setAll(indices, term -> Arrays.binarySearch(levels, exponents[term]));
        return new UgfCircuit.Probe(polynomial.register, levels, indices);
    }

    private void emit(Polynomial left, Polynomial right, int[] targets, int[] nodes, TupleIndex terms) {
        budget.charge(16L * terms.size());
        int register = module.leaves().length + steps.size();
        int leftRegister = left == null ? UgfCircuit.UNIT : left.register;
        steps.add(new UgfCircuit.Step(leftRegister, right.register, targets, terms.size()));
        hold(new Polynomial(register, nodes, terms));
    }

    private void hold(Polynomial polynomial) {
        for (int node : polynomial.nodes) {
            holder.put(node, polynomial);
        }
    }

    private int[] allocate(long products) {
        if (products > MOST_PRODUCTS) {
            throw new LimitException("its generating function has too many terms");
        }
        budget.charge(4 * products);
        return new int[(int) products];
    }

    private static int[] columnsBut(int count, int one, int other) {
        int[] kept = new int[count];
        int size = 0;
        for (int column = 0; column < count; column++) {
            if (column != one && column != other) {
                kept[size++] = column;
            }
        }
        return Arrays.copyOf(kept, size);
    }

    private static int[] concatenated(int[] left, int[] right) {
        int[] both = Arrays.copyOf(left, left.length + right.length);
        System.arraycopy(right, 0, both, left.length, right.length);
        return both;
    }
}
