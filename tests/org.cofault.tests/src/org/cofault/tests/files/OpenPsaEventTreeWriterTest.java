package org.cofault.tests.files;

import static org.cofault.tests.files.OpenPsaTrees.assertValues;
import static org.cofault.tests.files.OpenPsaTrees.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cofault.analysis.Measure;
import org.cofault.exchange.Conversions;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.Literal;
import org.cofault.model.query.Systems;
import org.cofault.tests.support.Analyses;
import org.cofault.tests.support.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenPsaEventTreeWriterTest {
    private static final String PUMPS = """
            component pump { state full level 2 probability 0.7 state half level 1 probability 0.2
                             state off level 0 probability rest }
            component valve fixed(failure = 0.1)
            """;

    @TempDir
    private Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void roundTripKeepsFrequenciesAndConsequences(int seed) throws IOException {
        String text = BinaryEventTrees.declarations(seed, false);
        ModelDocument original = Analyses.model(text);
        ModelDocument read = ModelFiles.read(written(original, "out.xml"));
        assertTrue(read.isSound(), read.problems()::toString);
        for (ModelDocument copy : List.of(
                read, ModelFiles.read(written(read, "again.xml")), ModelFiles.read(written(read, "again.mss")))) {
            for (Measure measure : List.of(Measure.FREQUENCY, Measure.EXPECTED_CONSEQUENCE)) {
                assertValues(values(original, measure), values(copy, measure), text);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void scramAgrees(int seed) throws IOException, InterruptedException {
        String program = Programs.require("scram");
        String text = BinaryEventTrees.declarations(seed, true);
        ModelDocument document = Analyses.model(text);
        List<String> command =
                new ArrayList<>(List.of(program, written(document, "out.xml").toString()));
        command.addAll(List.of(
                ("--bdd --probability 1 --ccf 1 --limit-order 1 --mission-time " + OpenPsaFiles.TIME).split(" ")));
        Process scram = new ProcessBuilder(command).redirectErrorStream(true).start();
        String report = new String(scram.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, scram.waitFor(), report);
        Map<String, Double> expected = new HashMap<>(values(document, Measure.FREQUENCY));
        expected.keySet().removeAll(Set.of("safe", "damage"));
        Matcher row = Pattern.compile("<(initiating-event|sequence) name=\"(\\w+)\" (?:sequences|value)=\"([^\"]+)\"")
                .matcher(report);
        String initiator = "";
        while (row.find()) {
            if (row.group(1).equals("sequence")) {
                double value = expected.remove(initiator + "." + row.group(2));
                assertEquals(value, Double.parseDouble(row.group(3)), 1e-5 * value + 1e-15, row.group() + text);
            } else {
                initiator = row.group(2);
            }
        }
        assertEquals(Map.of(), expected, report);
    }

    @Test
    void keepsTheFrequencyAndOddNames() throws IOException {
        ModelDocument document = Analyses.model(
                PUMPS + "initiator leak rate 0.5 { fork valve { works: end `a b` in `<ok>` fails: end a_b } }");
        ModelDocument read = ModelFiles.read(written(document, "out.xml"));
        assertValues(Map.of("leak.a_b_2", 0.45, "leak.a_b", 0.05, "<ok>", 0.45), values(read, Measure.FREQUENCY), "");
        assertEquals(List.of(), read.problems());
        assertEquals(
                new BigDecimal("0.5"),
                ((Literal) Systems.declared(read.model(), Initiator.class)
                                .get(0)
                                .getFrequency())
                        .getValue());
    }

    @Test
    void refusesAForkOnLevelsByName() {
        ModelDocument document =
                Analyses.model(PUMPS + "initiator leak { fork pump { from 2: end a below 2: end b } }");
        String message = assertThrows(IOException.class, () -> written(document, "out.xml"))
                .getMessage();
        assertTrue(message.contains("initiator 'leak' forks on the levels of 'pump'"), message);
    }

    @Test
    void otherFormatsRefuseAModelWithoutATopByName() {
        ModelDocument document = Analyses.model("initiator leak { end a }");
        for (Executable export : List.<Executable>of(
                () -> written(document, "out.dft"),
                () -> Conversions.exportNetwork(document, folder.resolve("out.xdsl"), OptionalDouble.empty()))) {
            assertTrue(
                    assertThrows(IOException.class, export).getMessage().contains("initiator 'leak' is an event tree"));
        }
    }

    private Path written(ModelDocument document, String name) throws IOException {
        ModelFiles.write(document.model(), folder.resolve(name));
        return folder.resolve(name);
    }
}
