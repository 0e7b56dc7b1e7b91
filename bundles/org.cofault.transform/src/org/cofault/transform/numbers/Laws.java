package org.cofault.transform.numbers;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.ExponentialLaw;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.LognormalLaw;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.RepairableLaw;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.TestedLaw;
import org.cofault.model.mss.Transition;
import org.cofault.model.mss.WeibullLaw;
import org.cofault.model.query.Formulas;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Lifetime;
import org.cofault.solver.time.SmallChain;
import org.cofault.solver.util.Vectors;

/** Puts numbers into behaviours. */
public final class Laws {
    private Laws() {}

    /** Empty unless the behaviour is a law whose failure lasts. */
    public static Optional<Lifetime> lifetime(Behaviour behaviour, Valuation values) {
        if (behaviour instanceof FixedLaw law) {
            return Optional.of(new Lifetime.AtStart(values.of(law.getFailure())));
        }
        if (behaviour instanceof ExponentialLaw law) {
            return Optional.of(new Lifetime.Exponential(values.of(law.getRate())));
        }
        if (behaviour instanceof WeibullLaw law) {
            return Optional.of(new Lifetime.Weibull(values.of(law.getScale()), values.of(law.getShape())));
        }
        if (behaviour instanceof LognormalLaw law) {
            return Optional.of(new Lifetime.Lognormal(values.of(law.getMu()), values.of(law.getSigma())));
        }
        return Formulas.shiftedWeibull(behaviour)
                .map(given -> new Lifetime.Shifted(
                        new Lifetime.Weibull(values.of(given.get(0)), values.of(given.get(1))),
                        values.of(given.get(2))));
    }

    /** The probabilities of the states that {@link Behaviours} lists. */
    public static Evolution states(Behaviour behaviour, Valuation values) {
        if (behaviour instanceof StateSpace space) {
            double[] initial = initial(space, values);
            return space.getTransitions().isEmpty() ? new Evolution.Constant(initial) : chain(space, initial, values);
        }
        if (behaviour instanceof FixedLaw law) {
            return chance(law.getFailure(), values);
        }
        if (behaviour instanceof RepairableLaw law) {
            return new Evolution.Repairable(values.of(law.getRate()), values.of(law.getRepair()));
        }
        if (behaviour instanceof TestedLaw law) {
            double interval = values.of(law.getInterval());
            double first = law.getFirst() == null ? interval : values.of(law.getFirst());
            return new Evolution.Tested(values.of(law.getRate()), interval, first);
        }
        if (Behaviours.hasNoHistory(behaviour)) {
            return new FormulaEvolution((FormulaLaw) behaviour, values);
        }
        return new Evolution.Failure(lifetime(behaviour, values).orElseThrow());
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
