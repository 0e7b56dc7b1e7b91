package org.cofault.solver.exact;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.cofault.solver.Budget;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.diagram.OrderRace;
import org.cofault.solver.exact.ModuleCompiler.Compiled;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.Meets;
import org.cofault.solver.ugf.Comparison;
import org.cofault.solver.ugf.Composer;
import org.cofault.solver.ugf.Convolution;
import org.cofault.solver.ugf.Extremum;

/**
 * Compiles one module by either method. A lone minimum, maximum, sum or comparison may get a circuit in closed form.
 */
public final class Circuits {
    /** Past this many pairs of levels, a diagram of independent inputs gives way to a circuit in closed form. */
    private static final double MOST_DIAGRAM_PAIRS = 1e5;

    private Circuits() {}

    public static Compiled ofNetwork(Submodel module, Budget budget) {
        Budget own = budget.share(1);
        Optional<Circuit> closed = pairs(module) > MOST_DIAGRAM_PAIRS ? closedForm(module, own) : Optional.empty();
        if (closed.isPresent()) {
            return new Compiled(Method.BN, closed.get(), module.leaves());
        }
        OrderRace.Winner winner = OrderRace.compile(module, own);
        return new Compiled(Method.BN, winner.circuit(), winner.leaves());
    }

    /** @param conditions for each node that is an input more than once, the use after which it is summed out */
    public static Compiled ofComposition(Submodel module, Map<Integer, Composer.Use> conditions, Budget budget) {
        Budget own = budget.share(1);
        Circuit circuit = closedForm(module, own).orElseGet(() -> Composer.compile(module, conditions, own));
        return new Compiled(Method.UGF, circuit, module.leaves());
    }

    private static Optional<Circuit> closedForm(Submodel module, Budget budget) {
        if (module.isSingleOperation() && module.network().operator(module.root()) instanceof Meets meets) {
            return Optional.of(new Comparison(module.leafLevels()[0], module.leafLevels()[1], meets.working()));
        }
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
