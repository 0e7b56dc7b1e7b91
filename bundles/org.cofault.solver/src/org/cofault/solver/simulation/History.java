package org.cofault.solver.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cofault.solver.network.Network;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.SmallChain;
import org.cofault.solver.util.Vectors;

/** All the changes of the variables in one trial. */
public final class History {
    /** A variable takes a level at a time. */
    record Change(double time, int variable, long level) {}

    /** Draws the changes of one or more variables, beginning with their levels at time 0. */
    @FunctionalInterface
    public interface Source {
        void draw(SplittableRandom random, History history);
    }

    private final List<Change> changes = new ArrayList<>();

    /** Changes of one variable at one time count in the order added. One at infinity never happens. */
    public void add(double time, int variable, long level) {
        if (time < Double.POSITIVE_INFINITY) {
            changes.add(new Change(time, variable, level));
        }
    }

    /** Empty unless the variable has a lifetime, or is a Markov chain that never returns to a state. */
    public static Optional<Source> sourceOf(Network network, int variable, Evolution evolution) {
        long[] levels = network.outcomes(variable);
        if (evolution instanceof Evolution.Failure failure) {
            return Optional.of((random, history) -> {
                history.add(0, variable, levels[1]);
                history.add(failure.lifetime().timeOf(random.nextExponential()), variable, levels[0]);
            });
        }
        return evolution.asChain().filter(History::comesToRest).map(chain -> (random, history) -> {
            int state = Sampler.pick(chain.initial(), random.nextDouble());
            for (double time = 0; time < Double.POSITIVE_INFINITY; ) {
                history.add(time, variable, levels[chain.outcomes()[state]]);
                double leaving = Vectors.sum(chain.rates()[state]);
                time += leaving == 0 ? Double.POSITIVE_INFINITY : random.nextExponential() / leaving;
                state = Sampler.pick(chain.rates()[state], leaving * random.nextDouble());
            }
        });
    }

    List<Change> inOrder() {
        changes.sort(Comparator.comparingDouble(Change::time));
        return changes;
    }

    private static boolean comesToRest(SmallChain chain) {
        int count = chain.initial().length;
        BitSet resting = new BitSet();
        for (int round = 0; round < count; round++) {
            for (int state = 0; state < count; state++) {
                double[] rates = chain.rates()[state];
                if (IntStream.range(0, count).allMatch(to -> rates[to] == 0 || resting.get(to))) {
                    resting.set(state);
                }
            }
        }
        return resting.cardinality() == count;
    }
}
