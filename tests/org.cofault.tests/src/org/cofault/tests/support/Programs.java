package org.cofault.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The other programs that some tests run. */
public final class Programs {
    private Programs() {}

    /** The path of a program with one of these names. Without one the test is skipped, or fails if CI is set. */
    public static String require(String... names) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String missing = names[0] + " is not installed";
        assertTrue(found.isPresent() || System.getenv("CI") == null, missing + ", and CI may skip no test");
        assumeTrue(found.isPresent(), missing);
        return found.orElseThrow().toString();
    }
}
