package org.cofault.dsl.ide.services;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of a request to rename.
 *
 * @param edits of the text itself
 * @param elsewhere what must change with it in other files
 * @param refusal why it cannot be done, in which case there are no edits
 */
public record Renaming(List<Edit> edits, List<FileEdits> elsewhere, Optional<String> refusal) {
    /** The edits of a file that has this text. */
    public record FileEdits(String file, String text, List<Edit> edits) {}

    static Renaming refused(String reason) {
        return new Renaming(List.of(), List.of(), Optional.of(reason));
    }
}
