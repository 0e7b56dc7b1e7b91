package org.cofault.analysis.internal.dynamic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.solver.LimitException;
import org.cofault.solver.repair.PatternLaw;
import org.cofault.solver.repair.Plant;
import org.cofault.transform.Refusal;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.lowering.LoweredPattern;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;

/** Solves the chains of coupled parts, and remembers them for one run. Chains that are alike are solved once. */
public final class PatternLaws {
    private static final long MOST_KEPT_STATES = 2_000_000;
    private static final int MOST_KEPT = 5000;
    private static final int WORK_PER_STATE = 3000;

    private final AnalysisRun run;
    private final Map<Object, PatternLaw> laws = new HashMap<>();
    private long keptStates;
    private double forgottenError;

    PatternLaws(AnalysisRun run) {
        this.run = run;
    }

    public PatternLaw law(LoweredPattern pattern, Valuation valuation) {
        SolverModel chain = pattern.chain();
        Plant plant = chain.plant(chain.evolutions(valuation), valuation);
        List<int[]> likes =
                pattern.digits().stream().map(LoweredPattern.Digit::members).toList();
        Object key = List.of(plant.signature(), Arrays.deepToString(likes.toArray()));
        if (!laws.containsKey(key)) {
            requireRates(pattern, plant);
            if (keptStates > MOST_KEPT_STATES || laws.size() > MOST_KEPT) {
                forgottenError = relativeError();
                laws.clear();
                keptStates = 0;
            }
            int count = pattern.digits().stream()
                    .mapToInt(LoweredPattern.Digit::radix)
                    .reduce(1, Math::multiplyExact);
            try {
                laws.put(key, new PatternLaw(plant, likes, count, run.budget().share(1)));
            } catch (LimitException limit) {
                throw new Refusal(
                        Severity.LIMIT,
                        Codes.TOO_HARD,
                        "The module of the parts that '" + chain.source().getName() + "' ties together is too hard: "
                                + limit.getMessage() + ".",
                        Advice.ofEngines(
                                "Give like parts one type, so that they are only counted, or try %s.", "simulation"),
                        chain.source().getCouplings().get(0).getSource());
            }
            keptStates += laws.get(key).size();
        }
        return laws.get(key);
    }

    public Results.Module describe(LoweredPattern pattern) {
        return new Results.Module(
                pattern.chain().source().getName(),
                Engine.MARKOV,
                law(pattern, Valuation.NOMINAL).size(),
                true);
    }

    /** The multiplications of one solution with new numbers, roughly. */
    public long work(LoweredPattern pattern) {
        return WORK_PER_STATE * describe(pattern).size();
    }

    /** Of any probability given so far. It is 0 unless a large chain was solved by iteration. */
    public double relativeError() {
        return laws.values().stream().mapToDouble(PatternLaw::relativeError).reduce(forgottenError, Math::max);
    }

    private static void requireRates(LoweredPattern pattern, Plant plant) {
        plant.withoutChain().ifPresent(variable -> {
            Traced root = pattern.chain().elements().get(variable);
            throw new Refusal(
                    Severity.LIMIT,
                    Codes.NO_FORM,
                    "'" + root.getName()
                            + "' has no constant failure rate and lies under a spare gate with repair, which no"
                            + " exact engine can solve.",
                    Advice.ofEngines("Use %s.", "simulation"),
                    root.getSource());
        });
    }
}
