package org.cofault.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual and the examples keep up with the language. */
class ReferenceTest {
    private static final Path ROOT = Path.of(System.getProperty("cofault.root"));

    @ParameterizedTest
    @ValueSource(strings = {"docs/language.md", "docs/repair.md", "docs/tutorial.md"})
    void theModelsInTheManualAreCleanAndTidy(String page) throws IOException {
        List<String> models = Pattern.compile("(?s)```mss\\R(.*?)```")
                .matcher(Files.readString(ROOT.resolve(page)))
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

    @Test
    void theTutorialStatesWhatItsModelsGive() throws IOException {
        String[] steps = Files.readString(ROOT.resolve("docs/tutorial.md")).split("```mss\\R");
        assertTrue(steps.length > 1);
        for (String step : List.of(steps).subList(1, steps.length)) {
            Matcher stated = Pattern.compile("probability\\s(?:rises to )?(\\d[\\d.e-]*\\d)")
                    .matcher(step);
            assertTrue(stated.find(), step);
            ModelDocument model = Analyses.model(step.substring(step.indexOf('\n'), step.indexOf("```")));
            Analyses.assertClose(
                    Double.parseDouble(stated.group(1)), Analyses.first(model, Measure.UNRELIABILITY), 1e-6);
        }
    }
}
