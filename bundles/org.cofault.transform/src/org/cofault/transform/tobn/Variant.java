package org.cofault.transform.tobn;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Parametric;
import org.cofault.model.query.Systems;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.numbers.GroupShares;

/**
 * Which network to derive from a system.
 *
 * @param localised leaves out every common cause
 * @param listEvents gives a group one node for each event, as long as that is feasible
 * @param forced the components that must be forceable to level 0 and to their best level
 * @param containable lets the propagation of each component be switched off by probabilities alone
 * @param folded makes a constant of each component that is failed for certain or never, and of all that this settles
 */
public record Variant(
        boolean localised, boolean listEvents, Predicate<Component> forced, boolean containable, boolean folded) {
    /** The system as it is. */
    public static final Variant PLAIN = new Variant(false, true, component -> false, false);

    /** One that folds nothing. */
    public Variant(boolean localised, boolean listEvents, Predicate<Component> forced, boolean containable) {
        this(localised, listEvents, forced, containable, false);
    }

    /** The level of a component that this variant makes a constant. */
    public Optional<BigDecimal> constant(Component component) {
        return folded
                        && Systems.behaviour(component) instanceof FixedLaw law
                        && law.getFailstart() == null
                        && Behaviours.isCertain(law)
                ? Optional.of(
                        Systems.nominal(law.getFailure()).signum() == 0 ? Systems.workingLevel(law) : BigDecimal.ZERO)
                : Optional.empty();
    }

    /**
     * All that the network depends on, besides the structure of the instance: equal shapes give equal networks.
     * Parameter values come in only through constants, and the events of a group that have a share of 0, and so no
     * node.
     */
    public List<Object> shapeIn(SystemInstance model) {
        List<CcfGroup> groups = Systems.declared(model, CcfGroup.class).stream()
                .filter(group -> !localised && group.getCause() instanceof Parametric)
                .toList();
        return List.of(
                localised,
                containable,
                listEvents && !groups.stream().allMatch(GroupNodes::isAlwaysListed),
                Systems.declared(model, Component.class).stream().filter(forced).toList(),
                groups.stream().map(GroupShares::possibleOrders).toList(),
                folded
                        ? Systems.declared(model, Component.class).stream()
                                .map(this::constant)
                                .toList()
                        : List.of());
    }
}
