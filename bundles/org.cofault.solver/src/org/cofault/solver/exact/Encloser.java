package org.cofault.solver.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.diagram.OrderRace;
import org.cofault.solver.diagram.PruningLadder;

/** Compiles each module exactly if that is easy, and else so that its level is unknown in unlikely cases. */
final class Encloser implements ModuleCompiler {
    private static final double EXACT_ATTEMPT = 1.0 / 16;

    private final double[][] weights;
    private final ModuleCompiler exact;
    private final PruningLadder ladder;
    private final Map<Integer, double[]> outputs = new HashMap<>();

    Encloser(double[][] weights, ModuleCompiler exact, double negligible, Budget budget) {
        this.weights = weights;
        this.exact = exact;
        ladder = new PruningLadder(negligible, budget);
    }

    @Override
    public Compiled compile(Submodel module, Budget budget) {
        Compiled compiled = exactly(module, budget.share(EXACT_ATTEMPT)).orElseGet(() -> pruned(module));
        double[][] leaves =
                Arrays.stream(compiled.leaves()).mapToObj(this::distribution).toArray(double[][]::new);
        outputs.put(
                module.root(),
                compiled.circuit().evaluate(leaves, budget.monitor()).output());
        return compiled;
    }

    private Optional<Compiled> exactly(Submodel module, Budget budget) {
        if (Arrays.stream(module.leafLevels()).anyMatch(levels -> levels[0] == Circuit.UNKNOWN)) {
            return Optional.empty();
        }
        try {
            Compiled compiled = exact.compile(module, budget);
            budget.charge(compiled.circuit().bytes());
            return Optional.of(compiled);
        } catch (LimitException tooHard) {
            return Optional.empty();
        }
    }

    private Compiled pruned(Submodel module) {
        OrderRace.Winner best = ladder.compile(module, this::distribution)
                .orElseThrow(() -> new LimitException("even rough bounds need too much memory"));
        return new Compiled(Method.BN, best.circuit(), best.leaves());
    }

    private double[] distribution(int node) {
        return outputs.containsKey(node) ? outputs.get(node) : weights[node];
    }
}
