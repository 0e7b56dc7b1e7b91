package org.cofault.solver.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.util.WeightedTuples;

/** Exact inference on a discrete-time network: nodes are added parents first and summed out after their last use. */
final class Elimination {
    private static final double MOST_TERMS = 3e8;

    private record Factor(List<Timed> nodes, WeightedTuples terms) {}

    private final long never;
    private final Map<Timed, Timed> indicators;
    private final Map<Timed, Timed.Kernel> coarseKernels;
    private final Budget budget;
    private final Map<Timed, Integer> usesLeft = new HashMap<>();
    private final Map<Timed, Factor> holder = new HashMap<>();
    private final Set<Timed> done = new HashSet<>();
    private long work;

    Elimination(long never, Map<Timed, Timed> indicators, Map<Timed, Timed.Kernel> coarseKernels, Budget budget) {
        this.never = never;
        this.indicators = indicators;
        this.coarseKernels = coarseKernels;
        this.budget = budget;
    }

    /** The joint distribution of nodes, where bit i of a pattern is set if node i has failed. */
    double[] patterns(List<Timed> roots) {
        Timed all = new Timed(-1, roots, (values, outcomes) -> outcomes.add(pattern(values), 1), 0);
        countUses(all);
        visit(all);
        WeightedTuples terms = holder.get(all).terms;
        double[] patterns = new double[1 << roots.size()];
        for (int term = 0; term < terms.size(); term++) {
            patterns[(int) terms.tuples().get(term, 0)] = terms.weight(term);
        }
        return patterns;
    }

    private long pattern(long[] values) {
        return IntStream.range(0, values.length)
                .map(i -> values[i] < never ? 1 << i : 0)
                .sum();
    }

    private void countUses(Timed node) {
        for (Timed parent : node.parents()) {
            if (usesLeft.merge(parent, 1, Integer::sum) == 1) {
                countUses(parent);
            }
        }
    }

    private void visit(Timed node) {
        if (done.contains(node)) {
            return;
        }
        node.parents().forEach(this::visit);
        if (done.add(node)) {
            Timed indicator = usesLeft.containsKey(indicators.get(node)) ? indicators.get(node) : null;
            boolean coarse = indicator != null && usesLeft.get(node) == 1 && coarseKernels.containsKey(node);
            add(node, coarse ? coarseKernels.get(node) : node.kernel());
            if (indicator != null) {
                // At once, so that the interval itself can be summed out as early as possible.
                visit(indicator);
            }
        }
    }

    private void add(Timed node, Timed.Kernel kernel) {
        List<Factor> factors = new ArrayList<>();
        for (Timed parent : node.parents()) {
            if (factors.stream().noneMatch(known -> known == holder.get(parent))) {
                factors.add(holder.get(parent));
            }
            usesLeft.merge(parent, -1, Integer::sum);
        }
        List<Timed> columns =
                factors.stream().flatMap(factor -> factor.nodes.stream()).toList();
        List<Timed> kept = new ArrayList<>(
                columns.stream().filter(own -> usesLeft.get(own) > 0).toList());
        Join join = new Join(node, kernel, columns, kept);
        if (kernel == null && kept.isEmpty() && factors.size() == node.parents().size()) {
            IndependentRank.give(
                    node.rank(), factors.stream().map(factor -> factor.terms).toList(), join::emit);
        } else {
            if (factors.stream().mapToDouble(factor -> factor.terms.size()).reduce(1, (a, b) -> a * b) > MOST_TERMS) {
                throw tooMuch();
            }
            join.run(factors, 0, 0, 1);
        }
        kept.add(node);
        Factor result = new Factor(kept, join.result);
        columns.forEach(holder::remove);
        kept.forEach(own -> holder.put(own, result));
    }

    private static LimitException tooMuch() {
        return new LimitException("its discrete-time network has too many terms at this number of intervals");
    }

    /** Multiplies factors and the table of one more node. */
    private final class Join {
        private final Timed node;
        private final Timed.Kernel kernel;
        private final int[] parentColumns;
        private final int[] keptColumns;
        private final long[] row;
        private final long[] parents;
        private final long[] term;
        private final WeightedTuples result;
        private final Timed.Outcomes outcomes = this::emit;
        private double weight = 1;

        Join(Timed node, Timed.Kernel kernel, List<Timed> columns, List<Timed> kept) {
            this.node = node;
            this.kernel = kernel;
            parentColumns = node.parents().stream().mapToInt(columns::indexOf).toArray();
            keptColumns = kept.stream().mapToInt(columns::indexOf).toArray();
            row = new long[columns.size()];
            parents = new long[parentColumns.length];
            term = new long[keptColumns.length + 1];
            result = new WeightedTuples(term.length);
        }

        void run(List<Factor> factors, int index, int offset, double sofar) {
            if (index < factors.size()) {
                WeightedTuples terms = factors.get(index).terms;
                for (int i = 0; i < terms.size(); i++) {
                    terms.tuples().copyTo(i, row, offset);
                    run(factors, index + 1, offset + terms.tuples().width(), sofar * terms.weight(i));
                }
                return;
            }
            weight = sofar;
            Arrays.setAll(parents, i -> row[parentColumns[i]]);
            for (int i = 0; i < keptColumns.length; i++) {
                term[i] = row[keptColumns[i]];
            }
            if (kernel == null) {
                Arrays.sort(parents);
                emit(parents[node.rank() - 1], 1);
            } else {
                kernel.give(parents, outcomes);
            }
        }

        void emit(long value, double probability) {
            if (probability > 0) {
                term[keptColumns.length] = value;
                result.add(term, weight * probability);
            }
            if ((++work & 0xFFFF) == 0) {
                budget.charge(result.tuples().peakBytes());
                budget.release(result.tuples().peakBytes());
                if (work > MOST_TERMS) {
                    throw tooMuch();
                }
            }
        }
    }
}
