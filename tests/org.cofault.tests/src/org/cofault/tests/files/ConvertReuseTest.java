package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.exchange.ModelFiles;
import org.cofault.tests.cli.Run;
import org.cofault.tests.oracle.RandomPlants;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written of formulas, arrays, subsystems and imports gives the results of the model. */
class ConvertReuseTest {

    private static final String LIBRARY = """
        library L
        import "parts.csv"
        parameter life = 2 years
        type Valve fixed(failure = 1e-2)
        subsystem Train(part source, load = 1) {
          component run exponential(mttf = life / load)
          component valve : Valve
          block flow = supported(run by valve, source)
          top flow
        }
        """;

    private static final String PLANT = """
        system Plant
        import "lib/trains.mss"
        parameter n = 3 // of trains
        parameter q = 0.1
        parameter half = min(q) / 2
        component none[0] fixed(failure = 0.5)
        component grid fixed(failure = half * (n - -1) ^ -1)
        block train[i = 1 to n] : Train(source = tank, load = i)
        block spare = sum(none[*])
        block plant = series(grid, needs(n - 1 of train[*], spare, parallel(none[*])))
        top plant
        """;

    private static final Request REQUEST =
            Analyses.asking(Measure.UNRELIABILITY).withTimes(List.of(5000.0));

    @TempDir
    Path folder;

    private Path plant;

    @BeforeEach
    void writeThePlant() throws IOException {
        Files.createDirectories(folder.resolve("lib"));
        Files.createDirectories(folder.resolve("out"));
        Files.writeString(folder.resolve("lib/trains.mss"), LIBRARY);
        Files.writeString(folder.resolve("lib/parts.csv"), "name,mttf\ntank,9 years\n");
        plant = Files.writeString(folder.resolve("plant.mss"), PLANT);
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("cofault.seeds", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomPlantKeepsItsResults(long seed) throws IOException {
        Path written =
                Files.writeString(plant, "system S " + RandomPlants.of(seed).written());
        Request request = Analyses.asking(Measure.PROBABILITY, Measure.BIRNBAUM);
        assertSameResults(written, request, convert(written, "out/same.xmi"), request);
        Path flat = convert(written, "out/flat.mss", "--flat", "--set", "size=2", "--set", "q=0.03");
        assertFalse(Files.readString(flat).matches("(?s).*(subsystem|size|\\*]).*"), Files.readString(flat));
        assertSameResults(
                written,
                request.withParameter("size", BigDecimal.valueOf(2)).withParameter("q", new BigDecimal("0.03")),
                flat,
                request);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mss", "xmi", "dft", "xml"})
    void eachFormatKeepsTheResults(String extension) {
        assertSameResults(plant, REQUEST, convert(plant, "out/a." + extension), REQUEST);
        assertSameResults(
                plant,
                REQUEST.withParameter("n", BigDecimal.valueOf(4)).withParameter("life", BigDecimal.valueOf(4380)),
                convert(plant, "out/b." + extension, "--flat", "--set", "n=4", "--set", "life=6 months"),
                REQUEST);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mss", "xml"})
    void aDerivedParameterStaysDerived(String extension) {
        Request request = REQUEST.withParameter("q", new BigDecimal("0.7"));
        assertSameResults(plant, request, convert(plant, "out/a." + extension, "--flat"), request);
    }

    @Test
    void aFlatModelKeepsItsBounds() throws IOException {
        Files.writeString(
                plant,
                "system S subsystem U(m) { parameter p = m / 10 in [0, m / 5]"
                        + " component c fixed(failure = 1 - p) top c } block u : U(m = 2) top u");
        Result.Range range = Analyses.first(
                        ModelFiles.read(convert(plant, "flat.mss", "--flat")), Measure.UNRELIABILITY)
                .range()
                .orElseThrow();
        assertEquals(0.6, range.lower(), 1e-12);
        assertEquals(1, range.upper(), 1e-12);
    }

    @Test
    void negativeNumbersInAFlatFormulaKeepTheirPlace() throws IOException {
        Files.writeString(
                plant,
                "system S parameter k = 2 parameter n = -2 component c[-n]"
                        + " fixed(failure = (0 - 0.5) ^ k - (1 - 2) * n ^ k / 100) top c[1]");
        assertSameResults(plant, REQUEST, convert(plant, "flat.mss", "--flat"), REQUEST);
    }

    @Test
    void networksAndPicturesTakeSettings() throws IOException {
        String network = Files.readString(convert(plant, "a.xdsl", "--time", "10", "--set", "n=4"));
        assertTrue(network.contains("train[4].valve") && !network.contains("train[5]"), network);
        assertTrue(Files.readString(convert(plant, "a.svg", "--set", "n=4")).contains("train[4]"));
    }

    @Test
    void xmiGivesTheSameTextBack() throws IOException {
        String text = Files.readString(convert(plant, "tidy.mss"));
        assertEquals(
                text.replace("// of trains", "").replaceAll("\\s+", " "),
                Files.readString(convert(convert(plant, "out/a.xmi"), "back.mss"))
                        .replaceAll("\\s+", " "));
        String moved = Files.readString(convert(plant, "out/moved.mss"));
        assertEquals(text.replace("\"lib/", "\"../lib/"), moved);
    }

    @Test
    void xmiStandsAloneButDoesNotBecomeTextOfAnotherMeaning() throws IOException {
        Path xmi = convert(plant, "a.xmi");
        Path flat = convert(plant, "flat.mss", "--flat");
        Files.writeString(folder.resolve("lib/parts.csv"), "name,mttf\ntank,1 year\n");
        assertSameResults(flat, REQUEST, xmi, REQUEST);
        assertRefused(2, "differs", xmi, "back.mss");
    }

    @Test
    void xmiHoldsNoOtherRootsAndNoOtherUnits() throws IOException {
        Path xmi = convert(plant, "a.xmi");
        String text = Files.readString(xmi);
        for (String changed : List.of(
                text.replace("value=\"8760\"", "value=\"8766\""),
                text.replace("</xmi:XMI>", "<mss:Library name=\"extra\"/></xmi:XMI>"))) {
            assertRefused(1, "exactly one SystemModel", Files.writeString(xmi, changed), "b.xmi");
        }
    }

    @Test
    void faultySettingsWriteNothing() {
        assertRefused(2, "--flat", plant, "a.mss", "--set", "n=2");
        assertRefused(2, "one case", plant, "a.dft", "--set", "n=2,3");
        assertRefused(2, "Did you mean 'life'", plant, "a.dft", "--set", "live=2");
        assertRefused(2, "is a rate", plant, "a.dft", "--set", "life=2 FIT");
        assertRefused(1, "whole number", plant, "a.dft", "--set", "n=2.5");
        assertRefused(1, "library", folder.resolve("lib/trains.mss"), "a.mss", "--flat");
    }

    private Path convert(Path source, String target, String... options) {
        Run run = run(source, target, options);
        assertEquals(0, run.exit(), run.err());
        return folder.resolve(target);
    }

    private void assertRefused(int exit, String words, Path source, String target, String... options) {
        Run run = run(source, target, options);
        assertEquals(exit, run.exit(), run.err());
        assertTrue(run.err().contains(words), run.err());
        assertFalse(Files.exists(folder.resolve(target)));
    }

    private Run run(Path source, String target, String... options) {
        return Run.of(Stream.concat(Stream.of("convert", source, "-o", folder.resolve(target)), Stream.of(options))
                .toArray());
    }

    private static void assertSameResults(Path model, Request request, Path converted, Request its) {
        Map<Object, Double> expected = values(model, request);
        Map<Object, Double> actual = values(converted, its);
        assertEquals(expected.keySet(), actual.keySet());
        expected.forEach((key, value) -> assertEquals(value, actual.get(key), 1e-12, key::toString));
    }

    private static Map<Object, Double> values(Path model, Request request) {
        return Analyses.analyse(ModelFiles.read(model), request).all().stream()
                .collect(Collectors.toMap(
                        result -> List.of(
                                result.measure(),
                                result.subject().name(),
                                result.level(),
                                result.demand().map(BigDecimal::doubleValue)),
                        result -> result.value().orElseThrow()));
    }
}
