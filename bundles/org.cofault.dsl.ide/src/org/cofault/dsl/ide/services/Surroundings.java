package org.cofault.dsl.ide.services;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;

/**
 * What an editor knows of other files.
 *
 * @param models the files that may import a library
 * @param unsaved the texts that count in place of their files
 */
public record Surroundings(Supplier<List<Path>> models, Supplier<Map<Path, String>> unsaved) {
    /** Imports are read as they are saved, and nothing is known of a library's users. */
    public static final Surroundings NONE = new Surroundings(List::of, Map::of);

    /** The same for all paths that lead to one file. */
    public static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** A text that has no file may have a name that is no path. */
    static Path pathOf(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException noFile) {
            return Path.of("model.mss");
        }
    }

    Optional<String> unsaved(Path file) {
        Path wanted = identity(file);
        return unsaved.get().entrySet().stream()
                .filter(text -> identity(text.getKey()).equals(wanted))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Empty for a file that cannot be read as text. */
    Optional<String> text(Path file) {
        try {
            Optional<String> edited = unsaved(file);
            return edited.isPresent()
                    ? edited
                    : Optional.of(TextFiles.decode(TextFiles.readBytes(file)).text());
        } catch (UnreadableFileException noModel) {
            return Optional.empty();
        }
    }

    /** As they would be with these texts. */
    Surroundings with(Map<Path, String> texts) {
        Map<Path, String> all = new HashMap<>();
        unsaved.get().forEach((file, text) -> all.put(identity(file), text));
        texts.forEach((file, text) -> all.put(identity(file), text));
        return new Surroundings(models, () -> all);
    }
}
