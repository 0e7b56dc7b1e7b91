package org.cofault.solver.exact;

import java.util.Arrays;
import java.util.Optional;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.diagram.OrderRace;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.MaxFlow;
import org.cofault.solver.ugf.Composer;
import org.cofault.solver.ugf.Convolution;
import org.cofault.solver.ugf.Extremum;

/** Picks the method for one module and compiles it. */
final class ModuleCompiler {
    /** Past this many pairs of levels, a diagram of independent inputs gives way to a circuit in closed form. */
    private static final double MOST_DIAGRAM_PAIRS = 1e5;

    private static final double FIRST_ATTEMPT = 0.25;

    record Compiled(Method method, Circuit circuit, int[] leaves) {}

    private ModuleCompiler() {}

    static Compiled compile(Submodel module, Optional<Method> demanded, Budget budget) {
        Compiled compiled =
                demanded.isPresent() ? with(demanded.get(), module, budget.share(1)) : automatically(module, budget);
        budget.charge(compiled.circuit.bytes());
        return compiled;
    }

    /**
     * Diagrams cope best with sharing and with votes, generating functions with the many levels of sums and flows.
     * Where there are both, generating functions get a short try first.
     */
    private static Compiled automatically(Submodel module, Budget budget) {
        Network network = module.network();
        if (module.isSingleOperation()) {
            Method method = network.operator(module.root()) instanceof KthHighest ? Method.BN : Method.UGF;
            return with(method, module, budget.share(1));
        }
        boolean manyLevels = Arrays.stream(module.functions())
                .mapToObj(network::operator)
                .anyMatch(operator -> operator == Associative.SUM || operator instanceof MaxFlow);
        if (manyLevels) {
            try {
                return with(Method.UGF, module, budget.share(FIRST_ATTEMPT));
            } catch (LimitException tooManyTerms) {
                return with(Method.BN, module, budget.share(1));
            }
        }
        return with(Method.BN, module, budget.share(1));
    }

    private static Compiled with(Method method, Submodel module, Budget budget) {
        Optional<Circuit> closed = method == Method.UGF || pairs(module) > MOST_DIAGRAM_PAIRS
                ? closedForm(module, budget)
                : Optional.empty();
        if (closed.isEmpty() && method == Method.BN) {
            OrderRace.Winner winner = OrderRace.compile(module, budget);
            return new Compiled(method, winner.circuit(), winner.leaves());
        }
        return new Compiled(method, closed.orElseGet(() -> Composer.compile(module, budget)), module.leaves());
    }

    private static Optional<Circuit> closedForm(Submodel module, Budget budget) {
        if (!module.isSingleOperation() || !(module.network().operator(module.root()) instanceof Associative kind)) {
            return Optional.empty();
        }
        return kind == Associative.SUM
                ? Convolution.of(module.leafLevels(), budget.monitor())
                : Optional.of(new Extremum(module.leafLevels(), kind == Associative.MIN));
    }

    private static double pairs(Submodel module) {
        double levels = Arrays.stream(module.leafLevels())
                .mapToDouble(leaf -> leaf.length)
                .sum();
        boolean binary = levels <= 2 * module.leaves().length;
        return binary && module.network().operator(module.root()) != Associative.SUM ? 0 : levels * levels;
    }
}
