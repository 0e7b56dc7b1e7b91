package org.cofault.transform.numbers;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Transition;
import org.cofault.model.query.LawKind;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Lifetime;
import org.cofault.solver.time.SmallChain;
import org.cofault.solver.util.Vectors;

/** Puts numbers into behaviours. */
public final class Laws {
    private Laws() {}

    /** Empty unless the behaviour is a law whose failure lasts. */
    public static Optional<Lifetime> lifetime(Behaviour behaviour, Valuation values) {
        return behaviour instanceof Law law && evolution(law, values) instanceof Evolution.Failure failure
                ? Optional.of(failure.lifetime())
                : Optional.of(behaviour)
                        .filter(FixedLaw.class::isInstance)
                        .map(fixed -> new Lifetime.AtStart(values.of(((FixedLaw) fixed).getFailure())));
    }

    private static Evolution evolution(Law law, Valuation values) {
        LawKind kind = LawKind.of(law);

        // In the order of the kind's arguments, and NaN for one that is left out.
        double[] given = kind.arguments().stream()
                .filter(argument -> kind != LawKind.FORMULA)
                .mapToDouble(argument ->
                        law.eGet(argument.feature()) instanceof Quantity quantity ? values.of(quantity) : Double.NaN)
                .toArray();
        return switch (kind) {
            case FIXED -> chance(((FixedLaw) law).getFailure(), values);
            case EXPONENTIAL -> new Evolution.Failure(new Lifetime.Exponential(given[0]));
            case WEIBULL ->
                new Evolution.Failure(
                        given[2] > 0
                                ? new Lifetime.Shifted(new Lifetime.Weibull(given[0], given[1]), given[2])
                                : new Lifetime.Weibull(given[0], given[1]));
            case LOGNORMAL -> new Evolution.Failure(new Lifetime.Lognormal(given[0], given[1]));
            case REPAIRABLE -> new Evolution.Repairable(given[0], given[1]);
            case TESTED -> new Evolution.Tested(given[0], given[1], Double.isNaN(given[2]) ? given[1] : given[2]);
            case FORMULA -> new FormulaEvolution((FormulaLaw) law, values);
        };
    }

    /** The probabilities of the states that {@link Behaviours} lists. */
    public static Evolution states(Behaviour behaviour, Valuation values) {
        if (behaviour instanceof StateSpace space) {
            double[] initial = initial(space, values);
            return space.getTransitions().isEmpty() ? new Evolution.Constant(initial) : chain(space, initial, values);
        }
        return evolution((Law) behaviour, values);
    }

    public static Evolution chance(Quantity probability, Valuation values) {
        return new Evolution.Constant(values.of(probability), values.complement(probability));
    }

    /** Probabilities that validation let pass as rounded are scaled to a sum of 1. */
    private static double[] initial(StateSpace space, Valuation values) {
        BigDecimal given = space.getStates().stream()
                .map(State::getProbability)
                .filter(Objects::nonNull)
                .map(values::exactly)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        double rest = Math.max(0, BigDecimal.ONE.subtract(given).doubleValue());
        double[] weights = space.getStates().stream()
                .mapToDouble(state -> {
                    if (state.getProbability() != null) {
                        return values.of(state.getProbability());
                    }
                    return state.isRest() || state.isInitial() ? rest : 0;
                })
                .toArray();
        boolean filled = space.getStates().stream().anyMatch(state -> state.isRest() || state.isInitial());
        return Vectors.divided(weights, filled ? Math.max(1, given.doubleValue()) : given.doubleValue());
    }

    private static Evolution chain(StateSpace space, double[] initial, Valuation values) {
        List<State> states = space.getStates();
        double[][] rates = new double[initial.length][initial.length];
        for (Transition step : space.getTransitions()) {
            rates[states.indexOf(step.getSource())][states.indexOf(step.getTarget())] += values.of(step.getRate());
        }
        return new SmallChain(initial, rates);
    }
}
