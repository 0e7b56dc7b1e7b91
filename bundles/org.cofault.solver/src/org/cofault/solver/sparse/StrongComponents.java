package org.cofault.solver.sparse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import org.cofault.solver.util.IntList;

/** The sets of states that lead to each other (Tarjan 1972), found without recursion. */
final class StrongComponents {
    private static final int DONE = Integer.MAX_VALUE;

    private final SparseChain chain;
    private final int[] order;
    private final int[] earliest;
    private final int[] nextMove;
    private final IntList open = new IntList();
    private final IntList path = new IntList();
    private final Deque<int[]> found = new ArrayDeque<>();
    private int count;

    private StrongComponents(SparseChain chain) {
        this.chain = chain;
        order = new int[chain.size()];
        earliest = new int[chain.size()];
        nextMove = chain.first().clone();
    }

    /** Each with its states ascending, and before all that it leads to. */
    static Collection<int[]> of(SparseChain chain) {
        StrongComponents search = new StrongComponents(chain);
        for (int state = 0; state < chain.size(); state++) {
            if (search.order[state] == 0) {
                search.descend(state);
            }
        }
        return search.found;
    }

    private void descend(int start) {
        enter(start);
        while (path.size() > 0) {
            int state = path.get(path.size() - 1);
            if (nextMove[state] < chain.first()[state + 1]) {
                int target = chain.targets()[nextMove[state]];
                if (order[target] == 0) {
                    enter(target);
                } else {
                    earliest[state] = Math.min(earliest[state], earliest[target]);
                    nextMove[state]++;
                }
            } else {
                path.removeLast();
                if (earliest[state] == order[state]) {
                    close(state);
                }
            }
        }
    }

    private void enter(int state) {
        order[state] = ++count;
        earliest[state] = count;
        open.add(state);
        path.add(state);
    }

    private void close(int root) {
        IntList members = new IntList();
        while (earliest[root] != DONE) {
            int state = open.removeLast();
            earliest[state] = DONE;
            members.add(state);
        }
        int[] sorted = members.toArray();
        Arrays.sort(sorted);
        found.push(sorted);
    }
}
