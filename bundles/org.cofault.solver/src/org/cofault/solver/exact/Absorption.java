package org.cofault.solver.exact;

import java.util.Arrays;
import java.util.BitSet;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.util.IntList;

/**
 * max(x, f(max(x, y))) becomes max(x, f(y)), and likewise for minima, where f is made of minima, maxima and votes that
 * nothing else uses. The inner x matters only when it is above the result, which the outer one rules out.
 *
 * <p>What changes its value on the way gets a new node, so every old node computes what it did before.
 */
final class Absorption {
    private final Network network;
    private final int[] functions;

    /** For each place among the functions, the first place that all its ways up pass, or one past the root. */
    private final int[] dominators;

    private final int[] places;

    /** For each node, the place of the minimum, and of the maximum, above the current one that has it as an input. */
    private final int[][] holders;

    /** For each place, its inputs that are left, and the place up to which that changes values. */
    private final int[][] remaining;

    private final int[] changesBelow;

    private Absorption(Network network, Survey survey, BitSet kept) {
        this.network = network;
        functions = survey.functions();
        places = new int[network.size()];
        holders = new int[2][network.size()];
        dominators = new int[functions.length];
        remaining = new int[functions.length][];
        changesBelow = new int[functions.length];
        for (int place = functions.length - 1; place >= 0; place--) {
            int node = functions[place];
            places[node] = place;
            boolean lattice = isExtremum(node) || network.operator(node) instanceof KthHighest;
            dominators[place] = lattice && !kept.get(node) ? meeting(survey.users(node)) : functions.length;
        }
    }

    /** Tells whether the network changed. The root must be among the nodes to keep. */
    static boolean apply(Network network, Survey survey, BitSet kept) {
        Absorption absorption = new Absorption(network, survey, kept);
        absorption.find();
        return absorption.rewrite();
    }

    private int meeting(int[] users) {
        int meeting = places[users[0]];
        for (int user : users) {
            int other = places[user];
            while (other != meeting) {
                if (other < meeting) {
                    other = dominators[other];
                } else {
                    meeting = dominators[meeting];
                }
            }
        }
        return meeting;
    }

    private void find() {
        int[] firstBelow = new int[functions.length + 1];
        int[] nextBeside = new int[functions.length];
        Arrays.fill(firstBelow, -1);
        for (int place = 0; place < functions.length; place++) {
            nextBeside[place] = firstBelow[dominators[place]];
            firstBelow[dominators[place]] = place;
        }
        descend(functions.length, firstBelow, nextBeside);
    }

    private void descend(int above, int[] firstBelow, int[] nextBeside) {
        for (int place = firstBelow[above]; place >= 0; place = nextBeside[place]) {
            int node = functions[place];
            int[] holder = holders[network.operator(node) == Associative.MIN ? 0 : 1];
            IntList own = new IntList();
            if (isExtremum(node)) {
                absorb(place, holder, own);
            }
            // The place 0 has nothing below it, so 0 can stand for no holder.
            for (int i = 0; i < own.size(); i++) {
                holder[own.get(i)] = place;
            }
            descend(place, firstBelow, nextBeside);
            for (int i = 0; i < own.size(); i++) {
                holder[own.get(i)] = 0;
            }
        }
    }

    private void absorb(int place, int[] holder, IntList own) {
        int[] inputs = network.inputs(functions[place]);
        int highest = 0;
        for (int input : inputs) {
            highest = Math.max(highest, holder[input]);
            if (holder[input] == 0) {
                own.add(input);
            }
        }
        if (highest > 0 && own.size() > 0) {
            remaining[place] = own.toArray();
            changesBelow[place] = highest;
        }
    }

    private boolean rewrite() {
        int[] copies = new int[functions.length];
        boolean changed = false;
        for (int place = 0; place < functions.length; place++) {
            int node = functions[place];
            int[] inputs = remaining[place] == null ? network.inputs(node) : remaining[place];
            for (int i = 0; changed && i < inputs.length; i++) {
                int below = places[inputs[i]];
                if (!network.isVariable(inputs[i]) && changesBelow[below] > below) {
                    inputs = inputs == network.inputs(node) ? inputs.clone() : inputs;
                    inputs[i] = copies[below];
                    changesBelow[place] = Math.max(changesBelow[place], changesBelow[below]);
                }
            }
            if (changesBelow[place] > place) {
                copies[place] = network.addFunction(network.operator(node), inputs);
                changed = true;
            } else if (inputs != network.inputs(node)) {
                network.redefine(node, network.operator(node), inputs);
            }
        }
        return changed;
    }

    private boolean isExtremum(int node) {
        return Simplifier.isExtremum(network.operator(node));
    }
}
