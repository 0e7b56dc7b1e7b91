package org.cofault.solver.diagram;

import java.util.Arrays;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.util.TupleIndex;

/**
 * The nodes of reduced ordered decision diagrams (Bryant 1986), with many-valued variables and levels at the terminals.
 *
 * <p>A diagram is an int. A negative one is a terminal. Any other is an offset into one pool, where the rank of the
 * node's variable is followed by a child for each outcome. Children lie before their parents, and no two nodes are
 * alike.
 */
final class NodeTable {
    /** No diagram. */
    static final int OPEN = 0;

    private static final int LARGEST_POOL = Integer.MAX_VALUE - 16;
    private static final int FIRST_SLOTS = 4;
    private static final int BATCH = 64;

    private final int[] arity;
    private final Budget budget;
    private final TupleIndex terminals = new TupleIndex(1);
    private final long[] terminalKey = new long[1];
    private int[] pool = new int[64];
    private int end = 1;

    /**
     * For each rank, a node's hash above its offset, so that probing and growing need not read the pool. One rank's
     * table
     * stays in the processor's cache while a layer is built.
     */
    private final long[][] unique;

    private final int[] counts;

    /** Never read. Without it, the compiler would drop the reads that fetch slots early. */
    @SuppressWarnings("unused")
    private long fetched;

    NodeTable(int[] arity, Budget budget) {
        this.arity = arity;
        this.budget = budget;
        unique = new long[arity.length][FIRST_SLOTS];
        counts = new int[arity.length];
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

    /** Terminals come after the last rank. */
    int rank(int diagram) {
        return diagram < 0 ? arity.length : pool[diagram];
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
        for (int outcome = 0; outcome < levels.length; outcome++) {
            children[outcome] = terminal(levels[outcome]);
        }
        return node(rank, children, 0);
    }

    /** The diagram with the children that stand in an array from one index on. */
    int node(int rank, int[] children, int from) {
        int count = arity[rank];
        if (count == 2) {
            return binaryNode(rank, children[from], children[from + 1]);
        }
        int same = 1;
        while (same < count && children[from + same] == children[from]) {
            same++;
        }
        if (same == count) {
            return children[from];
        }
        int hash = hash(children, from, count);
        long[] table = unique[rank];
        int slot = hash & (table.length - 1);
        for (long entry = table[slot]; entry != 0; entry = table[slot]) {
            int node = (int) entry;
            if (hashOf(entry) == hash
                    && Arrays.equals(pool, node + 1, node + 1 + count, children, from, from + count)) {
                return node;
            }
            slot = (slot + 1) & (table.length - 1);
        }
        reserve(count + 1);
        System.arraycopy(children, from, pool, end + 1, count);
        return commit(rank, slot, hash);
    }

    /** Replaces the first of each node's children, which stand in a range of an array, by the node. */
    void makeLayer(int rank, int[] children, int from, int to) {
        int count = arity[rank];
        for (int batch = from; batch < to; batch += BATCH * count) {
            int stop = Math.min(to, batch + BATCH * count);
            // A loop without branches has the memory fetch many slots at once.
            long[] table = unique[rank];
            long sum = 0;
            for (int edge = batch; count == 2 && edge < stop; edge += 2) {
                sum += table[mix(children[edge], children[edge + 1]) & (table.length - 1)];
            }
            fetched = sum;
            for (int edge = batch; edge < stop; edge += count) {
                children[edge] = node(rank, children, edge);
            }
        }
    }

    private int binaryNode(int rank, int low, int high) {
        if (low == high) {
            return low;
        }
        int hash = mix(low, high);
        long[] table = unique[rank];
        int slot = hash & (table.length - 1);
        for (long entry = table[slot]; entry != 0; entry = table[slot]) {
            int node = (int) entry;
            if (hashOf(entry) == hash && pool[node + 1] == low && pool[node + 2] == high) {
                return node;
            }
            slot = (slot + 1) & (table.length - 1);
        }
        reserve(3);
        pool[end + 1] = low;
        pool[end + 2] = high;
        return commit(rank, slot, hash);
    }

    /** Frees every node that the roots do not reach, and replaces the roots by their new offsets. */
    void collect(int[] roots) {
        Survivors live = reachable(roots);
        for (long[] table : unique) {
            Arrays.fill(table, 0);
        }
        Arrays.fill(counts, 0);
        end = 1;
        for (int node = live.next(0); node >= 0; node = live.next(node)) {
            int rank = pool[node];
            pool[end] = rank;
            for (int i = 1; i <= arity[rank]; i++) {
                pool[end + i] = live.moved(pool[node + i]);
            }
            insert(unique[rank], entry(hash(pool, end + 1, arity[rank]), end));
            counts[rank]++;
            node += arity[rank] + 1;
            end += arity[rank] + 1;
        }
        for (int i = 0; i < roots.length; i++) {
            roots[i] = live.moved(roots[i]);
        }
    }

    /** The nodes below the roots. */
    Survivors reachable(int[] roots) {
        long[] live = new long[(end >> 6) + 1];
        for (int root : roots) {
            mark(live, root);
        }
        for (int word = live.length - 1; word >= 0; word--) {
            long open = live[word];
            while (open != 0) {
                int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(open);
                int node = word << 6 | bit;
                for (int i = arity[pool[node]]; i > 0; i--) {
                    mark(live, pool[node + i]);
                    mark(live, node + i);
                }
                open = live[word] & ((1L << bit) - 1);
            }
        }
        return new Survivors(live);
    }

    private static void mark(long[] bits, int cell) {
        if (cell >= 0) {
            bits[cell >> 6] |= 1L << cell;
        }
    }

    private int commit(int rank, int slot, int hash) {
        int node = end;
        pool[node] = rank;
        unique[rank][slot] = entry(hash, node);
        end += arity[rank] + 1;
        if (++counts[rank] >= unique[rank].length / 4 * 3) {
            widen(rank);
        }
        return node;
    }

    private void widen(int rank) {
        long[] old = unique[rank];
        budget.charge(8L * old.length);
        unique[rank] = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                insert(unique[rank], entry);
            }
        }
    }

    private static void insert(long[] table, long entry) {
        int slot = hashOf(entry) & (table.length - 1);
        while (table[slot] != 0) {
            slot = (slot + 1) & (table.length - 1);
        }
        table[slot] = entry;
    }

    private static long entry(int hash, int node) {
        return (long) hash << Integer.SIZE | node;
    }

    private static int hashOf(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    private void reserve(int cells) {
        if (cells > pool.length - end) {
            long length = ((long) end + cells) * 3 / 2;
            if (length > LARGEST_POOL) {
                throw new LimitException("its decision diagram has too many nodes");
            }
            budget.charge(4 * length);
            budget.release(4L * pool.length);
            pool = Arrays.copyOf(pool, (int) length);
        }
    }

    private static int hash(int[] children, int from, int count) {
        int hash = children[from];
        for (int i = 1; i < count; i++) {
            hash = mix(hash, children[from + i]);
        }
        return hash;
    }

    static int mix(int hash, int value) {
        long product = (((long) hash << 32) ^ (value & 0xFFFFFFFFL)) * 0x9E3779B97F4A7C15L;
        return (int) (product >>> 32) ^ (int) (product >>> 47);
    }
}
