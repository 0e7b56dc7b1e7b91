package org.cofault.tests.files;

import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.exchange.ModelFiles;
import org.cofault.tests.cli.Run;
import org.cofault.tests.oracle.RandomModels;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkExportTest {
    private static final String PUMP = "component pump exponential(rate = 0.001)\ntop pump\n";

    @TempDir
    Path folder;

    @Test
    void randomModelsKeepTheirMarginals() throws Exception {
        for (int seed = 0; seed < 40; seed++) {
            assertSameMarginals(model(RandomModels.declarations(seed, seed % 2 == 0)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bridge", "diagnosis"})
    void examplesKeepTheirMarginals(String name) throws Exception {
        assertSameMarginals(Analyses.examplePath(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"and(", "or(", "vote(4 of ", "sum("})
    void wideOperationsBecomeChainsOfSmallTables(String opening) throws Exception {
        NetworkFile network = assertSameMarginals(model(repeated(12, "component c# fixed(failure = 0.1#)\n", "")
                + (opening.equals("sum(") ? "block" : "gate") + " t = " + opening + repeated(12, "c#", ", ")
                + ")\ntop t"));
        assertTrue(network.largestTable() <= 12 * 2 * 13);
    }

    @Test
    void constantsAndRepeatedInputsAreExported() throws Exception {
        NetworkFile network = assertSameMarginals(model("""
                component a fixed(failure = 0.25)
                component sure { state on level 2 probability 1 }
                block t = sum(a, sure, a)
                top t"""));
        assertEquals(List.of("on", "impossible"), network.states("sure"));
        assertEquals(List.of("level_2", "level_4"), network.states("t"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"n.xmlbif", "n.XDSL"})
    void namesAreSafeAndTextStaysText(String name) throws Exception {
        Path model = model("""
                component `a b` "</x> & \\"]]>" fixed(failure = 0.1)
                component a_b { state `sehr übel` level 0 probability 0.2 state `1` level 1.5 probability rest }
                component `A<B` fixed(failure = 0.3)
                component `泵` fixed(failure = 0.4)
                gate t = or(`a b`, a_b, `A<B`, `泵`)
                top t""");
        assertEquals(0, Run.of("convert", model, "-o", folder.resolve(name)).exit());
        NetworkFile network = new NetworkFile(folder.resolve(name));
        assertEquals("a_b", network.id("a_b"));
        assertEquals(List.of("sehr_ubel", "n_1"), network.states("a_b"));
        assertEquals(List.of("failed", "working"), network.states("A<B"));
        assertEquals(List.of("occurred", "not_occurred"), network.states("t"));
        assertEquals(0.9 * 0.8 * 0.7 * 0.6, network.marginal("t")[1], 1e-15);
        assertTrue(network.text().contains("</x> & \"]]>"));
    }

    @Test
    void aPropertyHoldsOneEqualsSign() throws IOException {
        Path model = model("component `k=2` \"MTTF = 5 h\" fixed(failure = 0.1)\ntop `k=2`");
        Path output = folder.resolve("n.xmlbif");
        assertEquals(0, Run.of("convert", model, "-o", output).exit());
        List<String> properties = Files.readAllLines(output).stream()
                .filter(line -> line.contains("<PROPERTY>"))
                .toList();
        assertTrue(properties.stream().anyMatch(line -> line.contains("MTTF \uFF1D 5 h")), properties::toString);
        properties.forEach(line -> assertEquals(2, line.split("=").length, line));
    }

    @Test
    void theTimeIsTheModelsLastUnlessGiven() throws Exception {
        Path model = model("parameter r = 0.001 in [0.0005, 0.002]\n" + PUMP.replace("0.001", "r")
                + "analysis { time 2000, 500 }");
        Path output = folder.resolve("n.xdsl");
        String note = Run.of("convert", model, "-o", output).err();
        assertTrue(note.contains("at time 2000, the last") && note.contains("nominal"), note);
        assertEquals(Math.exp(-2), new NetworkFile(output).marginal("pump")[1], 1e-15);
        assertTrue(Run.of("convert", model, "-o", output, "--time", 100).err().contains("at time 100."));
        assertEquals(Math.exp(-0.1), new NetworkFile(output).marginal("pump")[1], 1e-15);
    }

    @Test
    void aMissingOrBadTimeIsAFaultyCall() throws IOException {
        Path model = model(PUMP);
        assertRefused(2, "Give a time", model);
        assertRefused(2, "one time", model, "--time=1,5");
        assertRefused(2, "0 or more", model, "--time=-1");
        assertRefused(2, "not a number", model, "--time=soon");
        assertEquals(
                2,
                Run.of("convert", model, "-o", folder.resolve("m.xmi"), "--time", 1)
                        .exit());
    }

    @Test
    void dynamicModelsAreRefused() throws IOException {
        Path model = model(repeated(2, "component c# exponential(rate = 1)\n", "") + "gate t = pand(c0, c1)\ntop t");
        assertRefused(3, "the order of failures matters", model, "--time=1");
    }

    @Test
    void tablesPastTheLimitAreRefused() throws IOException {
        String components = IntStream.range(0, 30)
                .mapToObj(i -> "component c" + i + " fixed(failure = 0.1) level " + (1L << i) + "\n")
                .collect(Collectors.joining());
        assertRefused(
                3,
                "'t' cannot be exported",
                model(components + "block t = sum(" + repeated(30, "c#", ", ") + ")\ntop t"));
    }

    @Test
    void aNetworkIsNotReadAndDoesNotReplaceItsModel() throws IOException {
        Path model = model(PUMP);
        Path link = Files.createLink(folder.resolve("link.xdsl"), model);
        assertEquals(2, Run.of("convert", model, "-o", link, "--time", 1).exit());
        assertTrue(Files.readString(link).endsWith(PUMP));
        assertTrue(Run.of("analyse", link).err().contains("not read back"));
    }

    private void assertRefused(int exit, String message, Path model, String... options) {
        Path output = folder.resolve("refused.xmlbif");
        Run run = Run.of(Stream.concat(Stream.of("convert", model, "-o", output), Stream.of(options))
                .toArray());
        assertEquals(exit, run.exit(), run.err());
        assertTrue(run.err().contains(message), run.err());
        assertFalse(Files.exists(output));
    }

    /** Either side may list levels that cannot occur, so only those that can are compared, in ascending order. */
    private NetworkFile assertSameMarginals(Path model) throws Exception {
        Map<String, List<Result>> expected = Analyses.analyse(
                        ModelFiles.read(model),
                        Analyses.asking(Measure.PROBABILITY).withTimes(List.of(100.0)))
                .of(Measure.PROBABILITY)
                .stream()
                .collect(Collectors.groupingBy(result -> result.subject().name()));
        assertFalse(expected.isEmpty());
        NetworkFile network = null;
        for (Path output : List.of(folder.resolve("n.xmlbif"), folder.resolve("n.xdsl"))) {
            Run run = Run.of("convert", model, "-o", output, "--time", 100);
            assertEquals(0, run.exit(), run.err());
            network = new NetworkFile(output);
            for (Map.Entry<String, List<Result>> part : expected.entrySet()) {
                assertArrayEquals(
                        part.getValue().stream()
                                .mapToDouble(result -> result.value().orElseThrow())
                                .filter(value -> value > 0)
                                .toArray(),
                        Arrays.stream(network.marginal(part.getKey()))
                                .filter(value -> value > 0)
                                .toArray(),
                        1e-11,
                        part.getKey() + " in " + Files.readString(model));
            }
        }
        return network;
    }

    private Path model(String declarations) throws IOException {
        return Files.writeString(folder.resolve("m.mss"), "system S\n" + declarations);
    }
}
