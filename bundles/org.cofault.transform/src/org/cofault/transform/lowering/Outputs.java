package org.cofault.transform.lowering;

import java.util.Set;

/**
 * How dynamic modules meet the static network.
 *
 * @param joint one variable for the outputs of each module; otherwise each element is a variable that the caller draws
 * @param named the parts and events that must be outputs even if no static function uses them
 */
public record Outputs(boolean joint, Set<String> named) {}
