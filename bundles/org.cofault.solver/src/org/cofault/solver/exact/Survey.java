package org.cofault.solver.exact;

import org.cofault.solver.network.Network;
import org.cofault.solver.util.IntList;

/** The functions below a root and the users of each node, as the network stood when it was taken. */
final class Survey {
    private static final int[] NONE = {};

    private final Network network;
    private final IntList functions = new IntList();
    private final IntList shared = new IntList();
    private final int[] counts;
    private final int[][] users;

    /** Recurses as deep as the network is. */
    Survey(Network network, int root) {
        this.network = network;
        counts = new int[network.size()];
        users = new int[network.size()][];
        visit(root);
        int[] filled = new int[network.size()];
        for (int i = 0; i < functions.size(); i++) {
            for (int input : network.inputs(functions.get(i))) {
                if (filled[input] == 0) {
                    users[input] = new int[counts[input]];
                }
                users[input][filled[input]++] = functions.get(i);
            }
        }
    }

    /** Inputs come first. */
    int[] functions() {
        return functions.toArray();
    }

    /** The nodes with more than one use. */
    int[] shared() {
        return shared.toArray();
    }

    /** In the order of the functions, and once for each use. */
    int[] users(int node) {
        return node < users.length && users[node] != null ? users[node] : NONE;
    }

    private void visit(int node) {
        for (int input : network.inputs(node)) {
            if (++counts[input] == 1 && !network.isVariable(input)) {
                visit(input);
            } else if (counts[input] == 2) {
                shared.add(input);
            }
        }
        functions.add(node);
    }
}
