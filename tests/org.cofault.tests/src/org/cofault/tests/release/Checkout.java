package org.cofault.tests.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of the checkout under test. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("cofault.root"));
    static final Path RELEASED = ROOT.resolve("tests/released");

    private Checkout() {}

    static List<Path> bundles() {
        return files(ROOT.resolve("bundles"), 1, "").stream()
                .filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                .toList();
    }

    /** The Java files of the product that are not generated. */
    static Stream<Path> sources() {
        return bundles().stream().flatMap(bundle -> files(bundle.resolve("src"), Integer.MAX_VALUE, ".java").stream());
    }

    /** What lies at most so deep below the folder and has the ending. A missing folder holds nothing. */
    static List<Path> files(Path folder, int depth, String ending) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, depth)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
