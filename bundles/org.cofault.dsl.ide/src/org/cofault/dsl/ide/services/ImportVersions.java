package org.cofault.dsl.ide.services;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The files that a text imports, directly or not, with the version that each had. Missing ones count too. */
public final class ImportVersions {
    private final Surroundings surroundings;
    private final Map<Path, List<?>> versions = new ConcurrentHashMap<>();

    ImportVersions(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    public Set<Path> files() {
        return Set.copyOf(versions.keySet());
    }

    /** Whether the text should be checked again. */
    public boolean haveChanged() {
        return versions.entrySet().stream()
                .anyMatch(read -> !read.getValue().equals(version(read.getKey(), surroundings.unsaved(read.getKey()))));
    }

    /** Notes that the file is about to be read, and gives its unsaved text. */
    Optional<String> reading(Path file) {
        Optional<String> unsaved = surroundings.unsaved(file);
        versions.putIfAbsent(file.toAbsolutePath().normalize(), version(file, unsaved));
        return unsaved;
    }

    private static List<?> version(Path file, Optional<String> unsaved) {
        return unsaved.isPresent() ? List.of(unsaved.get()) : saved(file);
    }

    /** A value that changes when the file does, also by coming or going. */
    public static List<?> saved(Path file) {
        try {
            return List.of(Files.getLastModifiedTime(file), Files.size(file));
        } catch (IOException missing) {
            return List.of();
        }
    }
}
