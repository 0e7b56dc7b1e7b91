package org.cofault.solver.simulation;

import java.util.SplittableRandom;
import org.cofault.solver.network.Interpreter;

/** Draws how some variables of a network change, one moment after another. It is for one thread. */
public interface Walk {
    /** Begins anew, and sets the levels at time 0. */
    void start(SplittableRandom random, Interpreter target);

    /** The time of the next change, which is infinite if there is none. */
    double next();

    void step(SplittableRandom random, Interpreter target);

    /** Draws the levels at one time, before any test at that very moment. */
    default Sampler at(double time) {
        return (random, target) -> {
            start(random, target);
            while (next() < time) {
                step(random, target);
            }
        };
    }
}
