package org.cofault.analysis.internal.sequences;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.analysis.internal.dynamic.ModuleLaws;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Parameter;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.exact.CompiledQuery;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.Refusal;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.modules.StaticModules;
import org.cofault.transform.numbers.Valuation;

/**
 * The probability that the parts are as each path asks. All paths share one compilation, in which each fault tree is
 * built once. If that is too hard, each path gets its own, and failing that guaranteed bounds.
 */
final class PathOdds {
    private static final long BYTES_FOR_ALL = 400L << 20;
    private static final long BYTES_FOR_ONE = 800L << 20;
    private static final double NEGLIGIBLE = 1e-3;
    /** Covers the rounding of the sums, which have no terms below 0. */
    private static final double ROUNDING = 1e-10;

    /** What is sure, and how much more there may be. It is NaN where there are no bounds. */
    record Odds(double sure, double open) {
        static final Odds NEVER = new Odds(0, 0);

        Odds plus(Odds other, double weight) {
            return weight == 0 ? this : new Odds(sure + weight * other.sure, open + weight * other.open);
        }
    }

    private final AnalysisRun run;
    private final DerivedModel derived;
    private final ModuleLaws laws;
    private final Network network;
    private final List<Integer> nodes;
    private final Map<Integer, Optional<Compilation>> alone = new HashMap<>();
    private final Map<Integer, BiFunction<Valuation, Double, Odds>> solvers = new HashMap<>();
    private Compilation together;

    PathOdds(AnalysisRun run, DerivedModel derived, ModuleLaws laws) {
        this.run = run;
        this.derived = derived;
        this.laws = laws;
        network = derived.model().network();
        nodes = derived.model().paths().stream().distinct().toList();
        together = attempt(nodes.get(0), nodes, BYTES_FOR_ALL).orElse(null);
        for (int i = 0; together == null && i < nodes.size(); i++) {
            run.monitor().report("Solving each sequence", (double) i / nodes.size());
            solvers.put(nodes.get(i), solver(nodes.get(i)));
        }
    }

    /** By the node of each path. */
    Map<Integer, Odds> at(Valuation valuation, double time) {
        Map<Integer, Odds> odds = new HashMap<>();
        if (together == null) {
            solvers.forEach((node, solver) -> odds.put(node, solver.apply(valuation, time)));
            return odds;
        }
        Evaluation evaluation = together.evaluate(valuation, time);
        double[][] marginals = run.plan().hasEvidence()
                ? evaluation
                        .backward(Vectors.filled(evaluation.top().length, 1), Circuit.Goal.JOINTS)
                        .joints()
                : evaluation.marginals();
        nodes.forEach(node -> odds.put(node, canHold(together, node) ? new Odds(marginals[node][0], 0) : Odds.NEVER));
        return odds;
    }

    long work() {
        return compilations().mapToLong(Compilation::work).sum();
    }

    List<Results.Module> modules() {
        return compilations()
                .flatMap(compilation -> compilation.modules().stream())
                .distinct()
                .toList();
    }

    static boolean canHold(Compilation compilation, int node) {
        return compilation.compiled().levels(node)[0] == 0;
    }

    private Stream<Compilation> compilations() {
        return together == null ? alone.values().stream().flatMap(Optional::stream) : Stream.of(together);
    }

    /** Goes along the path, and stops where it is impossible already. */
    private BiFunction<Valuation, Double, Odds> solver(int node) {
        Deque<Integer> beginnings = new ArrayDeque<>(List.of(node));
        while (network.inputs(beginnings.element()).length == 2
                && derived.model().elements().get(beginnings.element()).getRole() == Role.HELPER
                && network.operator(beginnings.element()) == Associative.MAX) {
            beginnings.push(network.inputs(beginnings.element())[0]);
        }
        for (int beginning : beginnings) {
            Optional<Compilation> exact =
                    alone.computeIfAbsent(beginning, key -> attempt(beginning, List.of(), BYTES_FOR_ONE));
            if (exact.isEmpty()) {
                break;
            }
            if (!canHold(exact.get(), beginning)) {
                return (valuation, time) -> Odds.NEVER;
            }
        }
        Optional<Compilation> exact = alone.computeIfAbsent(node, key -> attempt(node, List.of(), BYTES_FOR_ONE));
        return exact.isEmpty()
                ? enclosure(node)
                : (valuation, time) -> canHold(exact.get(), node)
                        ? new Odds(exact.get().evaluate(valuation, time).top()[0], 0)
                        : Odds.NEVER;
    }

    private Optional<Compilation> attempt(int top, List<Integer> observed, long bytes) {
        try {
            return Optional.of(new Compilation(run, derived.about(top), laws, observed, budget(bytes)));
        } catch (Refusal refusal) {
            if (!refusal.finding().code().equals(Codes.TOO_HARD)) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    private BiFunction<Valuation, Double, Odds> enclosure(int node) {
        SolverModel model = derived.model();
        Odds unknown = new Odds(Double.NaN, Double.NaN);
        boolean imprecise = run.request().isBounded()
                && Systems.declared(run.model(), Parameter.class).stream().anyMatch(Trends::isImprecise);
        if (run.plan().hasEvidence()
                || imprecise
                || !model.modules().isEmpty()
                || !model.patterns().isEmpty()) {
            return (valuation, time) -> unknown;
        }
        try {
            CompiledQuery compiled = CompiledQuery.enclosing(
                    network,
                    node,
                    derived.weights(
                            model.evolutions(Valuation.NOMINAL), run.plan().lastTime()),
                    new StaticModules(model, Optional.empty()),
                    NEGLIGIBLE,
                    budget(BYTES_FOR_ONE));
            long[] levels = compiled.levels(node);
            return (valuation, time) -> {
                double[] top = compiled.evaluate(derived.weights(model.evolutions(valuation), time), run.monitor())
                        .top();
                int holds = Arrays.binarySearch(levels, 0);
                double sure = holds < 0 ? 0 : top[holds];
                return levels[0] == Circuit.UNKNOWN
                        ? new Odds(sure * (1 - ROUNDING), top[0] + 2 * ROUNDING * sure)
                        : new Odds(sure, 0);
            };
        } catch (LimitException stillTooHard) {
            return (valuation, time) -> unknown;
        }
    }

    /** A request that names its memory gets all of it for each attempt. */
    private Budget budget(long usual) {
        return new Budget(
                run.request().memory().isPresent()
                        ? run.budget().limit()
                        : Math.min(usual, run.budget().limit()),
                run.monitor());
    }
}
