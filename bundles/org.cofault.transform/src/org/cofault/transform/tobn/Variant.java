package org.cofault.transform.tobn;

import java.util.function.Predicate;
import org.cofault.model.mss.Component;

/**
 * Which network to derive from a system.
 *
 * @param localised leaves out every common cause
 * @param listEvents gives a group one node for each event, as long as that is feasible
 * @param forced the components that must be forceable to level 0 and to their best level
 * @param containable lets the propagation of each component be switched off by probabilities alone
 */
public record Variant(boolean localised, boolean listEvents, Predicate<Component> forced, boolean containable) {
    /** The system as it is. */
    public static final Variant PLAIN = new Variant(false, true, component -> false, false);
}
