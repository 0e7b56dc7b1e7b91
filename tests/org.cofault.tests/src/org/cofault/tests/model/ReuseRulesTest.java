package org.cofault.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.analysis.Request;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault in a formula, an array, a subsystem or an import gives one located error. */
class ReuseRulesTest {
    private static final String PART = "component c fixed(failure = 0.1) top c ";
    private static final String PAIR = "component c[2] fixed(failure = 0.1) ";
    private static final String UNIT =
            "subsystem U(part p, q) { component c fixed(failure = q) block b = series(c, p) top b } ";

    @TempDir
    private Path folder;

    /** The text has § where the error must lie. */
    static Stream<Arguments> faults() {
        return Stream.of(
                fault("formula-value", "divides by zero", PART + "parameter z = 0 parameter x = 2 + (§1 / z)"),
                fault("formula-value", "for some values", PART + "parameter z = 1 in [-1, 2] parameter x = §1 / z"),
                fault("formula-value", "logarithm", PART + "parameter x = §ln(0)"),
                fault("formula-value", "no finite value", PART + "parameter x = §9 ^ 9 ^ 9"),
                fault("cycle", "a -> b -> a", PART + "parameter §a = b + 1 parameter b = 2 * a"),
                fault("wrong-dimension", "this is a time", "component c exponential(rate = §8 h) top c"),
                fault(
                        "wrong-dimension",
                        "this is a time",
                        "parameter k = 2 component c exponential(rate = §k * 8 h) top c"),
                fault("wrong-dimension", "this is a rate", "component c exponential(mttf = §1 / 16 h) top c"),
                fault("wrong-dimension", "this is a rate", "component c fixed(failure = §0.2 / year) top c"),
                fault("wrong-dimension", "together with", PART + "parameter x = §1 h + 1 FIT"),
                fault("wrong-dimension", "this is a rate", PART + "analysis { time §5 FIT }"),
                fault("hidden-unit", "declares that name", PART + "parameter h = 2 parameter x = 8 §h"),
                fault("value-range", "above 0", "component c exponential(mttf = §0) top c"),
                fault("endless-decimal", "0.333333", "component c fixed(failure = 0.1) level §1 / 3 top c"),
                fault("not-whole", "2.5", PART + "component d[§5 / 2] fixed(failure = 0.1)"),
                fault("not-precise", "'n'", PART + "parameter n = 2 in [1, 3] component d[§n] fixed(failure = 0.1)"),
                fault("probability-range", "in d[3]", PART + "component d[i = 1 to 9] fixed(failure = §0.4 * i)"),
                fault(
                        "probability-range",
                        "may range",
                        "parameter p = 0.1 in [0, 0.6] component c fixed(failure = §2 * p) top c"),
                fault("index-range", "in b[2]", PAIR + "block b[i = 1 to 9] = c§[i + 1] top c[1]"),
                fault("wrong-path", "is an array", PAIR + "block b = series(§c) top b"),
                fault("wrong-path", "no array", PART + "block b = series(c§[1])"),
                fault("wrong-path", "is a list", PAIR + "§top c[*]"),
                fault("wrong-path", "is a list", PAIR + "block b = supported(§c[*] by c[1]) top b"),
                fault("empty-list", "'series'", PAIR + "block b = §series(c[2 to 1]) top b"),
                fault("k-range", "not 3", PAIR + "block b = needs(§1 + 2 of c[*]) top b"),
                fault("group-size", "at least 2", PAIR + "ccf §g of c[1] : beta(0.1) top c[1]"),
                fault("duplicate-name", "c[1]", PAIR + "component §`c[1]` fixed(failure = 0.1) top c[1]"),
                fault("wrong-argument", "needs the argument 'q'", PART + UNIT + "block u[3] : §U(p = c)"),
                fault("wrong-argument", "takes a part", PART + UNIT + "block u : U(q = 0.1, §p = 2)"),
                fault("wrong-argument", "takes a number", PART + UNIT + "block u : U(p = c, §q = c)"),
                fault("wrong-argument", "twice", PART + UNIT + "block u : U(p = c, q = 0.1, §q = 0.2)"),
                fault("unknown-name", "'r'", PART + UNIT + "block u : U(p = c, q = 0.1, §r = 0.2)"),
                fault("unknown-name", "'x'", PART + UNIT + "block u : U(p = c, q = 0.1) block b = u.§x"),
                fault("unknown-name", "'c'", PART + "subsystem V { top §c } block v : V"),
                fault(
                        "probability-range",
                        "in u[3]",
                        PART + UNIT.replace("= q)", "= §q)") + "block u[i = 1 to 9] : U(p = c, q = i * 0.4)"),
                fault("no-top", "'V'", PART + "subsystem §V { } block v : V"),
                fault(
                        "cycle",
                        "V -> W -> V",
                        PART + "subsystem V { block w : W top w } subsystem W { block §v : V top v } block v : V"),
                fault(
                        "too-many-instances",
                        "2000000",
                        PART + "subsystem V { component d[2000] fixed(failure = 0) top d[1] } block §v[1001] : V"),
                fault("too-many-instances", "too large", PART + "component d[§1e12] fixed(failure = 0)"),
                fault(
                        "too-many-instances",
                        "mentions",
                        PART + "component d[5000] fixed(failure = 0) block b[i = 1 to 5000] = series(§d[1 to i])"),
                fault("import-failed", "does not exist", PART + "§import \"none.mss\" component d : Missing"),
                fault("import-failed", "always a local file", PART + "§import \"https://example.invalid/a.mss\""),
                fault("import-failed", "no built-in", PART + "§import \"pumps\""));
    }

    private static Arguments fault(String code, String words, String text) {
        return Arguments.of(code, words, text);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultGivesOneLocatedError(String code, String words, String text) {
        List<Problem> errors = errors(ModelFiles.parse("test.mss", "system S\n" + text.replace("§", "")));
        assertEquals(List.of(code), errors.stream().map(Problem::code).toList(), errors + "\n" + text);
        assertTrue(errors.get(0).message().contains(words), errors.toString());
        assertEquals(
                new Location("test.mss", 2, text.indexOf('§') + 1),
                errors.get(0).location(),
                errors + "\n" + text);
    }

    @Test
    void aFaultInALibraryIsLocatedThere() throws IOException {
        write("lib/a.mss", "library A\nimport \"b.mss\"\ntype T fixed(failure = 2 * p)");
        write("lib/b.mss", "library B parameter p = 0.7");
        Problem error = errors(ModelFiles.read(write("s.mss", "system S import \"lib/a.mss\" component c : T top c")))
                .get(0);
        assertEquals(new Location(folder.resolve("lib/a.mss").toString(), 3, 24), error.location());
    }

    @Test
    void aLibraryThatIsImportedTwiceIsOne() throws IOException {
        write("a.mss", "library A import \"b.mss\" type T fixed(failure = p) type Spare fixed(failure = 0)");
        write("b.mss", "library B parameter p = 0.1");
        write("list.csv", "name,law,failure\nx,fixed,0.1\nunused,fixed,0.1\n");
        Path system = write(
                "s.mss",
                "system S import \"a.mss\" import \"./b.mss\" import \"list.csv\""
                        + " component c : T block b = series(c, x) top b");
        assertEquals(List.of(), ModelFiles.read(system).problems());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "library A import \"s.mss\" | cycle",
                "system A | import-failed",
                "library A parameter = 1 | syntax",
                "library A parameter c = 1 | duplicate-name",
                "library A component d fixed(failure = 0) | misplaced-declaration"
            })
    void aFaultyImportGivesOneError(String library, String code) throws IOException {
        write("a.mss", library);
        List<Problem> errors = errors(ModelFiles.read(write("s.mss", "system S import \"a.mss\" " + PART)));
        assertEquals(List.of(code), errors.stream().map(Problem::code).toList(), errors.toString());
    }

    @Test
    void aLibraryIsValidButNoSystem() {
        ModelDocument library = ModelFiles.parse("a.mss", "library A parameter p = 1 " + UNIT);
        assertEquals(List.of(), library.problems());
        assertEquals(
                Codes.NO_TOP,
                Analyses.refusal(library, Request.defaults()).problems().get(0).code());
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<Problem> errors(ModelDocument document) {
        return document.problems().stream()
                .filter(problem -> problem.severity().blocks())
                .toList();
    }
}
