package org.cofault.analysis.internal.dynamic;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.dynamic.NoFormException;
import org.cofault.solver.interval.FittedGrid;
import org.cofault.solver.interval.Grid;
import org.cofault.solver.interval.IntervalNetwork;
import org.cofault.solver.markov.MarkovChain;
import org.cofault.solver.markov.Reduction;
import org.cofault.solver.quadrature.Quadrature;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.SmallChain;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.Refusal;
import org.cofault.transform.bn.DiscreteTimeNetwork;
import org.cofault.transform.calculus.FailureTime;
import org.cofault.transform.lowering.DiscreteTimeLowering;
import org.cofault.transform.lowering.LoweredModule;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;
import org.cofault.transform.tobn.ChainToBn;
import org.eclipse.emf.ecore.EObject;

/** Picks the engine for each dynamic module, and remembers what it has solved for one run. */
public final class ModuleLaws {

    private static final long MOST_KEPT_STATES = 1_000_000;
    /** Each draw of uncertain data has a chain of its own, which takes far more room than its few states. */
    private static final int MOST_KEPT_CHAINS = 2000;

    private static final int WORK_PER_STATE = 3000;
    private static final int WORK_PER_TERM = 30;
    private static final int WORK_PER_VALUE = 100;
    private static final double MOST_VALUES = 1e8;

    /** Quadrature is preferred to discrete time if a trial at this order stays within these bounds. */
    private static final int TRIAL_ORDER = 3;

    private static final double MOST_TRIAL_VALUES = 1.5e6;
    private static final long MOST_TRIAL_BYTES = 20_000_000;

    private final AnalysisRun run;
    private final PatternLaws patterns;
    private final Map<List<Object>, MarkovChain> chains = new HashMap<>();
    private final Map<List<Object>, Boolean> quadratureFits = new HashMap<>();
    private final Map<LoweredModule, Long> quadratureWork = new HashMap<>();
    private Resolution resolution = Resolution.COARSEST;
    private long keptStates;
    private boolean approximate;
    private boolean resolvedEveryLife;

    public ModuleLaws(AnalysisRun run) {
        this.run = run;
        patterns = new PatternLaws(run);
    }

    public PatternLaws patterns() {
        return patterns;
    }

    /** For each variable of a model, how its probabilities go with time. */
    public Evolution[] evolutions(SolverModel model, Valuation valuation) {
        Evolution[] evolutions = model.evolutions(valuation);
        for (LoweredModule module : model.modules()) {
            if (module.variable() >= 0) {
                FaultTree tree = module.tree(valuation);
                for (Map.Entry<Integer, Integer> member : module.members().entrySet()) {
                    tree = valuation.forces(model.elements().get(member.getKey()))
                            ? tree.forcing(
                                    member.getValue(), !valuation.forcing().up())
                            : tree;
                }
                evolutions[module.variable()] = law(module, tree, module.outputs());
            }
        }
        model.patterns().forEach(pattern -> evolutions[pattern.variable()] = patterns.law(pattern, valuation));
        if (valuation.longRun()) {
            Map<Evolution, Evolution> settled = new IdentityHashMap<>();
            Arrays.setAll(
                    evolutions,
                    node -> evolutions[node] == null || evolutions[node] instanceof Evolution.Constant
                            ? evolutions[node]
                            : settled.computeIfAbsent(evolutions[node], Evolution::longRun));
        }
        return evolutions;
    }

    public Resolution resolution() {
        return resolution;
    }

    public void resolve(Resolution next) {
        resolution = next;
        approximate = false;
        resolvedEveryLife = true;
        chains.values().removeIf(MarkovChain::hasChoices);
    }

    /** Whether anything solved at this resolution depended on it. */
    public boolean wasApproximate() {
        return approximate;
    }

    /** False if some life has been too short for the intervals of this resolution. */
    boolean resolvedEveryLife() {
        return resolvedEveryLife;
    }

    /** Markov, quadrature or BN. */
    public Engine engine(LoweredModule module, int[] watched) {
        Engine asked = run.request().engine();
        FaultTree tree = module.tree(Valuation.NOMINAL);
        // Asked for beside equal intervals, discrete time is judged by the best engine there is.
        boolean judging = run.request().intervals().isPresent() || run.request().isStrict();
        if (resolution.published() || asked == Engine.BN && !judging) {
            return Engine.BN;
        }
        if (asked == Engine.MARKOV || asked == Engine.QUADRATURE) {
            return asked;
        }
        if (tree.isMarkovian()) {
            return Engine.MARKOV;
        }
        return quadratureFits.computeIfAbsent(
                        List.of(module, Arrays.toString(watched)), key -> suitsQuadrature(tree, watched))
                ? Engine.QUADRATURE
                : Engine.BN;
    }

    private boolean suitsQuadrature(FaultTree tree, int[] watched) {
        try {
            IntervalNetwork.check(tree, watched, false);
            Budget trial = new Budget(Math.min(MOST_TRIAL_BYTES, run.budget().left()), run.monitor());
            new Quadrature(tree, watched, trial)
                    .at(
                            run.plan().times().isEmpty()
                                    ? Double.POSITIVE_INFINITY
                                    : run.plan().lastTime(),
                            TRIAL_ORDER,
                            MOST_TRIAL_VALUES);
            return true;
        } catch (NoFormException noChoice) {
            return true;
        } catch (LimitException tooLarge) {
            return false;
        }
    }

    public Results.Module describe(LoweredModule module) {
        Engine engine = engine(module, module.outputs());
        FaultTree tree = module.tree(Valuation.NOMINAL);
        long size = engine == Engine.BN
                ? resolution.steps()
                : engine == Engine.MARKOV
                        ? chain(module, tree, module.outputs()).size()
                        : quadrature(module, tree, module.outputs()).size();
        return new Results.Module(module.module().getName(), engine, size, true);
    }

    /** The model that the outputs are solved from: the rules of the chain, or a discrete-time network made of them. */
    public EObject model(LoweredModule module) {
        return engine(module, module.outputs()) == Engine.BN
                ? ChainToBn.transform(module.module(), module.tree(Valuation.NOMINAL), module.outputs())
                : module.module();
    }

    /** The multiplications of one solution with new numbers, roughly. */
    public long work(LoweredModule module) {
        Results.Module solved = describe(module);
        return solved.size() * (solved.engine() == Engine.BN ? WORK_PER_TERM * solved.size() : WORK_PER_STATE)
                + WORK_PER_VALUE * quadratureWork.getOrDefault(module, 0L);
    }

    /** Whether the order of some forced failures matters and is not known beforehand. */
    public boolean hasChoices(LoweredModule module, FaultTree tree, int[] watched) {
        Engine engine = engine(module, watched);
        return engine == Engine.MARKOV
                ? chain(module, tree, watched).hasChoices()
                : engine == Engine.QUADRATURE
                        && quadrature(module, tree, watched).hasChoices();
    }

    /** The mean time until an element fails, unless the module is solved in discrete time. */
    public double meanTime(LoweredModule module, FaultTree tree, int element) {
        int[] watched = {element};
        if (engine(module, module.outputs()) == Engine.MARKOV) {
            return chain(module, tree, watched).meanTime();
        }
        Quadrature quadrature = quadrature(module, tree, watched);
        return integrating(module, quadrature, () -> quadrature.meanTime(resolution.order(), MOST_VALUES));
    }

    /** The law of the pattern in which bit i is set if watched element i has failed. The outputs come first. */
    public Evolution law(LoweredModule module, FaultTree tree, int[] watched) {
        Engine engine = engine(module, watched);
        if (engine == Engine.BN) {
            return intervals(module, tree, watched);
        }
        if (module.outputs().length > 1 && hasChoices(module, tree, watched)) {
            throw new Refusal(
                    Severity.LIMIT,
                    Codes.ORDER_UNDECIDED,
                    "In the dynamic module '" + module.module().getName() + "' the order of simultaneous failures"
                            + " matters, and no order is known to be the worst, because the rest of the system uses"
                            + " several of its parts.",
                    Advice.ofEngines("Gather them under one gate, or try %s.", "simulation"),
                    module.module().getSource());
        }
        if (engine == Engine.QUADRATURE) {
            Quadrature quadrature = quadrature(module, tree, watched);
            return time -> integrating(module, quadrature, () -> quadrature.at(time, resolution.order(), MOST_VALUES));
        }
        MarkovChain chain = chain(module, tree, watched);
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

    private Quadrature quadrature(LoweredModule module, FaultTree tree, int[] watched) {
        return solving(module, () -> new Quadrature(tree, watched, run.budget().share(1)));
    }

    private <T> T integrating(LoweredModule module, Quadrature quadrature, Supplier<T> work) {
        approximate = true;
        T result = solving(module, work);
        quadratureWork.merge(module, quadrature.work(), Math::max);
        return result;
    }

    private MarkovChain chain(LoweredModule module, FaultTree tree, int[] watched) {
        if (!tree.isMarkovian()) {
            throw new BadRequest(
                    Codes.NO_FORM,
                    "The dynamic module '" + module.module().getName() + "' has no Markov chain, because not all its"
                            + " failures come at constant rates.",
                    Advice.ofEngines("Use %s.", "quadrature, bn or simulation"),
                    module.module().getSource());
        }
        List<Object> key = List.of(tree, Arrays.toString(watched));
        if (!chains.containsKey(key)) {
            if (keptStates > MOST_KEPT_STATES || chains.size() > MOST_KEPT_CHAINS) {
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
                            run.budget().share(1)));
            keptStates += chain.size() + tree.size();
            chains.put(key, chain);
        }
        return chains.get(key);
    }

    private Evolution intervals(LoweredModule module, FaultTree tree, int[] watched) {
        try {
            IntervalNetwork.check(tree, watched, resolution.rule() == Grid.Rule.STRICT);
        } catch (NoFormException obstacle) {
            FailureTime element = module.module().getElements().get(obstacle.element());
            String message = "'" + element.getName() + "' has no discrete-time Bayesian network, because "
                    + obstacle.getMessage() + ".";
            Advice advice = Advice.ofEngines("Use %s.", tree.isMarkovian() ? "markov" : "quadrature or simulation");
            if (run.request().engine() == Engine.BN || tree.isMarkovian()) {
                throw new BadRequest(Codes.NO_FORM, message, advice, element.getSource());
            }
            throw new Refusal(Severity.LIMIT, Codes.NO_FORM, message, advice, element.getSource());
        }
        DiscreteTimeNetwork network = ChainToBn.transform(module.module(), tree, watched);
        return time -> {
            if (Double.isInfinite(time)) {
                return Vectors.filled(1 << watched.length, Double.NaN);
            }
            approximate = true;
            return solving(
                    module,
                    () -> DiscreteTimeLowering.solve(
                            network, tree, grid(tree, time), run.budget().share(1)));
        };
    }

    private Grid grid(FaultTree tree, double time) {
        if (resolution.published()) {
            return resolution.equalIntervalsTo(time);
        }
        FittedGrid fitted = new FittedGrid(tree, resolution.steps(), time);
        resolvedEveryLife &= fitted.resolvesEveryLife();
        return fitted.with(resolution.rule());
    }

    private static <T> T solving(LoweredModule module, Supplier<T> work) {
        try {
            return work.get();
        } catch (LimitException limit) {
            throw new Refusal(
                    Severity.LIMIT,
                    Codes.TOO_HARD,
                    "The dynamic module '" + module.module().getName() + "' is too hard: " + limit.getMessage() + ".",
                    Advice.ofEngines("Try %s.", "simulation"),
                    module.module().getSource());
        }
    }
}
