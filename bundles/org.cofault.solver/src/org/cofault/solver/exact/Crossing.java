package org.cofault.solver.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.Monitor;
import org.cofault.solver.network.Network;
import org.cofault.solver.network.Query;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.AtLeast;
import org.cofault.solver.operator.Parity;

/**
 * The probability that the top meets a demand before one variable changes, and misses it after. It holds for any
 * structure, by a second copy of all that depends on the variable.
 */
public final class Crossing {
    private final int variable;
    private final int after;
    private final CompiledQuery compiled;

    /** The evidence of the query is about the moment before. */
    public Crossing(Query query, int variable, long demand, Budget budget) {
        this.variable = variable;
        Network network = query.network().copy();
        after = network.addVariable(network.outcomes(variable));
        Map<Integer, Integer> twins = new HashMap<>(Map.of(variable, after));
        query.network().below(query.top()).stream()
                .filter(node -> Arrays.stream(network.inputs(node)).anyMatch(twins::containsKey))
                .forEach(node -> twins.put(
                        node,
                        network.addFunction(
                                network.operator(node),
                                Arrays.stream(network.inputs(node))
                                        .map(input -> twins.getOrDefault(input, input))
                                        .toArray())));
        int met = network.addFunction(new AtLeast(demand), query.top());
        int missed = network.addFunction(
                new Parity(true, 1), network.addFunction(new AtLeast(demand), twins.get(query.top())));
        compiled = compile(
                new Query(network, network.addFunction(Associative.MIN, met, missed), new BitSet(), query.evidence()),
                budget);
    }

    /** The caller knows none of the new nodes. */
    private static CompiledQuery compile(Query query, Budget budget) {
        try {
            return new CompiledQuery(query, Circuits::ofNetwork, budget);
        } catch (LimitException limit) {
            throw new LimitException(limit.getMessage());
        }
    }

    /**
     * Given the evidence and the outcome before; 0 if they rule each other out.
     *
     * @param to the probabilities of the outcomes after
     */
    public double probability(double[][] weights, int from, double[] to, Monitor monitor) {
        double[][] both = Arrays.copyOf(weights, after + 1);
        both[variable] = new double[to.length];
        both[variable][from] = 1;
        both[after] = to;
        Evaluation evaluation = compiled.evaluate(both, monitor);
        int crossed = Arrays.binarySearch(compiled.levels(compiled.query().top()), 1);
        return crossed < 0 || !evaluation.isPossible() ? 0 : evaluation.top()[crossed];
    }
}
