package org.cofault.tests.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that was released is gone. docs/building.md says how to renew the baseline at a release. */
class SurfaceTest {
    private static Surface released;
    private static Surface current;

    @BeforeAll
    static void describe(@TempDir Path scratch) throws IOException, ClassNotFoundException {
        current = Surface.current(scratch);
        Path target = Files.createDirectories(Checkout.ROOT.resolve("tests/org.cofault.tests/target"));
        Files.writeString(target.resolve("surface.txt"), String.join("\n", current.facts()) + "\n");
        released = Surface.of(Files.readAllLines(Checkout.ROOT.resolve("tests/released-surface.txt")));
    }

    @Test
    void allThatWasReleasedIsStillThere() {
        List<String> breaks = released.breaksIn(current);
        assertTrue(breaks.isEmpty(), () -> "Programs written for the release break:\n" + String.join("\n", breaks));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bundle org.cofault.exchange: exports org.cofault.exchange",
                "org.cofault.analysis.Request: static org.cofault.analysis.Request defaults()",
                "org.cofault.model.mss.Component: java.lang.String getName()",
                "metamodel: has the namespace urn:cofault:mss:1",
                "cofault analyze: --ignore-ccf is a switch",
                "cofault analyse: --measures accepts ccf-gain",
                "cofault analyse: exits with 3 for a model past a limit",
                "cofault validate: exits with 70 for a fault in Cofault",
                "problem cycle: is reported",
                "problem no-time: is reported",
                "csv: has the column upper",
                "json: has the field .models[].summaries[].largest",
                "json: has the field .models[].problems[].code"
            })
    void eachKindOfLossIsFound(String lost) {
        Surface poorer = Surface.of(
                current.facts().stream().filter(fact -> !fact.equals(lost)).toList());
        assertTrue(released.breaksIn(poorer).contains("gone: " + lost));
    }

    @Test
    void changedSignaturesAndNewDutiesAreFound() {
        assertEquals(
                List.of(
                        "gone: T: double mean()",
                        "gone: T: void close()",
                        "gone: T: void take(java.util.List<java.lang.String>)",
                        "new: T: open() must be implemented",
                        "new: T: take(java.util.List<java.lang.Integer>) must be implemented"),
                surface(Before.class).breaksIn(surface(Broken.class)));
    }

    @Test
    void additionsAndMovesToASupertypeAreAllowed() {
        assertEquals(List.of(), surface(Before.class).breaksIn(surface(Grown.class)));
    }

    @Test
    void aCodeThatIsOnlyDeclaredOrDocumentedIsGone() {
        String constants = "String KEPT = \"kept\"; String DEAD = \"dead\";";
        String docs = "| Code | Cause |\n|---|---|\n| `late` | x |\n| `lost` | x |\n";
        assertEquals(
                List.of("problem kept: is reported", "problem late: is reported"),
                CodeFacts.of(constants, Stream.of("warn(Codes.KEPT); note(\"late\");"), Stream.of(docs)).stream()
                        .filter(fact -> fact.endsWith("reported"))
                        .toList());
    }

    /** As if all the types below were versions of one. */
    private static Surface surface(Class<?> type) {
        return Surface.of(JavaFacts.of(type).stream()
                .map(fact -> fact.replace(type.getName(), "T"))
                .toList());
    }

    public interface Before {
        double mean();

        void close();

        void take(List<String> names);
    }

    public interface Broken {
        float mean();

        void close() throws IOException;

        void take(List<Integer> names);

        void open();
    }

    public interface Grown extends Before {
        @Override
        default void close() {}

        default void open() {}
    }
}
