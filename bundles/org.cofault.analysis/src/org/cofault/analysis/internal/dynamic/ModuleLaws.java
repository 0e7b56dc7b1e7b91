package org.cofault.analysis.internal.dynamic;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.Question;
import org.cofault.model.io.Severity;
import org.cofault.solver.LimitException;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.dynamic.NoFormException;
import org.cofault.solver.interval.IntervalNetwork;
import org.cofault.solver.markov.MarkovChain;
import org.cofault.solver.markov.Reduction;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.SmallChain;
import org.cofault.transform.Refusal;
import org.cofault.transform.calculus.FailureTime;
import org.cofault.transform.lowering.LoweredModule;
import org.cofault.transform.numbers.Valuation;

/** Picks the engine for each dynamic module, and remembers what it has solved for one question. */
public final class ModuleLaws {
    private static final int FIRST_STEPS = 16;
    private static final long MOST_KEPT_STATES = 1_000_000;
    private static final int WORK_PER_STATE = 3000;
    private static final int WORK_PER_TERM = 30;

    private final Question question;
    private final Map<List<Object>, MarkovChain> chains = new HashMap<>();
    private Resolution resolution = new Resolution(FIRST_STEPS, Double.NaN, false);
    private long keptStates;
    private boolean approximate;

    public ModuleLaws(Question question) {
        this.question = question;
    }

    public Resolution resolution() {
        return resolution;
    }

    public void resolve(Resolution next) {
        resolution = next;
        approximate = false;
        chains.values().removeIf(MarkovChain::hasChoices);
    }

    /** Whether anything solved at this resolution depended on it. */
    public boolean wasApproximate() {
        return approximate;
    }

    /** Markov or BN. */
    public Engine engine(LoweredModule module) {
        Request request = question.request();
        if (request.engine() == Engine.BN || request.intervals().isPresent() || request.isStrict()) {
            return Engine.BN;
        }
        boolean markovian = module.tree(Valuation.NOMINAL).isMarkovian();
        return markovian || request.engine() == Engine.MARKOV ? Engine.MARKOV : Engine.BN;
    }

    public Results.Module describe(LoweredModule module) {
        Engine engine = engine(module);
        long size = engine == Engine.BN
                ? resolution.steps()
                : chain(module, module.tree(Valuation.NOMINAL), module.outputs())
                        .size();
        return new Results.Module(module.module().getName(), engine, size, true);
    }

    /** The multiplications of one solution with new numbers, roughly. */
    public long work(LoweredModule module) {
        Results.Module solved = describe(module);
        return solved.size() * (solved.engine() == Engine.BN ? WORK_PER_TERM * solved.size() : WORK_PER_STATE);
    }

    /** The law of the pattern in which bit i is set if watched element i has failed. The outputs come first. */
    public Evolution law(LoweredModule module, FaultTree tree, int[] watched) {
        if (engine(module) == Engine.BN) {
            return intervals(module, tree, watched);
        }
        MarkovChain chain = chain(module, tree, watched);
        if (chain.hasChoices() && module.outputs().length > 1) {
            throw new Refusal(
                    Severity.LIMIT,
                    "order-undecided",
                    "In the dynamic module '" + module.module().getName() + "' the order of simultaneous failures"
                            + " matters, and no order is known to be the worst, because the rest of the system uses"
                            + " several of its parts. Gather them under one gate, or try --engine simulation.",
                    module.module().getSource());
        }
        return new Evolution() {
            @Override
            public double[] at(double time) {
                double[] weights = solving(module, () -> chain.at(time));
                approximate |= !chain.isExact();
                return weights;
            }

            @Override
            public Optional<SmallChain> asChain() {
                return chain.asChain();
            }
        };
    }

    public MarkovChain chain(LoweredModule module, FaultTree tree, int[] watched) {
        if (!tree.isMarkovian()) {
            throw new BadRequest(
                    "no-form",
                    "The dynamic module '" + module.module().getName() + "' has no Markov chain, because not all its"
                            + " failures come at constant rates. Use --engine bn or --engine simulation.",
                    module.module().getSource());
        }
        List<Object> key = List.of(tree, Arrays.toString(watched));
        if (!chains.containsKey(key)) {
            if (keptStates > MOST_KEPT_STATES) {
                chains.clear();
                keptStates = 0;
            }
            MarkovChain chain = solving(
                    module,
                    () -> new MarkovChain(
                            tree,
                            watched,
                            EnumSet.allOf(Reduction.class),
                            resolution.steps(),
                            question.budget().share(1)));
            keptStates += chain.size() + tree.size();
            chains.put(key, chain);
        }
        return chains.get(key);
    }

    private Evolution intervals(LoweredModule module, FaultTree tree, int[] watched) {
        try {
            IntervalNetwork.check(tree, watched, resolution.strict());
        } catch (NoFormException obstacle) {
            FailureTime element = module.module().getElements().get(obstacle.element());
            String message = "'" + element.getName() + "' has no discrete-time Bayesian network, because "
                    + obstacle.getMessage() + ". Use --engine " + (tree.isMarkovian() ? "markov." : "simulation.");
            if (question.request().engine() == Engine.BN || tree.isMarkovian()) {
                throw new BadRequest("no-form", message, element.getSource());
            }
            throw new Refusal(Severity.LIMIT, "no-form", message, element.getSource());
        }
        return time -> {
            approximate = true;
            return solving(
                    module,
                    () -> IntervalNetwork.solve(
                            tree,
                            watched,
                            resolution.gridTo(time),
                            question.budget().share(1)));
        };
    }

    private static <T> T solving(LoweredModule module, Supplier<T> work) {
        try {
            return work.get();
        } catch (LimitException limit) {
            throw new Refusal(
                    Severity.LIMIT,
                    "too-hard",
                    "The dynamic module '" + module.module().getName() + "' is too hard: " + limit.getMessage()
                            + ". Try --engine simulation.",
                    module.module().getSource());
        }
    }
}
