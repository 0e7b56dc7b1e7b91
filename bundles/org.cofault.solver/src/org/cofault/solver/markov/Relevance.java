package org.cofault.solver.markov;

import java.util.Arrays;
import java.util.BitSet;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.dynamic.FaultTree.Kind;
import org.cofault.solver.dynamic.FaultTree.Wait;
import org.cofault.solver.dynamic.Rules;
import org.cofault.solver.util.IntList;

/** Forgets whatever in a state can no longer affect the watched elements, so that such states fall together. */
final class Relevance {
    private final Rules rules;
    private final int[] watched;
    private final IntList[] triggers;
    /** For each spare, the gates that may claim it. */
    private final IntList[] claimants;
    /** For each basic element, the members of the restrictions that may forbid its failure. */
    private final IntList[] restraints;

    private final byte[] masks;
    private final boolean[] live;
    private final IntList open = new IntList();
    private char[] state;

    Relevance(Rules rules, int[] watched) {
        this.rules = rules;
        this.watched = watched;
        FaultTree tree = rules.tree();
        triggers = lists(tree.size());
        claimants = lists(tree.size());
        restraints = lists(tree.size());
        masks = new byte[tree.size()];
        live = new boolean[tree.size()];
        tree.dependencies().forEach(link -> triggers[link.dependent()].add(link.trigger()));
        for (int gate = 0; gate < tree.size(); gate++) {
            for (int i = 1; tree.get(gate).kind() == Kind.SPARE && i < rules.inputs(gate).length; i++) {
                claimants[rules.inputs(gate)[i]].add(gate);
            }
        }
        for (FaultTree.Restriction restriction : tree.restrictions()) {
            BitSet below = new BitSet();
            restriction.members().forEach(below::set);
            for (int e = below.length() - 1; e >= 0; e = below.previousSetBit(e - 1)) {
                Arrays.stream(rules.inputs(e)).forEach(below::set);
                if (tree.get(e).kind() == Kind.BASIC) {
                    restriction.members().forEach(restraints[e]::add);
                }
            }
        }
    }

    /** Changes the state in place. */
    void forget(char[] own) {
        state = own;
        Arrays.fill(masks, (byte) 0);
        Arrays.fill(live, false);
        for (int element : watched) {
            read(element);
        }
        while (open.size() > 0) {
            follow(open.removeLast());
        }
        for (int e = 0; e < own.length; e++) {
            int status = (masks[e] & Rules.STATUS) == 0 ? Rules.IGNORED : 0;
            int kept = live[e] ? ~Rules.CLAIMED | masks[e] : masks[e];
            own[e] = (char) (own[e] & kept | status);
        }
    }

    private void follow(int element) {
        FaultTree.Element own = rules.tree().get(element);
        int[] inputs = rules.inputs(element);
        for (int i = 0; i < inputs.length; i++) {
            read(inputs[i]);
            if (own.kind() == Kind.SPARE && i > 0 && Rules.status(state, inputs[i]) != Rules.FAILED) {
                readClaim(inputs[i]);
            }
        }
        for (Wait wait : own.waits()) {
            readClaim(wait.spare());
        }
        await(triggers[element]);
        for (int i = 0; i < restraints[element].size(); i++) {
            read(restraints[element].get(i));
        }
    }

    private void readClaim(int spare) {
        masks[spare] |= Rules.CLAIMED;
        if ((state[spare] & Rules.CLAIMED) == 0 && Rules.status(state, spare) != Rules.FAILED) {
            await(claimants[spare]);
        }
    }

    /** Only the future of these matters, and not whether they have failed already. */
    private void await(IntList elements) {
        for (int i = 0; i < elements.size(); i++) {
            if (Rules.status(state, elements.get(i)) == Rules.WORKING) {
                read(elements.get(i));
            }
        }
    }

    private void read(int element) {
        masks[element] |= Rules.STATUS;
        if (!live[element] && Rules.status(state, element) == Rules.WORKING) {
            live[element] = true;
            open.add(element);
        }
    }

    private static IntList[] lists(int count) {
        IntList[] lists = new IntList[count];
        Arrays.setAll(lists, i -> new IntList());
        return lists;
    }
}
