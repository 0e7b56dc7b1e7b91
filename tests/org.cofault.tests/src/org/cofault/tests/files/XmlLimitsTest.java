package org.cofault.tests.files;

import static org.cofault.tests.files.OpenPsaFiles.event;
import static org.cofault.tests.files.OpenPsaFiles.gate;
import static org.cofault.tests.files.OpenPsaFiles.unreliability;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Limits;
import org.cofault.model.io.ModelDocument;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs under the XML limits that Java 24 made the default, whatever the Java. */
class XmlLimitsTest {
    private static final Map<String, String> STRICT = Map.of(
            "jdk.xml.maxElementDepth", "100",
            "jdk.xml.entityExpansionLimit", "2500",
            "jdk.xml.entityReplacementLimit", "100000",
            "jdk.xml.maxGeneralEntitySizeLimit", "100000",
            "jdk.xml.totalEntitySizeLimit", "100000");

    private final Properties before = (Properties) System.getProperties().clone();
    private OpenPsaFiles files;

    @BeforeEach
    void tighten(@TempDir Path folder) {
        files = new OpenPsaFiles(folder);
        System.getProperties().putAll(STRICT);
    }

    @AfterEach
    void restore() {
        STRICT.keySet().forEach(key -> System.getProperties().compute(key, (name, strict) -> before.get(name)));
    }

    @Test
    void readsDeepTrees() throws IOException {
        int depth = Limits.NESTING - 10;
        String formula = "<or>@b".repeat(depth) + "@a" + "</or>".repeat(depth);
        assertReadInBothFormats(gate("G", formula) + event("a", "#0.1") + event("b", "#0"));
    }

    @Test
    void readsManyEscapedCharacters() throws IOException {
        assertReadInBothFormats(gate("G", "<label>" + "&amp;&lt;".repeat(60_000) + "</label>@a") + event("a", "#0.1"));
    }

    private void assertReadInBothFormats(String definitions) throws IOException {
        ModelDocument document = files.read(definitions);
        assertEquals(0.1, unreliability(document), 1e-15);
        for (String name : new String[] {"copy.xmi", "copy.xml"}) {
            Path copy = files.folder().resolve(name);
            ModelFiles.write(document.model(), copy);
            assertEquals(0.1, unreliability(ModelFiles.read(copy)), 1e-15);
        }
    }
}
