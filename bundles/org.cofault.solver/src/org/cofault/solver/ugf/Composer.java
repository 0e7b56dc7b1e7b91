package org.cofault.solver.ugf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.solver.Budget;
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
    private final Multiplier multiplier;
    private final Map<Integer, Use> conditions;
    private final BitSet summedOut = new BitSet();
    private final Map<Integer, Polynomial> holder = new HashMap<>();
    private final List<UgfCircuit.Step> steps = new ArrayList<>();
    private final Map<Integer, UgfCircuit.Probe> probes = new HashMap<>();

    private Composer(Submodel module, Map<Integer, Use> conditions, Budget budget) {
        this.module = module;
        this.budget = budget;
        multiplier = new Multiplier(budget);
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
            hold(new Polynomial(leaf, new int[] {module.leaves()[leaf]}, multiplier.shared(terms)));
        }
        compose(module.root());
        return new UgfCircuit(module.leaves().length, steps, probe(module.root()), probes);
    }

    private void compose(int function) {
        Fold fold = network.fold(function);
        int[] inputs = network.inputs(function);
        for (int position = 0; position < inputs.length; position++) {
            if (summedOut.get(inputs[position])) {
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

        int[] nodes = left == null ? right.nodes : concatenated(left.nodes, right.nodes);
        Polynomial joined = new Polynomial(-1, nodes, null);

        Use lastUse = conditions.get(input);
        boolean released = lastUse == null || lastUse.function == function && lastUse.position == position;
        Multiplier.Reading reading =
                new Multiplier.Reading(position, last, joined.column(input), joined.column(function), released);
        Multiplier.Product product = multiplier.multiply(
                network.operator(function), fold, left == null ? null : left.terms, right.terms, reading);
        int[] kept = reading.kept(nodes.length);
        int[] keptNodes = new int[kept.length + 1];
        for (int column = 0; column < kept.length; column++) {
            keptNodes[column] = nodes[kept[column]];
        }
        keptNodes[kept.length] = function;
        if (released) {
            holder.remove(input);
            summedOut.set(input);
        }
        emit(left, right, product.targets(), keptNodes, product.terms());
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

    private int[] allocate(int terms) {
        budget.charge(4L * terms);
        return new int[terms];
    }

    private static int[] concatenated(int[] left, int[] right) {
        int[] both = Arrays.copyOf(left, left.length + right.length);
        System.arraycopy(right, 0, both, left.length, right.length);
        return both;
    }
}
