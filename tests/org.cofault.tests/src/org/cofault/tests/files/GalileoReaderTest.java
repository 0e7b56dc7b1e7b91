package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.SystemModel;
import org.cofault.tests.model.Checks;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GalileoReaderTest {
    private static final String EVENTS = "\na lambda=1 dorm=0; b lambda=2 dorm=0; c lambda=3 dorm=0;";

    @TempDir
    Path folder;

    private ModelDocument read(String text) throws IOException {
        return new GalileoFiles(folder).read(text);
    }

    /** The tree has these lines as text, and survives both that text and being written as Galileo. */
    private void assertReads(String galileo, String... lines) throws IOException {
        GalileoFiles files = new GalileoFiles(folder);
        SystemModel model = files.model(galileo);
        String text = ModelFiles.toText(model);
        assertTrue(text.lines().toList().containsAll(List.of(lines)), text);
        assertEquals(text, ModelFiles.toText(Checks.model(text)));
        assertEquals(text, ModelFiles.toText(files.model(files.write(model))));
    }

    private List<String> codes(String galileo) throws IOException {
        return read(galileo).problems().stream().map(Problem::code).toList();
    }

    private static String example() throws IOException {
        return Files.readString(Path.of(System.getProperty("cofault.root"), "examples", "pump-station.dft"));
    }

    @Test
    void theExampleIsClean() throws IOException {
        assertEquals(List.of(), codes(example()));
        assertReads(
                example(),
                "gate south_line = warmspare(south_pump, standby_pump)",
                "dependency power_loss : feeder fails north_pump, south_pump",
                "top station");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AND a b c       | gate g = and(a, b, c)
            Or a            | gate g = or(a)
            2OF3 a b c      | gate g = vote(2 of a, b, c)
            vot2 a b c      | gate g = vote(2 of a, b, c)
            pand b a        | gate g = pand(b, a)
            pand<= a b      | gate g = pand(a, b)
            pand-incl a b   | gate g = pand(a, b)
            por<= a b       | gate g = por(a, b)
            por a           | gate g = or(a)
            wsp a           | gate g = or(a)
            spare a b c     | gate g = coldspare(a, b, c)
            or a; d fdep a b c b | dependency d : a fails b, c
            or a; d pdep=1 a b c | dependency d : a fails b, c
            or a; d PDEP = 0.3 a b | dependency d : a fails b at 0.3
            or a; s seq b a   | sequence s : b, a
            or a; s mutex a b | exclusive s : a, b
            or e; e prob=.25 dorm=0 | component e fixed(failure = 0.25)
            or e; e LAMBDA = 0.500 cov=1 res=0 repair=0.0 repl=1 phases=1 | component e exponential(rate = 0.5)
            or e; e rate=20 shape=2  | component e weibull(scale = 20, shape = 2)
            or e; e mean=-1 stddev=2 | component e lognormal(mu = -1, sigma = 2)
            """)
    void eachStatementHasItsCounterpart(String statements, String line) throws IOException {
        assertReads("toplevel g; g " + statements + ";" + EVENTS, line);
    }

    @Test
    void layoutAndQuotesDoNotMatter() throws IOException {
        assertReads(
                "\"toplevel\" prob=1;/* ; */\"a;//b\"\n or// note\n\t\"toplevel\"x;;x prob=0;TopLevel \"a;//b\" ;",
                "gate `a;//b` = or(toplevel, x)");
        assertReads("toplevel e; e lambda=1;", "top e");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void encodingsAndLineEndsDoNotMatter(String charset) throws IOException {
        String text = example().replace("feeder", "Kühler");
        SystemModel expected = read(text).model();
        for (String end : List.of("\n", "\r\n", "\r")) {
            byte[] content = ("\uFEFF" + text.replace("\n", end)).getBytes(charset);
            assertTrue(EcoreUtil.equals(
                    expected, new GalileoFiles(folder).read(content).model()));
        }
    }

    @Test
    void severalDependentsShareOneDraw() throws IOException {
        assertReads(
                "toplevel d_draw; d_draw and b c; d pdep=0.2 a b c;" + EVENTS,
                "component d_draw_2 fixed(failure = 0.2)",
                "gate d_trigger = and(a, d_draw_2)",
                "dependency d : d_trigger fails b, c");
    }

    @Test
    void erlangPhasesFailInTurn() throws IOException {
        assertReads(
                "toplevel g; g wsp a e; a prob=0.1; e lambda=2 phases=2 dorm=0.5;",
                "component e_phase2 exponential(rate = 2) dormancy 0.5",
                "gate e = and(e_phase1, e_phase2)",
                "sequence e_phases : e_phase1, e_phase2");
    }

    @Test
    void theDormancyDecidesTheKind() throws IOException {
        String tree = "toplevel g; g %s a b; a lambda=1 dorm=0.7; b lambda=2 %s;";
        assertReads(tree.formatted("hsp", "dorm=0"), "gate g = coldspare(a, b)", "component a exponential(rate = 1)");
        assertReads(tree.formatted("csp", ""), "gate g = hotspare(a, b)", "component b exponential(rate = 2)");
        assertReads(tree.formatted("csp", "dorm=0.5"), "component b exponential(rate = 2) dormancy 0.5");
        assertEquals(List.of("galileo-dormancy"), codes(tree.formatted("hsp", "dorm=0")));
        assertEquals(List.of("galileo-dormancy"), codes(tree.formatted("csp", "")));
        assertEquals(List.of("galileo-dormancy"), codes(tree.formatted("wsp", "")));
        assertEquals(List.of(), codes(tree.formatted("wsp", "dorm=0")));
    }

    @Test
    void rivalsAreOfOneKind() throws IOException {
        assertReads(
                "toplevel t; t and g h; g csp a c; h wsp b c d; d lambda=4 dorm=1;" + EVENTS,
                "gate g = warmspare(a, c)",
                "gate h = warmspare(b, c, d)",
                "component c exponential(rate = 3) dormancy 0",
                "component d exponential(rate = 4) dormancy 1");
    }

    @Test
    void aNestedSpareKeepsItsDormancyInEveryModule() throws IOException {
        assertReads(
                "toplevel g; g csp a h; h hsp b d; a lambda=1; b lambda=2 dorm=0; d lambda=4 dorm=1;",
                "gate g = warmspare(a, h)",
                "gate h = hotspare(b, d)",
                "component b exponential(rate = 2) dormancy 0",
                "component d exponential(rate = 4) dormancy 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g and a b d; d fdep c a              | gate g = and(a, b)
            g and h i; h csp a b; i csp b c      | gate h = or(a)
            g or a s; s seq b a c                | gate g = or(a)
            g and a b c; s seq a                 | gate g = and(a, b, c)
            """)
    void whatHasNoEffectIsDroppedAloud(String statements, String line) throws IOException {
        String tree = "toplevel g; " + statements + ";" + EVENTS;
        assertReads(tree, line);
        assertEquals(List.of("galileo-dropped"), codes(tree));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g lambda=1 cov=0.9;       | galileo-unsupported | 12 | 'cov'
            g lambda=1 res=0.1;       | galileo-unsupported | 12 | 'res'
            g prob=0.1 repair=2;      | galileo-unsupported | 19 | 'repair'
            g lambda=1 repl=2;        | galileo-unsupported | 12 | 'repl'
            g lamda=1;                | galileo-unsupported | 3  | mean 'lambda'
            g pand-excl a b;          | galileo-unsupported | 3  | exclusive gate 'pand-excl'
            g por< a b;               | galileo-unsupported | 3  | exclusive gate 'por<'
            g 2insp4 a;               | galileo-unsupported | 3  | '2insp4'
            param x;                  | galileo-unsupported | 1  | 'x'
            g lambda=1 Lambda=1;      | conflicting-values  | 12 | twice
            g lambda=1 prob=0;        | conflicting-values  | 1  | two failure laws
            g dorm=1;                 | missing-value       | 1  | no failure law
            g shape=1;                | missing-value       | 1  | shape and rate
            g lambda=0,5;             | decimal-comma       | 10 | point
            g lambda=NaN;             | syntax              | 10 | not a number
            g lambda=1e99999999999;   | invalid-number      | 10 | out of range
            g lambda=1 dorm=-2;       | value-range         | 17 | dormancy
            g lambda=1 phases=1.5;    | value-range         | 19 | whole
            g lambda=-1;              | value-range         | 10 | rate
            g prob=2;                 | probability-range   | 8  | 1
            g or a x prob=1;          | syntax              | 14 | missing
            g or "a;                  | syntax              | 6  | closing quote
            g or a; /*                | syntax              | 9  | comment
            g or a\033b;              | syntax              | 7  | U+001B
            g or x;                   | unknown-name        | 6  | 'x'
            g or a; s seq a s;        | unknown-name        | 17 | no output
            g or a; g or b;           | duplicate-name      | 9  | already
            g or a; toplevel a;       | duplicate-top       | 9  | already
            g 2of3 a b;               | input-count         | 3  | needs 3
            g or d; d fdep a;         | input-count         | 11 | trigger
            g vot3 a b;               | k-range             | 3  | not 3
            g csp a g;                | cycle               | 9  | itself
            g csp a b; h csp a;       | shared-primary      | 18 | primary
            """)
    void faultsAreLocated(String line, String code, int column, String message) throws IOException {
        List<Problem> errors = read("toplevel g;\r" + line + EVENTS).problems().stream()
                .filter(problem -> problem.severity().blocks())
                .toList();
        Location location =
                Checks.assertOnly(Severity.ERROR, code, message, errors).location();
        assertEquals(List.of(2, column), List.of(location.line(), location.column()));
    }

    @Test
    void aFileCutOffAnywhereIsRefused() throws IOException {
        String text = example().strip();
        for (int length = 0; length < text.length(); length++) {
            assertFalse(read(text.substring(0, length)).isSound(), text.substring(0, length));
        }
        assertEquals(List.of("no-top"), codes("a prob=1;"));
        assertEquals(List.of("empty-file"), codes("// nothing"));
    }

    @Test
    void aLongChainOfGatesNeedsNoStack() throws IOException {
        int length = 20_000;
        StringBuilder text = new StringBuilder("toplevel t; t csp a g0; a prob=1; g" + length + " lambda=1 dorm=0;");
        for (int i = 0; i < length; i++) {
            text.append("g" + i + " or g" + (i + 1) + ";");
        }
        GalileoFiles files = new GalileoFiles(folder);
        assertTrue(files.write(files.model(text.toString())).contains("\"g19999\" or \"g20000\";"));
    }
}
