package org.cofault.dsl.ide.services;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The libraries and lists that a file could import. */
final class ImportChoices {
    private static final String LIST = "component list";
    private static final int MOST_FOLDERS = 200;
    private static final int HEAD_BYTES = 4096;

    private ImportChoices() {}

    /** By path, each with its kind: those in and below the folder that has been typed, the nearest first. */
    static Map<String, String> of(Path importer, String typed) {
        Map<String, String> found = new LinkedHashMap<>();
        File home = importer.toAbsolutePath().resolveSibling(".").toFile();
        Deque<String> folders = new ArrayDeque<>(List.of(typed.substring(0, typed.lastIndexOf('/') + 1)));
        for (int opened = 0; opened < MOST_FOLDERS && !folders.isEmpty(); opened++) {
            String folder = folders.remove();
            File[] files =
                    Objects.requireNonNullElse(new File(home, folder).listFiles(file -> !file.isHidden()), new File[0]);
            Arrays.sort(files);
            for (File file : files) {
                String path = folder + file.getName();
                String name = file.getName().toLowerCase(Locale.ROOT);
                if (file.isDirectory()) {
                    folders.add(path + "/");
                } else if (name.endsWith(".csv")) {
                    found.put(path, LIST);
                } else if (name.endsWith(".mss")
                        && file.isFile()
                        && !Surroundings.identity(file.toPath()).equals(Surroundings.identity(importer))
                        && !isSystem(file)) {
                    found.put(path, "library");
                }
            }
        }
        found.put("patterns", "built-in library");
        return found;
    }

    /** The same for the file of a profile. */
    static Map<String, String> ofProfile(Path model, String typed) {
        Map<String, String> found = of(model, typed);
        found.values().removeIf(kind -> !kind.equals(LIST));
        found.replaceAll((path, kind) -> "CSV file");
        return found;
    }

    private static boolean isSystem(File file) {
        try (InputStream in = Files.newInputStream(file.toPath())) {
            return Token.split(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8)).stream()
                    .filter(Token::isWord)
                    .findFirst()
                    .filter(word -> word.is("system"))
                    .isPresent();
        } catch (IOException unreadable) {
            return false;
        }
    }
}
