package org.cofault.dsl.ide.services;

import java.util.List;

/**
 * A proposal.
 *
 * @param replaced the text that gives way to it
 * @param text what to insert; further lines are indented as if the first were not
 * @param placeholders the parts of that text for the user to fill in, counted from its start
 */
public record Completion(
        Kind kind, String label, String detail, Region replaced, String text, List<Region> placeholders) {
    /** What is proposed. */
    public enum Kind {
        NAME,
        FILE,
        KEYWORD,
        TEMPLATE
    }
}
