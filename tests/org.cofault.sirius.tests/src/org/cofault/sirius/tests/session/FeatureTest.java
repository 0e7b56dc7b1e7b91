package org.cofault.sirius.tests.session;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FeatureTest {
    /** The product is asked, since this bundle brings Sirius into its own workbench whatever the feature does. */
    @Test
    void installingItBringsSirius() throws IOException {
        Path plugins =
                Path.of(System.getProperty("cofault.root"), "releng/org.cofault.product/target/workbench/plugins");
        assumeTrue(Files.isDirectory(plugins), "Only Maven builds the product");
        try (Stream<Path> files = Files.list(plugins)) {
            List<String> names = files.map(file -> file.getFileName().toString().replaceFirst("_.*", ""))
                    .toList();
            for (String part : List.of("diagram.ui", "table.ui", "common.acceleo.aql")) {
                assertTrue(names.contains("org.eclipse.sirius." + part), part);
            }
        }
    }
}
