package org.cofault.exchange.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cofault.exchange.bayes.Variable.Label;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.solver.LimitException;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Fold;
import org.cofault.solver.operator.NoMatchingRowException;
import org.cofault.transform.Refusal;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.lowering.SolverModel;

/**
 * Turns the functions of a network into tables. A wide function becomes a chain: each link holds the state of the
 * function's {@link Fold} after a few more inputs.
 */
final class Tabulation {
    /** A link with two parents or more takes no input that would give it more rows than this. */
    private static final int PREFERRED_ROWS = 16;

    private static final long MOST_ENTRIES_IN_TABLE = 1_000_000;
    private static final long MOST_ENTRIES = 10_000_000;

    private final Network network;
    private final VariableLabels labels;
    private final Variable[] byNode;
    private final List<Variable> variables = new ArrayList<>();
    private long entries;

    private Tabulation(SolverModel model) {
        network = model.network();
        labels = new VariableLabels(model);
        byNode = new Variable[network.size()];
    }

    /** The variables, parents first. The weights are the probabilities of the roots. */
    static List<Variable> of(SolverModel model, double[][] weights) {
        Tabulation tabulation = new Tabulation(model);
        for (int node = 0; node < weights.length; node++) {
            Traced element = model.elements().get(node);
            try {
                tabulation.add(node, weights[node]);
            } catch (LimitException limit) {
                throw new Refusal(
                        Severity.LIMIT,
                        Codes.NETWORK_TOO_LARGE,
                        "'" + element.getName() + "' cannot be exported: " + limit.getMessage()
                                + ". Use fewer distinct levels, or export a subsystem.",
                        element.getSource());
            } catch (NoMatchingRowException uncovered) {
                throw new Refusal(
                        Severity.ERROR,
                        Codes.TABLE_UNCOVERED,
                        "The table in '" + element.getName() + "' needs a row for every combination of its inputs'"
                                + " levels to be exported. Add an 'otherwise' row.",
                        element.getSource());
            }
        }
        return tabulation.variables;
    }

    private void add(int node, double[] prior) {
        if (network.isVariable(node)) {
            long[] levels = network.outcomes(node);
            byNode[node] = Variable.root(labels.of(node, levels), levels, prior);
            variables.add(byNode[node]);
            return;
        }
        int[] inputs = network.inputs(node);
        Fold fold = network.fold(node);
        Variable link = null;
        int start = 0;
        while (start < inputs.length) {
            List<Variable> parents = new ArrayList<>(link == null ? List.of() : List.of(link));
            int end = start;
            while (end < inputs.length && admit(parents, byNode[inputs[end]])) {
                end++;
            }
            link = link(node, fold, parents, start, end);
            variables.add(link);
            start = end;
        }
        byNode[node] = link;
    }

    /** An input that is used twice is one parent. */
    private static boolean admit(List<Variable> parents, Variable input) {
        if (parents.contains(input)) {
            return true;
        }
        return (parents.size() < 2 || rows(parents) * input.stateCount() <= PREFERRED_ROWS) && parents.add(input);
    }

    /** Reads the inputs from start to before end. Past the first link, the first parent is the link before. */
    private Variable link(int node, Fold fold, List<Variable> parents, int start, int end) {
        int[] inputs = network.inputs(node);
        boolean last = end == inputs.length;
        checkSize(rows(parents) * 2);
        long[] outcomes = new long[(int) rows(parents)];
        long[] given = new long[parents.size()];
        for (int row = 0; row < outcomes.length; row++) {
            int rest = row;
            for (int parent = given.length - 1; parent >= 0; parent--) {
                int count = parents.get(parent).stateCount();
                given[parent] = parents.get(parent).value(rest % count);
                rest /= count;
            }
            long state = start == 0 ? 0 : given[0];
            for (int position = start; position < end; position++) {
                state = fold.step(state, position, given[parents.indexOf(byNode[inputs[position]])]);
            }
            outcomes[row] = last ? fold.finish(state) : state;
        }
        long[] values = Arrays.stream(outcomes).sorted().distinct().toArray();
        long size = (long) outcomes.length * Math.max(2, values.length);
        checkSize(size);
        entries += size;
        Label label = last ? labels.of(node, values) : labels.ofLink(node, end, values.length);
        int[] results = Arrays.stream(outcomes)
                .mapToInt(outcome -> Arrays.binarySearch(values, outcome))
                .toArray();
        return Variable.function(label, parents, values, results);
    }

    private void checkSize(long size) {
        if (size > MOST_ENTRIES_IN_TABLE) {
            throw new LimitException("even as a chain it needs a table of over " + MOST_ENTRIES_IN_TABLE + " entries");
        }
        if (entries + size > MOST_ENTRIES) {
            throw new LimitException("with it the tables have over " + MOST_ENTRIES + " entries in all");
        }
    }

    private static long rows(List<Variable> parents) {
        return parents.stream().mapToLong(Variable::stateCount).reduce(1, Math::multiplyExact);
    }
}
