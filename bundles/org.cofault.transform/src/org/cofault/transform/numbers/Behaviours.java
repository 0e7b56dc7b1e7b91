package org.cofault.transform.numbers;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
import org.cofault.transform.calculus.StateScope;

/** Treats laws and state spaces alike, as lists of states. A law has two: failed and working. */
public final class Behaviours {
    private Behaviours() {}

    public static List<BigDecimal> levels(Behaviour behaviour) {
        return behaviour instanceof Law law
                ? List.of(BigDecimal.ZERO, Systems.workingLevel(law))
                : ((StateSpace) behaviour)
                        .getStates().stream().map(State::getLevel).toList();
    }

    public static IntStream statesIn(Behaviour behaviour, StateScope scope) {
        List<BigDecimal> levels = levels(behaviour);
        return IntStream.range(0, levels.size())
                .filter(state ->
                        scope == StateScope.ALL || levels.get(state).signum() == 0 == (scope == StateScope.FAILED));
    }

    public static List<Part> victims(Behaviour behaviour) {
        return behaviour instanceof StateSpace space
                ? space.getStates().stream()
                        .flatMap(state -> state.getVictims().stream())
                        .toList()
                : List.of();
    }

    public static boolean changesWithTime(Behaviour behaviour) {
        return behaviour instanceof StateSpace space
                ? !space.getTransitions().isEmpty()
                : LawKind.of((Law) behaviour).history() != LawKind.History.DRAWN_ONCE;
    }

    /** Whether any component or shock of a model does. */
    public static boolean changesWithTime(SystemInstance model) {
        return of(model).anyMatch(Behaviours::changesWithTime)
                || Systems.declared(model, CcfGroup.class).stream()
                        .anyMatch(group -> group.getCause() instanceof Shock shock && shock.getRate() != null);
    }

    /** Whether a model has a common-cause group or a propagating state. */
    public static boolean hasCommonCauses(SystemInstance model) {
        return !Systems.declared(model, CcfGroup.class).isEmpty()
                || of(model).anyMatch(own -> !victims(own).isEmpty());
    }

    /** The behaviour of each component. */
    public static Stream<Behaviour> of(SystemInstance model) {
        return Systems.declared(model, Component.class).stream().map(Systems::behaviour);
    }

    /** Whether the component can go from a worse state to a better one. */
    public static boolean canRecover(Behaviour behaviour) {
        if (behaviour instanceof StateSpace space) {
            return space.getTransitions().stream().anyMatch(step -> !isNoBetter(step.getTarget(), step.getSource()));
        }
        return LawKind.of((Law) behaviour).recovers();
    }

    /** Whether only the probability of being failed at each time is known, and not when failures begin and end. */
    public static boolean hasNoHistory(Behaviour behaviour) {
        return behaviour instanceof Law law && LawKind.of(law).history() == LawKind.History.UNKNOWN;
    }

    /** Whether the component is failed for certain or never fails, at all values of the parameters. */
    public static boolean isCertain(Behaviour behaviour) {
        if (!(behaviour instanceof FixedLaw law)
                || !Trends.of(law.getFailure()).isEmpty()
                || Trends.isUncertain(law.getFailure())) {
            return false;
        }
        BigDecimal failure = Systems.nominal(law.getFailure());
        return failure.signum() == 0 || failure.compareTo(BigDecimal.ONE) == 0;
    }

    /** Whether a state is at most as good as another, both in its level and for its victims. */
    public static boolean isNoBetter(State state, State other) {
        return state.getLevel().compareTo(other.getLevel()) <= 0
                && state.getVictims().containsAll(other.getVictims());
    }
}
