package org.cofault.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.junit.jupiter.api.Test;

/** The manual and the examples keep up with the language. */
class ReferenceTest {
    private static final Path ROOT = Path.of(System.getProperty("cofault.root"));

    @Test
    void theModelsInTheReferenceAreCleanAndTidy() throws IOException {
        List<String> models = Pattern.compile("(?s)```mss\\R(.*?)```")
                .matcher(Files.readString(ROOT.resolve("docs/language.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertFalse(models.isEmpty());
        for (String text : models) {
            ModelDocument document = ModelFiles.parse("language.md", text);
            assertEquals(List.of(), document.problems());
            assertEquals(text, ModelFiles.toText(document.model()));
        }
    }

    @Test
    void theExamplesAreCleanAndTidy() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            List<Path> examples =
                    files.filter(file -> file.toString().endsWith(".mss")).toList();
            assertFalse(examples.isEmpty());
            for (Path example : examples) {
                ModelDocument document = ModelFiles.read(example);
                assertEquals(List.of(), document.problems());
                assertEquals(Files.readString(example), ModelFiles.toText(document.model()));
            }
        }
    }
}
