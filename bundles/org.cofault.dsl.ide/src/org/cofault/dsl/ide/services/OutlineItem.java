package org.cofault.dsl.ide.services;

import java.util.List;

/**
 * A declaration, an argument of a subsystem, or a state.
 *
 * @param kind the keyword that starts it, such as "component"
 * @param detail its description, or empty
 * @param region all of its text
 */
public record OutlineItem(
        String name, String kind, String detail, Region region, Region nameRegion, List<OutlineItem> children) {}
