package org.cofault.analysis.internal.repair;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.analysis.internal.compiled.Polarity;
import org.cofault.solver.circuit.Circuit.Goal;
import org.cofault.solver.exact.Crossing;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.network.Query;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Flux;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.Refusal;
import org.cofault.transform.calculus.GroupStep;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;

/**
 * The rate at which the top passes from meeting a demand to missing it: for each change of a variable, its own rate
 * times the chance that it tips the top. Where a change can move the top only one way, that chance is a difference of
 * two derivatives, and one backward pass gives them all. Elsewhere it takes a {@link Crossing}.
 */
final class Frequencies {
    private final AnalysisRun run;
    private final Compilation compilation;
    private final Coherence coherence;
    private final int[] changing;
    private final BitSet seen;

    private Frequencies(AnalysisRun run, Compilation compilation, Coherence coherence) {
        this.run = run;
        this.compilation = compilation;
        this.coherence = coherence;
        SolverModel model = compilation.derived().model();
        changing = model.network().below(model.top()).stream()
                .filter(model.network()::isVariable)
                .filter(coherence::changes)
                .toArray();
        seen = compilation.derived().seen();
    }

    static Frequencies of(AnalysisRun run, Compilation compilation, Coherence coherence) {
        Frequencies counted = new Frequencies(run, compilation, coherence);
        // A crossing follows each member from before to after, which a draw from their number cannot.
        if (compilation.derived().model().patterns().stream()
                .noneMatch(pattern -> pattern.drawsMembers()
                        && (counted.seen.get(pattern.variable())
                                || coherence.polarity().isMixed(pattern.variable())))) {
            return counted;
        }
        try {
            DerivedModel apart = compilation.derived().toldApart();
            return new Frequencies(run, compilation.ofVariant(apart), new Coherence(run, apart));
        } catch (Refusal tooHard) {
            throw new NoValue(tooHard.getMessage());
        }
    }

    /** For each demand. Evidence is about the moment before the change. */
    double[] at(Valuation valuation, double time, List<BigDecimal> demands) {
        NoValue.throwIf(coherence.whyNoHistory());
        Evolution[] evolutions = compilation.evolutions(valuation);
        Evaluation evaluation = compilation.evaluate(valuation, time);
        Map<Evolution, Optional<Flux>> known = new IdentityHashMap<>();
        boolean plain = !run.plan().hasEvidence();
        double[][] likelihoods = plain
                ? null
                : evaluation
                        .backward(Vectors.filled(evaluation.top().length, 1), Goal.DERIVATIVES)
                        .derivatives();
        double[] frequencies = new double[demands.size()];
        for (int d = 0; d < frequencies.length; d++) {
            double[][] missing = evaluation
                    .backward(compilation.missing(demands.get(d)), plain ? Goal.DIFFERENCES : Goal.DERIVATIVES)
                    .derivatives();
            for (int variable : changing) {
                Flux flux = known.computeIfAbsent(evolutions[variable], own -> own.flux(Double.isNaN(time) ? 0 : time))
                        .orElseThrow(() -> withoutRates(variable));
                if (missing[variable] != null) {
                    frequencies[d] += ofVariable(
                            variable, flux, missing[variable], plain ? null : likelihoods[variable], demands.get(d));
                }
            }
        }
        return frequencies;
    }

    private double ofVariable(int variable, Flux flux, double[] missing, double[] likelihoods, BigDecimal demand) {
        double frequency = 0;
        Map<Integer, double[]> undecided = new TreeMap<>();
        for (int i = 0; i < flux.mass().length; i++) {
            int from = flux.from()[i];
            int to = flux.to()[i];
            int effect = flux.mass()[i] > 0 ? coherence.polarity().effect(variable, from, to) : 0;
            if (effect == Polarity.EITHER || effect == Polarity.DOWN && seen.get(variable)) {
                undecided.computeIfAbsent(from, key -> new double[missing.length])[to] += flux.mass()[i];
            } else if (effect == Polarity.DOWN && missing[to] > missing[from]) {
                frequency += flux.mass()[i] * (missing[to] - missing[from]);
            }
        }
        for (Map.Entry<Integer, double[]> row : undecided.entrySet()) {
            double mass = Vectors.sum(row.getValue());
            frequency += mass
                    * (likelihoods == null ? 1 : likelihoods[row.getKey()])
                    * crossing(variable, demand)
                            .probability(
                                    compilation.weights(),
                                    row.getKey(),
                                    Vectors.divided(row.getValue(), mass),
                                    run.monitor());
        }
        return frequency;
    }

    private Crossing crossing(int variable, BigDecimal demand) {
        DerivedModel derived = compilation.derived();
        Query query = derived.query(List.of());
        long threshold = derived.model().scale().ceiling(demand);
        try {
            return derived.compiled(
                    Crossing.class,
                    List.of(variable, threshold, query.evidence()),
                    () -> new Crossing(query, variable, threshold, run.budget().share(1)));
        } catch (Refusal tooHard) {
            throw new NoValue(tooHard.getMessage());
        }
    }

    private NoValue withoutRates(int variable) {
        boolean group = compilation.derived().model().distributions().get(variable) instanceof GroupStep;
        return new NoValue(
                "The rate at which '" + compilation.derived().nameOf(variable) + "' fails is not known, because "
                        + (group
                                ? "that group has too many events to list. A beta factor has no such limit."
                                : "that dynamic gate is too large or has parts that age. Simulation gives the mean"
                                        + " frequency."));
    }
}
