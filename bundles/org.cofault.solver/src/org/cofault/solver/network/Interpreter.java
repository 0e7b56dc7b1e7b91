package org.cofault.solver.network;

import java.util.Arrays;
import java.util.BitSet;
import org.cofault.solver.operator.Operator;

/** Computes the levels of some functions for one outcome of the variables. It is for one thread. */
public final class Interpreter {
    private final int[] functions;
    private final Operator[] operators;
    private final int[][] inputs;
    private final long[][] arguments;
    private final long[] levels;

    /** Takes nodes that include all that they depend on. */
    public Interpreter(Network network, BitSet nodes) {
        functions = nodes.stream().filter(node -> !network.isVariable(node)).toArray();
        operators = Arrays.stream(functions).mapToObj(network::operator).toArray(Operator[]::new);
        inputs = Arrays.stream(functions).mapToObj(network::inputs).toArray(int[][]::new);
        arguments = Arrays.stream(inputs).map(own -> new long[own.length]).toArray(long[][]::new);
        levels = new long[network.size()];
    }

    public void set(int variable, long level) {
        levels[variable] = level;
    }

    public void run() {
        for (int f = 0; f < functions.length; f++) {
            long[] values = arguments[f];
            for (int i = 0; i < values.length; i++) {
                values[i] = levels[inputs[f][i]];
            }
            levels[functions[f]] = operators[f].apply(values);
        }
    }

    public long level(int node) {
        return levels[node];
    }
}
