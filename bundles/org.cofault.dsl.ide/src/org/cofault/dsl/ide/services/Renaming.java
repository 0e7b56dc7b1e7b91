package org.cofault.dsl.ide.services;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of a request to rename.
 *
 * @param refusal why it cannot be done, in which case there are no edits
 */
public record Renaming(List<Edit> edits, Optional<String> refusal) {
    static Renaming refused(String reason) {
        return new Renaming(List.of(), Optional.of(reason));
    }
}
