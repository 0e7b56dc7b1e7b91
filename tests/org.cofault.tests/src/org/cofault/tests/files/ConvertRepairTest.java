package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.exchange.Conversions;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.query.IncludedFiles;
import org.cofault.tests.support.Analyses;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format keeps the constructs of repair, or refuses them by name. */
class ConvertRepairTest {
    private static final Request REQUEST = Analyses.asking(Measure.UNRELIABILITY, Measure.FAILURE_FREQUENCY);
    private static final String SUPPLY =
            "component g[2] fixed(failure = 0.1) level 50 block s = sum(g[*]) top s analysis { demand load }";

    @TempDir
    Path folder;

    static Stream<Path> models() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("cofault.root"), "tests/repair"))) {
            return files.filter(file -> file.toString().endsWith(".mss")).sorted().toList().stream();
        }
    }

    private static Path model(String name) {
        return Path.of(System.getProperty("cofault.root"), "tests/repair", name + ".mss");
    }

    private ModelDocument convert(ModelDocument document, String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        ModelFiles.write(document.model(), file);
        ModelDocument read = ModelFiles.read(file);
        assertTrue(read.isSound(), read.problems() + Files.readString(file));
        return read;
    }

    private static void assertSameResults(ModelDocument one, ModelDocument other, Request request) {
        List<Result> expected = Analyses.analyse(one, request).all();
        List<Result> actual = Analyses.analyse(other, request).all();
        assertEquals(expected.size(), actual.size());
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(expected.get(i).time(), actual.get(i).time());
            assertEquals(
                    expected.get(i).value().isPresent(), actual.get(i).value().isPresent());
            if (expected.get(i).value().isPresent()) {
                Analyses.assertClose(expected.get(i).value().getAsDouble(), actual.get(i));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void textAndXmiKeepTheModel(Path file) throws IOException {
        ModelDocument document = ModelFiles.read(file);
        assertEquals(
                Files.readString(file).replace("\r", ""),
                ModelFiles.toText(document.model()).replace("\r", ""));
        ModelDocument back = convert(convert(document, "a.xmi"), "a.mss");
        assertTrue(EcoreUtil.equals(document.model(), back.model()), Files.readString(folder.resolve("a.mss")));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aFlatModelKeepsTheConstructsAndTheResults(Path file) throws IOException {
        ModelDocument document = ModelFiles.read(file);
        ModelDocument flat = convert(Conversions.flatten(document, Map.of()), "flat.mss");
        for (String word : List.of("crew ", "failstart", "recurring", "split rate", "profile(", ", inf\n")) {
            assertEquals(
                    Files.readString(file).replace("\r", "").contains(word),
                    Files.readString(folder.resolve("flat.mss")).contains(word),
                    word);
        }
        assertSameResults(document, flat, REQUEST);
    }

    @Test
    void aParameterNamedInfIsNoLongRun() throws IOException {
        Results results = Analyses.analyse(ModelFiles.read(model("words")), Analyses.asking(Measure.UNRELIABILITY));
        assertEquals(List.of(500.0, 1000.0), results.times());
        Files.writeString(folder.resolve("l.mss"), "library L parameter inf = 5");
        Path importing = Files.writeString(
                folder.resolve("m.mss"),
                "system S import \"l.mss\" component c exponential(rate = 1) top c analysis { time inf }");
        assertEquals(
                Codes.HIDDEN_UNIT, ModelFiles.read(importing).problems().get(0).code());
    }

    @Test
    void aProfileFollowsItsFile() throws IOException {
        Path levels = Files.writeString(
                Files.createDirectory(folder.resolve("lib")).resolve("load.csv"), "load\n100\n50\n50\n50\n");
        Files.writeString(folder.resolve("lib/l.mss"), "library L type Load profile(\"load.csv\")");
        double expected = 0.25 * 0.19 + 0.75 * 0.01;
        Path file = folder.resolve("m.mss");
        for (String load :
                List.of("import \"lib/l.mss\" component load : Load ", "component load profile(\"lib/load.csv\") ")) {
            ModelDocument document = ModelFiles.read(Files.writeString(file, "system S " + load + SUPPLY));
            assertTrue(IncludedFiles.of(document.model()).containsKey(levels));
            for (ModelDocument same : List.of(
                    document,
                    convert(document, "out/a.mss"),
                    convert(convert(document, "out/a.xmi"), "out/deep/a.mss"),
                    convert(Conversions.flatten(document, Map.of()), "flat.mss"))) {
                Analyses.assertClose(expected, Analyses.first(same, Measure.UNRELIABILITY));
            }
        }
        assertTrue(Files.readString(folder.resolve("out/deep/a.mss")).contains("profile(\"../../lib/load.csv\")\n"));
        assertTrue(Files.readString(folder.resolve("flat.mss")).contains("profile(50 for 3, 100 for 1)"));

        Files.writeString(levels, "load\n100\nmuch\n");
        ModelDocument copy = ModelFiles.read(folder.resolve("out/a.xmi"));
        Analyses.assertClose(expected, Analyses.first(copy, Measure.UNRELIABILITY));
        assertTrue(assertThrows(IOException.class, () -> convert(copy, "b.mss"))
                .getMessage()
                .contains("differs"));
        ModelDocument faulty = ModelFiles.read(file);
        assertEquals(1, faulty.problems().size(), faulty.problems()::toString);
        assertTrue(faulty.problems().get(0).message().contains("load.csv:3:1: 'much'"));
        assertThrows(IOException.class, () -> convert(faulty, "b.xmi"));
    }

    @ParameterizedTest
    @CsvSource({"missing.csv, cannot be read", "file:load.csv, is an address", "load.xlsx, is no CSV file"})
    void aProfileNeedsALocalFile(String path, String reason) {
        List<Problem> problems = ModelFiles.parse(
                        folder.resolve("m.mss").toString(),
                        "system S\ncomponent load profile(\"" + path + "\")\n" + SUPPLY)
                .problems();
        assertEquals(
                List.of(Codes.IMPORT_FAILED),
                problems.stream().map(Problem::code).toList());
        assertEquals(2, problems.get(0).location().line());
        assertTrue(problems.get(0).message().contains(reason), problems::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '#', textBlock = """
            disk-array    | crew 'controller' limits repairs  | 'surge' ties
            disk-array    | 'surge' has 'split rate'          | 'surge' ties
            staggered     | 'sticking' has members that are   | 'sticking' ties
            storms        | 'storm' is 'recurring'            | 'storm' ties
            standby       | 'diesel' has 'failstart'          | 'diesel' ties
            changing-load | 'load' is the demand              | 'load' is the demand
            """)
    void otherFormatsNameWhatTheyCannotHold(String name, String inTrees, String inNetworks) throws IOException {
        ModelDocument document = ModelFiles.read(model(name));
        for (String target : List.of("a.dft", "a.xml")) {
            String message = assertThrows(IOException.class, () -> convert(document, target))
                    .getMessage();
            assertTrue(message.contains(inTrees), message);
            assertFalse(Files.exists(folder.resolve(target)));
        }
        Problem told = Conversions.exportNetwork(document, folder.resolve("a.xdsl"), OptionalDouble.empty());
        assertTrue(told.message().contains(inNetworks), told::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exponential(rate = 1e-3)", "tested(rate = 1e-3, interval = 100, first = 30)"})
    void openPsaHoldsTheRatesOfMembersThatAreRenewedTogether(String law) throws IOException {
        ModelDocument document = Analyses.model(
                "component c[3] " + law + " block b = needs(2 of c[*]) ccf g of c[*] : mgl(0.2, 0.3) split rate top b");
        assertSameResults(
                document,
                convert(document, "a.xml"),
                Analyses.asking(Measure.UNRELIABILITY).withTimes(List.of(20.0, 270.0)));
    }

    @ParameterizedTest
    @CsvSource({"csp, 0", "wsp, 0.5", "hsp, 1"})
    void galileoRepairsUnderSpares(String gate, double dormancy) throws IOException {
        ModelDocument read = ModelFiles.read(Files.writeString(
                folder.resolve("in.dft"),
                "toplevel t; t " + gate + " a b; a lambda=1 repair=3; b lambda=1 repair=3 dorm=" + dormancy + ";"));
        // Like parts make a chain of none, one and two failed, but a waiting one fails only at its dormancy.
        double one = (1 + dormancy) / 3;
        double both = one / 6;
        ModelDocument again = convert(read, "out.dft");
        for (ModelDocument document : List.of(read, again)) {
            Analyses.assertClose(
                    both / (1 + one + both), Analyses.first(document, Measure.UNRELIABILITY, Double.POSITIVE_INFINITY));
        }
    }
}
