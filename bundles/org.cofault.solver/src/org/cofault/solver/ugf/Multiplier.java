package org.cofault.solver.ugf;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.Fold;
import org.cofault.solver.operator.Guarded;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.util.TupleIndex;

/**
 * Multiplies the terms of two polynomials and merges like ones. A plant of like parts asks for the same products again
 * and again, so small ones are remembered.
 */
final class Multiplier {
    private static final long MOST_PRODUCTS = 200_000_000;
    private static final int MOST_REMEMBERED_PRODUCTS = 4096;
    private static final int MOST_REMEMBERED = 2048;

    /**
     * One input of a function.
     *
     * @param stateColumn where a row of both polynomials holds the function so far, or -1
     * @param released whether the input is summed out
     */
    record Reading(int position, boolean last, int inputColumn, int stateColumn, boolean released) {
        /** The columns of such a row that stay. */
        int[] kept(int count) {
            int[] kept = new int[count];
            int size = 0;
            for (int column = 0; column < count; column++) {
                if (column != stateColumn && !(released && column == inputColumn)) {
                    kept[size++] = column;
                }
            }
            return Arrays.copyOf(kept, size);
        }
    }

    /** The terms, and for each pair of the factors' terms the one that it adds to. */
    record Product(TupleIndex terms, int[] targets) {}

    private record Task(Operator operator, TupleIndex left, TupleIndex right, Reading reading) {}

    private final Budget budget;
    private final Map<Task, Product> products = new HashMap<>();
    private final Map<LongBuffer, TupleIndex> known = new HashMap<>();

    Multiplier(Budget budget) {
        this.budget = budget;
    }

    /** @param left null for the polynomial 1 */
    Product multiply(Operator operator, Fold fold, TupleIndex left, TupleIndex right, Reading reading) {
        long count = (long) (left == null ? 1 : left.size()) * right.size();
        if (count > MOST_PRODUCTS) {
            throw new LimitException("its generating function has too many terms");
        }
        budget.charge(4 * count);
        if (count > MOST_REMEMBERED_PRODUCTS) {
            return compute(fold, left, right, reading, (int) count);
        }
        // Other operators number their states as they go, or treat each position in a way of its own.
        boolean repeats = operator instanceof Associative || operator instanceof Guarded;
        Task task = new Task(
                operator,
                left,
                right,
                new Reading(
                        Math.min(1, reading.position),
                        reading.last,
                        reading.inputColumn,
                        reading.stateColumn,
                        reading.released));
        Product product = repeats ? products.get(task) : null;
        if (product == null) {
            Product computed = compute(fold, left, right, reading, (int) count);
            product = new Product(shared(computed.terms), computed.targets);
            if (repeats) {
                remember(products, task, product);
            }
        }
        return product;
    }

    /** Terms that are alike become one object, by which a product is then known. They must not change afterwards. */
    TupleIndex shared(TupleIndex terms) {
        long[] cells = new long[terms.size() * terms.width() + 1];
        for (int term = 0; term < terms.size(); term++) {
            terms.copyTo(term, cells, term * terms.width());
        }
        cells[cells.length - 1] = terms.width();
        LongBuffer content = LongBuffer.wrap(cells);
        TupleIndex twin = known.get(content);
        if (twin == null && cells.length <= MOST_REMEMBERED_PRODUCTS) {
            remember(known, content, terms);
        }
        return twin == null ? terms : twin;
    }

    private static <K, V> void remember(Map<K, V> memory, K key, V value) {
        if (memory.size() == MOST_REMEMBERED) {
            memory.clear();
        }
        memory.put(key, value);
    }

    private Product compute(Fold fold, TupleIndex left, TupleIndex right, Reading reading, int count) {
        int leftWidth = left == null ? 0 : left.width();
        long[] row = new long[leftWidth + right.width()];
        int[] kept = reading.kept(row.length);
        int[] targets = new int[count];
        TupleIndex terms = new TupleIndex(kept.length + 1, count);
        long[] term = new long[kept.length + 1];
        int product = 0;
        for (int i = 0; product < count; i++) {
            if (left != null) {
                left.copyTo(i, row, 0);
            }
            for (int j = 0; j < right.size(); j++) {
                right.copyTo(j, row, leftWidth);
                for (int column = 0; column < kept.length; column++) {
                    term[column] = row[kept[column]];
                }
                long state = fold.step(
                        reading.stateColumn < 0 ? 0 : row[reading.stateColumn],
                        reading.position,
                        row[reading.inputColumn]);
                term[kept.length] = reading.last ? fold.finish(state) : state;
                targets[product++] = terms.add(term);
                if ((product & 0xFFF) == 0) {
                    budget.charge(terms.peakBytes());
                    budget.release(terms.peakBytes());
                }
            }
        }
        return new Product(terms, targets);
    }
}
