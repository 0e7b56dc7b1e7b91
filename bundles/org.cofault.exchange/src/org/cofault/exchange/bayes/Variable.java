package org.cofault.exchange.bayes;

import java.util.List;
import java.util.StringJoiner;

/** A node of an exported network, with its table. Variables are compared by identity. */
final class Variable {
    private final Label label;
    private final List<Variable> parents;
    private final long[] values;
    private final double[] prior;
    private final int[] results;
    private final int depth;

    /**
     * What a variable is called.
     *
     * @param id safe and unique, as are the states among themselves
     * @param title the name in the model
     */
    record Label(String id, String title, String comment, List<String> states) {}

    private Variable(Label label, List<Variable> parents, long[] values, double[] prior, int[] results) {
        this.label = label;
        this.parents = parents;
        this.values = values;
        this.prior = prior;
        this.results = results;
        depth = parents.stream().mapToInt(parent -> parent.depth + 1).max().orElse(0);
    }

    static Variable root(Label label, long[] values, double[] prior) {
        return new Variable(label, List.of(), values, prior, null);
    }

    /** A variable that is in the state {@code results[row]} for certain. */
    static Variable function(Label label, List<Variable> parents, long[] values, int[] results) {
        return new Variable(label, parents, values, null, results);
    }

    Label label() {
        return label;
    }

    List<Variable> parents() {
        return parents;
    }

    /** At least 2, which other tools insist on. */
    int stateCount() {
        return label.states().size();
    }

    /** The solver's level, or the state of a fold. The impossible second state of a constant acts as its first. */
    long value(int state) {
        return values[Math.min(state, values.length - 1)];
    }

    /** The length of the longest path from a root. */
    int depth() {
        return depth;
    }

    /** The probabilities in the order of both formats: the own state varies fastest, then the last parent. */
    String table() {
        StringJoiner table = new StringJoiner(" ");
        if (results == null) {
            for (int state = 0; state < stateCount(); state++) {
                table.add(state < prior.length ? Double.toString(prior[state]) : "0");
            }
        } else {
            for (int result : results) {
                for (int state = 0; state < stateCount(); state++) {
                    table.add(state == result ? "1" : "0");
                }
            }
        }
        return table.toString();
    }
}
