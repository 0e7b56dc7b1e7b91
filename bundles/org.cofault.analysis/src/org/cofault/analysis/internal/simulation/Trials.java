package org.cofault.analysis.internal.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.model.io.Codes;
import org.cofault.solver.dynamic.Rules;
import org.cofault.solver.dynamic.Trajectory;
import org.cofault.solver.network.Query;
import org.cofault.solver.simulation.Batches;
import org.cofault.solver.simulation.History;
import org.cofault.solver.simulation.Sampler;
import org.cofault.solver.simulation.SimulatedLifetimes;
import org.cofault.solver.time.Evolution;
import org.cofault.transform.lowering.LoweredModule;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;

/** Sets up the random draws for a derived model. */
final class Trials {
    private final AnalysisRun run;
    private final SolverModel model;
    private final Evolution[] evolutions;
    private final Query query;

    Trials(AnalysisRun run, SolverModel model, Evolution[] evolutions, Query query) {
        this.run = run;
        this.model = model;
        this.evolutions = evolutions;
        this.query = query;
    }

    /** Draws every variable that the query needs, as it is at one time. */
    Supplier<List<Sampler>> samplers(double time) {
        double[][] weights = SolverModel.weights(evolutions, time);
        List<Sampler> samplers = variables(model.network().below(query.mentioned()))
                .mapToObj(variable -> Sampler.of(model.network(), variable, weights[variable]))
                .toList();
        return () -> {
            List<Sampler> all = new ArrayList<>(samplers);
            for (LoweredModule module : model.modules()) {
                Trajectory trajectory = trajectory(module);
                all.add((random, target) -> {
                    double[] failures = trajectory.draw(random, time);
                    module.members()
                            .forEach(
                                    (node, element) -> target.set(node, failures[element] <= time ? 0 : working(node)));
                });
            }
            return all;
        };
    }

    /** Follows whole histories until the demand is first missed. */
    ResultRow meanTime(ResultRow.Key key, Coherence coherence, Batches batches) {
        Optional<String> obstacle = coherence.whyNoLifetime();
        if (obstacle.isPresent()) {
            return key.undefined(obstacle.get()).simulated(null);
        }
        List<History.Source> sources = new ArrayList<>();
        for (int variable : variables(model.network().below(model.top())).toArray()) {
            Optional<History.Source> source = History.sourceOf(model.network(), variable, evolutions[variable]);
            if (source.isEmpty()) {
                return key.undefined("Simulation follows only histories that come to an end, and it has none for '"
                                + model.elements().get(variable).getName()
                                + "'. With constant rates an exact engine may give the mean.")
                        .simulated(null);
            }
            sources.add(source.get());
        }
        SimulatedLifetimes times = SimulatedLifetimes.simulate(
                model.network(), model.top(), model.scale().ceiling(key.demand()), () -> withModules(sources), batches);
        return times.mean() == Double.POSITIVE_INFINITY
                ? key.value(times.mean()).simulated(null).noting("In some trial the demand was never missed.")
                : Intervals.mean(key, batches.trials(), times.mean(), times.squares(), times.mean())
                        .noting("Every trial missed the demand in the end; a rare case"
                                + " that never does would make the mean infinite.");
    }

    private List<History.Source> withModules(List<History.Source> others) {
        List<History.Source> sources = new ArrayList<>(others);
        BitSet relevant = model.network().below(model.top());
        for (LoweredModule module : model.modules()) {
            Trajectory trajectory = trajectory(module);
            List<Integer> outputs =
                    module.members().keySet().stream().filter(relevant::get).toList();
            sources.add((random, history) -> {
                double[] failures = trajectory.draw(random, Double.MAX_VALUE);
                for (int node : outputs) {
                    history.add(0, node, working(node));
                    history.add(failures[module.members().get(node)], node, 0);
                }
            });
        }
        return sources;
    }

    private Trajectory trajectory(LoweredModule module) {
        String warning = "In the dynamic module '" + module.module().getName() + "' the order of simultaneous failures"
                + " may matter. Simulation takes them in a fixed order, which may be better than the worst one that"
                + " the markov engine takes.";
        return new Trajectory(new Rules(module.tree(Valuation.NOMINAL)), () -> run.remarks()
                .warn(Codes.ORDER_ASSUMED, warning, module.module().getSource()));
    }

    private long working(int node) {
        return model.network().bound(node);
    }

    /** Those outside the dynamic modules. */
    private IntStream variables(BitSet nodes) {
        return nodes.stream().filter(node -> evolutions[node] != null);
    }
}
