package org.cofault.solver.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongBinaryOperator;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.util.TupleIndex;

/**
 * Reduced ordered decision diagrams (Bryant 1986) with many-valued variables and levels at the terminals.
 *
 * <p>A diagram is an int. A negative one is a terminal. Any other is an offset into one pool, where the rank of the
 * node's variable is followed by a child for each outcome. Children lie before their parents.
 */
final class DiagramStore {
    static final int TERMINAL_RANK = Integer.MAX_VALUE;
    /** No diagram. */
    static final int OPEN = 0;

    private static final int MIN = 1;
    private static final int MAX = 2;
    private static final int LARGEST_CACHE = 1 << 22;
    private static final int LARGEST_POOL = Integer.MAX_VALUE - 16;
    private static final int POLL_MASK = (1 << 14) - 1;

    /** The work allowed is used up. The store is intact, and remembers much of the interrupted operation. */
    static final class Paused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Paused() {
            super(null, null, false, false);
        }
    }

    private final int[] arity;
    private final Budget budget;
    private final TupleIndex terminals = new TupleIndex(1);
    private final long[] terminalKey = new long[1];

    private int[] pool = new int[64];
    private int end = 1;
    /** A node's hash above its offset, so that probing and growing need not read the pool. */
    private long[] unique = new long[32];

    private int nodes;
    /** Lossy memo of operations: operation, two operands, result. */
    private int[] cache = new int[4 * 32];

    private AtomicLong workLimit;
    private long misses;
    private long missesAtResize;
    private int lastOperation = MAX;

    private int operation;
    private LongBinaryOperator rule;
    private int absorbing;
    private int neutral;
    private PrunedProduct pruning;
    private int unknown;

    DiagramStore(int[] arity, Budget budget) {
        this.arity = arity;
        this.budget = budget;
    }

    /** The operations on pairs of nodes so far. */
    long work() {
        return misses;
    }

    void limitWork(AtomicLong limit) {
        workLimit = limit;
    }

    /** From now on, results are unknown in the cases that the weights make less likely than the threshold. */
    PrunedProduct prune(double[][] weights, double threshold) {
        pruning = new PrunedProduct(this, weights, threshold, budget);
        unknown = terminal(Circuit.UNKNOWN);
        return pruning;
    }

    /** The result of the current operation if it takes no walk through the operands, which may be unknown. */
    int settled(int left, int right) {
        int decisive = decisive(left, right);
        if (decisive != OPEN) {
            return decisive;
        }
        if (left == unknown || right == unknown) {
            // A node under a minimum or maximum may still hold the level that decides.
            return operation <= MAX && (left & right) >= 0 ? OPEN : unknown;
        }
        return (left & right) < 0 ? terminal(rule.applyAsLong(level(left), level(right))) : OPEN;
    }

    /** Counts one operation on a pair of nodes. */
    void countWork() {
        if ((++misses & POLL_MASK) == 0) {
            budget.monitor().poll();
            if (misses > workLimit.get()) {
                throw new Paused();
            }
        }
    }

    int terminal(long level) {
        terminalKey[0] = level;
        int known = terminals.size();
        int index = terminals.add(terminalKey);
        if (index == known) {
            budget.charge(48);
        }
        return ~index;
    }

    long level(int terminal) {
        return terminals.get(~terminal, 0);
    }

    int rank(int diagram) {
        return diagram < 0 ? TERMINAL_RANK : pool[diagram];
    }

    int child(int node, int outcome) {
        return pool[node + 1 + outcome];
    }

    int arity(int rank) {
        return arity[rank];
    }

    int ranks() {
        return arity.length;
    }

    /** One past the highest offset in use. */
    int end() {
        return end;
    }

    int terminalCount() {
        return terminals.size();
    }

    /** The diagram of a variable whose outcomes stand for the given levels. */
    int variable(int rank, long[] levels) {
        int[] children = new int[levels.length];
        Arrays.setAll(children, outcome -> terminal(levels[outcome]));
        return node(rank, children);
    }

    /** The lesser of two diagrams, neither of which exceeds the bound or falls below 0. */
    int min(int left, int right, long bound) {
        return extreme(MIN, Math::min, left, right, terminal(0), terminal(bound));
    }

    /** The greater of two diagrams, neither of which exceeds the bound or falls below 0. */
    int max(int left, int right, long bound) {
        return extreme(MAX, Math::max, left, right, terminal(bound), terminal(0));
    }

    /** Applies the rule to those pairs of terminals that can occur together. */
    int combine(LongBinaryOperator newRule, int left, int right) {
        operation = ++lastOperation;
        rule = newRule;
        return start(left, right);
    }

    /** Frees every node that the roots do not reach, and replaces the roots by their new offsets. */
    void collect(int[] roots) {
        BitSet live = reachable(roots);
        Arrays.fill(unique, 0);
        Arrays.fill(cache, 0);
        budget.charge(4L * end);
        int[] moved = new int[end];
        end = 1;
        nodes = 0;
        for (int node = live.nextSetBit(0); node >= 0; node = live.nextSetBit(node + 1)) {
            int count = arity[pool[node]];
            pool[end] = pool[node];
            for (int i = 1; i <= count; i++) {
                int child = pool[node + i];
                pool[end + i] = child < 0 ? child : moved[child];
            }
            moved[node] = end;
            insert(entry(hash(end), end));
            end += count + 1;
            nodes++;
        }
        Arrays.setAll(roots, i -> roots[i] < 0 ? roots[i] : moved[roots[i]]);
        budget.release(4L * moved.length);
    }

    /** The offsets of the nodes below the roots. */
    BitSet reachable(int[] roots) {
        BitSet live = new BitSet(end);
        for (int root : roots) {
            if (root >= 0) {
                live.set(root);
            }
        }
        for (int node = live.length() - 1; node > 0; node = live.previousSetBit(node - 1)) {
            for (int i = arity[pool[node]]; i > 0; i--) {
                if (pool[node + i] >= 0) {
                    live.set(pool[node + i]);
                }
            }
        }
        return live;
    }

    private int extreme(int code, LongBinaryOperator newRule, int left, int right, int wins, int loses) {
        operation = code;
        rule = newRule;
        absorbing = wins;
        neutral = loses;
        return start(left, right);
    }

    private int start(int left, int right) {
        return pruning == null ? apply(left, right) : pruning.apply(left, right);
    }

    private int apply(int left, int right) {
        int decisive = decisive(left, right);
        if (decisive != OPEN) {
            return decisive;
        }
        return operation <= MAX && left > right ? memoised(right, left) : memoised(left, right);
    }

    /** The operand that is the result of a minimum or maximum, if that is plain to see. */
    private int decisive(int left, int right) {
        if (operation > MAX) {
            return OPEN;
        }
        if (left == right || left == absorbing || right == neutral) {
            return left;
        }
        return right == absorbing || left == neutral ? right : OPEN;
    }

    private int memoised(int left, int right) {
        int hash = mix(mix(operation, left), right);
        int slot = (hash << 2) & (cache.length - 1);
        if (cache[slot + 1] == left && cache[slot + 2] == right && cache[slot] == operation) {
            return cache[slot + 3];
        }
        countMiss();
        int result = (left & right) < 0 ? terminal(rule.applyAsLong(level(left), level(right))) : expand(left, right);
        slot = (hash << 2) & (cache.length - 1);
        cache[slot] = operation;
        cache[slot + 1] = left;
        cache[slot + 2] = right;
        cache[slot + 3] = result;
        return result;
    }

    private int expand(int left, int right) {
        int leftRank = rank(left);
        int rightRank = rank(right);
        int rank = Math.min(leftRank, rightRank);
        boolean splitLeft = leftRank == rank;
        boolean splitRight = rightRank == rank;
        if (arity[rank] == 2) {
            int low = apply(splitLeft ? pool[left + 1] : left, splitRight ? pool[right + 1] : right);
            int high = apply(splitLeft ? pool[left + 2] : left, splitRight ? pool[right + 2] : right);
            return low == high ? low : binaryNode(rank, low, high);
        }
        int[] children = new int[arity[rank]];
        for (int i = 0; i < children.length; i++) {
            children[i] = apply(splitLeft ? child(left, i) : left, splitRight ? child(right, i) : right);
        }
        return node(rank, children);
    }

    private int binaryNode(int rank, int low, int high) {
        int hash = mix(mix(rank, low), high);
        int mask = unique.length - 1;
        int slot = hash & mask;
        for (long entry = unique[slot]; entry != 0; entry = unique[slot]) {
            int node = (int) entry;
            if (hashOf(entry) == hash && pool[node] == rank && pool[node + 1] == low && pool[node + 2] == high) {
                return node;
            }
            slot = (slot + 1) & mask;
        }
        reserve(3);
        pool[end] = rank;
        pool[end + 1] = low;
        pool[end + 2] = high;
        return commit(slot, hash, 3);
    }

    int node(int rank, int[] children) {
        int count = children.length;
        int same = 1;
        while (same < count && children[same] == children[0]) {
            same++;
        }
        if (same == count) {
            return children[0];
        }
        reserve(count + 1);
        pool[end] = rank;
        System.arraycopy(children, 0, pool, end + 1, count);
        int mask = unique.length - 1;
        int hash = hash(end);
        int slot = hash & mask;
        for (long entry = unique[slot]; entry != 0; entry = unique[slot]) {
            int node = (int) entry;
            if (hashOf(entry) == hash
                    && pool[node] == rank
                    && Arrays.equals(pool, node + 1, node + 1 + count, children, 0, count)) {
                return node;
            }
            slot = (slot + 1) & mask;
        }
        return commit(slot, hash, count + 1);
    }

    private int commit(int slot, int hash, int cells) {
        int node = end;
        unique[slot] = entry(hash, node);
        end += cells;
        if (++nodes > unique.length / 4 * 3) {
            long[] old = unique;
            budget.charge(8L * old.length);
            unique = new long[2 * old.length];
            for (long entry : old) {
                if (entry != 0) {
                    insert(entry);
                }
            }
        }
        return node;
    }

    private void insert(long entry) {
        int mask = unique.length - 1;
        int slot = hashOf(entry) & mask;
        while (unique[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        unique[slot] = entry;
    }

    private static long entry(int hash, int node) {
        return (long) hash << Integer.SIZE | node;
    }

    private static int hashOf(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    private void reserve(int cells) {
        long needed = (long) end + cells;
        if (needed > pool.length) {
            long length = needed + needed / 2;
            if (length > LARGEST_POOL) {
                throw new LimitException("its decision diagram has too many nodes");
            }
            budget.charge(4 * length);
            budget.release(4L * pool.length);
            pool = Arrays.copyOf(pool, (int) length);
        }
    }

    /** The memo grows with the work and not with the result, which may be small after much work. */
    private void countMiss() {
        countWork();
        int entries = cache.length / 4;
        if (misses - missesAtResize > entries && entries < Math.max(LARGEST_CACHE, unique.length / 4)) {
            budget.charge(4L * cache.length);
            int[] old = cache;
            // An entry now belongs at its old slot or at its twin in the new half, so it goes into both.
            cache = Arrays.copyOf(old, 2 * old.length);
            System.arraycopy(old, 0, cache, old.length, old.length);
            missesAtResize = misses;
        }
    }

    private int hash(int node) {
        int hash = pool[node];
        for (int i = 1; i <= arity[pool[node]]; i++) {
            hash = mix(hash, pool[node + i]);
        }
        return hash;
    }

    private static int mix(int hash, int value) {
        long product = (((long) hash << 32) ^ (value & 0xFFFFFFFFL)) * 0x9E3779B97F4A7C15L;
        return (int) (product >>> 32) ^ (int) (product >>> 47);
    }
}
