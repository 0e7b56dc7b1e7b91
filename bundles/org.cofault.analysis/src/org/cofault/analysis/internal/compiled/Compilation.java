package org.cofault.analysis.internal.compiled;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.dynamic.ModuleLaws;
import org.cofault.analysis.internal.dynamic.Resolution;
import org.cofault.model.io.Codes;
import org.cofault.model.query.Systems;
import org.cofault.solver.Budget;
import org.cofault.solver.exact.CompiledQuery;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.exact.Method;
import org.cofault.solver.network.Query;
import org.cofault.solver.operator.Bit;
import org.cofault.solver.operator.Digit;
import org.cofault.solver.time.Evolution;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.lowering.LoweredModule;
import org.cofault.transform.lowering.LoweredPattern;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.modules.Derivation;
import org.cofault.transform.modules.StaticModules;
import org.cofault.transform.numbers.Valuation;

/** A derived model, compiled for an exact engine. It remembers its last evaluation, which several measures share. */
public final class Compilation {

    private static final int MOST_LEVELS_NAMED = 12;

    private final AnalysisRun run;
    private final DerivedModel derived;
    private final StaticModules.Solution solution;
    private final CompiledQuery compiled;
    private final ModuleLaws laws;

    private Valuation valuation;
    private Resolution resolution;
    private Evolution[] evolutions;
    private double time;
    private double[][] weights;
    private Evaluation evaluation;

    public Compilation(AnalysisRun run, DerivedModel derived, Collection<Integer> observed, Budget budget) {
        this(run, derived, new ModuleLaws(run), observed, budget);
    }

    /** With solutions of the dynamic modules that other compilations share. */
    public Compilation(
            AnalysisRun run, DerivedModel derived, ModuleLaws laws, Collection<Integer> observed, Budget budget) {
        this.run = run;
        this.laws = laws;
        this.derived = derived;
        Optional<Method> method =
                switch (run.request().engine()) {
                    case BN -> Optional.of(Method.BN);
                    case UGF -> Optional.of(Method.UGF);
                    case AUTO, MARKOV, QUADRATURE, SIMULATION -> Optional.empty();
                };
        Query query = derived.query(observed);
        for (LoweredModule module : derived.model().modules()) {
            // The parts inside a module are solved with it.
            module.members().keySet().stream()
                    .filter(query.network()::isVariable)
                    .forEach(query.observed()::clear);
        }
        for (LoweredPattern pattern : derived.model().patterns()) {
            // Parts that are only counted follow from their pattern.
            pattern.digits().stream()
                    .flatMap(digit -> digit.hidden().stream())
                    .filter(query.observed()::get)
                    .forEach(node -> {
                        query.observed().clear(node);
                        query.observed().set(pattern.variable());
                    });
        }
        query.observed().or(query.mentioned());
        solution = derived.compiled(
                StaticModules.Solution.class,
                List.of(query.top(), query.observed(), query.evidence(), method),
                () -> StaticModules.solve(derived.model(), query, method, budget));
        compiled = solution.compiled();
        query.evidence().forEach(this::checkEvidence);
    }

    /** Compiles the top of another variant of the model, with the same solutions of the dynamic modules. */
    public Compilation ofVariant(DerivedModel variant) {
        return new Compilation(run, variant, laws, List.of(), run.budget());
    }

    public ModuleLaws laws() {
        return laws;
    }

    public DerivedModel derived() {
        return derived;
    }

    public CompiledQuery compiled() {
        return compiled;
    }

    public List<BigDecimal> levels(int node) {
        return Arrays.stream(compiled.levels(node))
                .mapToObj(derived.model().scale()::level)
                .toList();
    }

    /** How many levels of the top lie under the demand. */
    public int levelsMissing(BigDecimal demand) {
        return derived.levelsMissing(compiled.levels(derived.model().top()), demand);
    }

    /** For each level of the top, 1 if it misses the demand and else 0. */
    public double[] missing(BigDecimal demand) {
        double[] payoff = new double[compiled.levels(derived.model().top()).length];
        Arrays.fill(payoff, 0, levelsMissing(demand), 1);
        return payoff;
    }

    public Evolution[] evolutions(Valuation wanted) {

        if (!wanted.equals(valuation) || laws.resolution() != resolution) {
            valuation = null;
            evolutions = derived.solving(() -> laws.evolutions(derived.model(), wanted));
            resolution = laws.resolution();
            valuation = wanted;
            evaluation = null;
        }
        return evolutions;
    }

    public Evaluation evaluate(Valuation wanted, double when) {
        evolutions(wanted);
        if (evaluation == null || Double.compare(when, time) != 0) {
            evaluation = null;
            time = when;
            weights = derived.weights(evolutions, when);
            evaluation = compiled.evaluate(weights, run.monitor());
        }
        if (!evaluation.isPossible()) {
            throw derived.impossibleEvidence(when);
        }
        return evaluation;
    }

    /** The probabilities that all variables had in the last evaluation. */
    public double[][] weights() {
        return weights;
    }

    /** The probabilities that a variable had in the last evaluation. */
    public double[] weights(int variable) {
        return weights[variable];
    }

    /** The models behind the last evaluation. */
    public Derivation derivation() {
        return new Derivation(
                derived.model(), outputModules().stream().map(laws::model).toList(), solution.modules(), weights);
    }

    public List<Results.Module> modules() {
        Stream<Results.Module> dynamic = Stream.concat(
                outputModules().stream().map(laws::describe),
                derived.model().patterns().stream().map(laws.patterns()::describe));
        return Stream.concat(dynamic, staticModules(compiled, derived.model()).stream())
                .toList();
    }

    public static List<Results.Module> staticModules(CompiledQuery compiled, SolverModel model) {
        return compiled.stages().stream()
                .filter(stage -> !(model.network().operator(stage.owner()) instanceof Bit))
                .filter(stage -> !(model.network().operator(stage.owner()) instanceof Digit))
                .map(stage -> new Results.Module(
                        model.elements().get(stage.owner()).getName(),
                        stage.method() == Method.BN ? Engine.BN : Engine.UGF,
                        stage.circuit().work(),
                        false))
                .toList();
    }

    /** The multiplications of one evaluation with new numbers, roughly. */
    public long work() {
        return compiled.work()
                + outputModules().stream().mapToLong(laws::work).sum()
                + derived.model().patterns().stream()
                        .mapToLong(laws.patterns()::work)
                        .sum();
    }

    /** The dynamic modules that the static network uses. */
    public List<LoweredModule> outputModules() {
        return derived.model().modules().stream()
                .filter(module -> module.variable() >= 0)
                .toList();
    }

    private void checkEvidence(int node, long level) {
        if (Arrays.binarySearch(compiled.levels(node), level) < 0) {
            Traced part = derived.model().elements().get(node);
            List<BigDecimal> levels = levels(node);
            String named =
                    levels.stream().limit(MOST_LEVELS_NAMED).map(Systems::text).collect(Collectors.joining(", "));
            throw new BadRequest(
                    Codes.IMPOSSIBLE_EVIDENCE,
                    "The evidence is impossible: '" + part.getName() + "' is never at level "
                            + Systems.text(run.request().evidence().get(part.getName())) + ". Its levels are "
                            + named + (levels.size() > MOST_LEVELS_NAMED ? ", ..." : "."),
                    part.getSource());
        }
    }
}
