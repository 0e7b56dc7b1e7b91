package org.cofault.tests.files;

import static org.cofault.tests.files.OpenPsaFiles.unreliability;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.tests.support.Analyses;
import org.cofault.tests.support.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OpenPsaWriterTest {
    private static final String ODD_NAMES = """
            component `a b` "<1> & \\"2\\"" fixed(failure = 0.1)
            component a_b fixed(failure = 0.2)
            component A_B fixed(failure = 0.25)
            component `1.x--y-` fixed(failure = 0.3)
            component `Kühler` fixed(failure = 0.4)
            gate `top` = vote(3 of `a b`, a_b, A_B, `1.x--y-`, `Kühler`, a_b)
            top `top`
            """;

    @TempDir
    private Path folder;

    static Stream<String> models() {
        return Stream.concat(
                Stream.of(
                        ODD_NAMES,
                        "component A exponential(rate = 0.01) top A",
                        ModelFiles.toText(
                                        ModelFiles.read(OpenPsaFiles.example()).model())
                                .replaceFirst("system .*", "")),
                IntStream.range(0, 60).mapToObj(BinaryModels::declarations));
    }

    /** In two models, two inputs of a vote simplify to the same gate, which SCRAM 0.16 miscounts. */
    static Stream<String> modelsForScram() {
        List<String> miscounted = List.of(BinaryModels.declarations(32), BinaryModels.declarations(36));
        return models().filter(model -> !miscounted.contains(model));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("models")
    void roundTripKeepsTheProbability(String declarations) throws IOException {
        ModelDocument document = Analyses.model(declarations);
        assertEquals(unreliability(document), unreliability(ModelFiles.read(written(document))), 1e-13, declarations);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("modelsForScram")
    void scramAgrees(String declarations) throws IOException, InterruptedException {
        String program = Programs.require("scram");
        ModelDocument document = Analyses.model(declarations);
        List<String> command = new ArrayList<>(List.of("--bdd --probability 1 --ccf 1 --limit-order 1".split(" ")));
        command.add(0, program);
        command.addAll(List.of(
                "--mission-time",
                Double.toString(OpenPsaFiles.TIME),
                written(document).toString()));
        Process scram = new ProcessBuilder(command).redirectErrorStream(true).start();
        String report = new String(scram.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, scram.waitFor(), report);
        Matcher probability = Pattern.compile("<sum-of-products [^>]*probability=\"([^\"]+)\"")
                .matcher(report);
        assertTrue(probability.find(), report);
        double expected = unreliability(document);
        assertEquals(expected, Double.parseDouble(probability.group(1)), 1e-5 * expected, declarations);
    }

    @Test
    void keepsAForbiddenNameAsALabel() throws IOException {
        SystemModel model = ModelFiles.read(written(Analyses.model(ODD_NAMES))).model();
        assertEquals(
                Set.of("a_b_2=a b: <1> & \"2\"", "a_b=null", "A_B=null", "_1_x-_y_=1.x--y-", "Kühler=null"),
                Systems.declared(model, Component.class).stream()
                        .map(component -> component.getName() + "=" + component.getDescription())
                        .collect(Collectors.toSet()));
    }

    @Test
    void namesAllThatStandsInTheWay() {
        assertObstacles(
                """
                parameter r = 0.2 in [0.1, 0.3]
                component A fixed(failure = r)
                component B lognormal(mu = 1, sigma = 1)
                component C { state x level 2 probability 0.5 state y level 1 probability 0.3
                    state z level 0 probability rest }
                component D repairable(rate = 1, repair = 2)
                component E repairable(rate = 1, repair = 2)
                ccf g of D, E : beta(0.1)
                block S = sum(A, B, C, D, E)
                top S
                """,
                "'r' is imprecise",
                "'B' has a lognormal",
                "'C' has other states",
                "'D' is repaired",
                "'S' is the top");
        assertObstacles("""
                component A exponential(rate = 1)
                component B exponential(rate = 1)
                component C exponential(rate = 1)
                gate Unused = coldspare(A, B)
                gate G = pand(B, C)
                dependency d : A fails C
                top G
                """, "'Unused' uses 'coldspare'", "'G' uses 'pand'", "'d' has no Open-PSA form");
    }

    private void assertObstacles(String declarations, String... facts) {
        String message = assertThrows(IOException.class, () -> written(Analyses.model(declarations)))
                .getMessage();
        for (String fact : facts) {
            assertTrue(message.contains(fact), message);
        }
        assertFalse(Files.exists(folder.resolve("written.xml")));
    }

    private Path written(ModelDocument document) throws IOException {
        Path file = folder.resolve("written.xml");
        ModelFiles.write(document.model(), file);
        return file;
    }
}
