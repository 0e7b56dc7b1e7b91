package org.cofault.analysis.internal.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cofault.analysis.internal.Coherence;
import org.cofault.analysis.internal.Row;
import org.cofault.solver.Query;
import org.cofault.solver.simulation.Batches;
import org.cofault.solver.simulation.FailureTimes;
import org.cofault.solver.simulation.History;
import org.cofault.solver.simulation.Sampler;
import org.cofault.solver.time.Evolution;
import org.cofault.transform.lowering.SolverModel;

/** Sets up the random draws for a derived model. */
final class Trials {
    private final SolverModel model;
    private final Evolution[] evolutions;
    private final Query query;

    Trials(SolverModel model, Evolution[] evolutions, Query query) {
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
        return () -> samplers;
    }

    /** Follows whole histories until the demand is first missed. */
    Row meanTime(Row.Key key, Coherence coherence, Batches batches) {
        Optional<String> obstacle = coherence.whyNoLifetime();
        if (obstacle.isPresent()) {
            return key.undefined(obstacle.get()).simulated(null);
        }
        List<History.Source> sources = new ArrayList<>();
        for (int variable : variables(model.network().below(model.top())).toArray()) {
            Optional<History.Source> source = History.sourceOf(model.network(), variable, evolutions[variable]);
            if (source.isEmpty()) {
                return key.undefined("Simulation follows only histories that come to an end, and it has none for '"
                                + model.elements().get(variable).getName() + "'. An exact engine may give the mean.")
                        .simulated(null);
            }
            sources.add(source.get());
        }
        FailureTimes times = FailureTimes.simulate(
                model.network(), model.top(), model.scale().ceiling(key.demand()), () -> sources, batches);
        return times.mean() == Double.POSITIVE_INFINITY
                ? key.value(times.mean()).simulated(null).noting("In some trial the demand was never missed.")
                : Intervals.mean(key, batches.trials(), times.mean(), times.squares());
    }

    private IntStream variables(BitSet nodes) {
        return nodes.stream().filter(model.network()::isVariable);
    }
}
