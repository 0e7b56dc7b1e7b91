package org.cofault.transform.tobn;

import java.util.Set;

/**
 * Which like roots of a chain are counted instead of told apart.
 *
 * @param apart the names of the parts that are told apart in any case
 */
public record Pooling(boolean counts, Set<String> apart) {}
