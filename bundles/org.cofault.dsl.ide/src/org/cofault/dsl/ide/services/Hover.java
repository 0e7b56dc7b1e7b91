package org.cofault.dsl.ide.services;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What to show about a name. All of it is plain text.
 *
 * @param name of the declaration; for a state, that of its owner
 * @param title the kind and the name, such as "component Pump"
 * @param description the user's, or empty
 * @param details the lines of its definition: states, law or structure
 */
public record Hover(String name, String title, String description, List<String> details, Region region) {
    /** The title, the description and the details, each on a line. */
    public String text() {
        return Stream.concat(Stream.of(title, description), details.stream())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
