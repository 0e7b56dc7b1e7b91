package org.cofault.analysis.internal.compiled;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Meets;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.StateDraw;
import org.cofault.transform.lowering.LoweredPattern;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Behaviours;

/** Knows which way a change of one variable can move the top. */
public final class Polarity {
    /** Bits: the way in which a level moves. With both set, it is not known. */
    public static final int DOWN = 1;

    public static final int UP = 2;
    public static final int EITHER = DOWN | UP;

    private final SolverModel model;
    private final boolean propagates;
    /** Which way the top may move when the node rises. */
    private final int[] signs;

    private final Map<Integer, LoweredPattern> patterns = new HashMap<>();

    Polarity(SolverModel model, BitSet risingTables, boolean propagates) {
        this.model = model;
        this.propagates = propagates;
        model.patterns().forEach(pattern -> patterns.put(pattern.variable(), pattern));
        Network network = model.network();
        signs = new int[network.size()];
        signs[model.top()] = UP;
        for (int node = model.top(); node >= 0; node--) {
            Operator operator = network.operator(node);
            int[] inputs = network.inputs(node);
            for (int i = 0; signs[node] != 0 && i < inputs.length; i++) {
                boolean inverts =
                        operator instanceof Parity parity && parity.odd() || operator instanceof Meets && i == 1;
                boolean both = risingTables.get(node) || operator instanceof Parity && inputs.length > 1;
                signs[inputs[i]] |= both ? EITHER : inverts ? reversed(signs[node]) : signs[node];
            }
        }
    }

    /** Whether the top never falls when the variable gets better. */
    public boolean onlyHelps(int variable) {
        return (signs[variable] & DOWN) == 0;
    }

    /** Whether one change of the variable may move the top either way, as the rest of the system stands. */
    public boolean isMixed(int variable) {
        return signs[variable] == EITHER;
    }

    /** Which way the top may move when a variable goes from one outcome to another. */
    public int effect(int variable, int from, int to) {
        LoweredPattern pattern = patterns.get(variable);
        int way = pattern == null ? way(model.distributions().get(variable), from, to) : 0;
        for (LoweredPattern.Digit digit : pattern == null ? List.<LoweredPattern.Digit>of() : pattern.digits()) {
            way |= way(pattern.chain().distributions().get(digit.members()[0]), digit.of(from), digit.of(to));
        }
        return ((signs[variable] & UP) == 0 ? 0 : way) | ((signs[variable] & DOWN) == 0 ? 0 : reversed(way));
    }

    private int way(Distribution distribution, int from, int to) {
        if (distribution == null) {
            // The pattern of a dynamic module has a bit for each output that has failed.
            return ((to & ~from) == 0 ? 0 : DOWN) | ((from & ~to) == 0 ? 0 : UP);
        }
        if (propagates
                && distribution instanceof StateDraw draw
                && draw.getBehaviour() instanceof StateSpace space
                && !Behaviours.victims(space).isEmpty()) {
            State before = space.getStates().get(from);
            State after = space.getStates().get(to);
            return (Behaviours.isNoBetter(before, after) ? 0 : DOWN) | (Behaviours.isNoBetter(after, before) ? 0 : UP);
        }
        return to == from ? 0 : to < from ? DOWN : UP;
    }

    private static int reversed(int way) {
        return way == DOWN ? UP : way == UP ? DOWN : way;
    }
}
