package org.cofault.tests.files;

import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.first;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.exchange.GalileoDialect;
import org.cofault.exchange.ModelFiles;
import org.cofault.exchange.ReadOptions;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.tests.cli.Run;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The values that modules, dialects and repair give, against closed forms. */
class GalileoMeaningTest {
    private static final String EVENTS =
            "\nmain lambda=1 dorm=0; a lambda=2 dorm=0; b lambda=4 dorm=0; never prob=0; toplevel loss;";
    private static final String WATCHED = "loss or standby both; both and watched never;";
    private static final double IN_TURN = 1 + 1 / 2.0;
    private static final double SIDE_BY_SIDE = 1 + 1 / 2.0 - 1 / 3.0;
    private static final String SEQ_INPUT =
            "toplevel loss; loss or wear valve; wear seq seal shaft; seal lambda=1; shaft lambda=2; valve lambda=3;";

    @TempDir
    Path folder;

    static Stream<Arguments> modules() {
        return Stream.of(
                Arguments.of(WATCHED + "standby csp main a; watched or a;", SIDE_BY_SIDE, true),
                Arguments.of(WATCHED + "standby csp main a b; watched or a;", SIDE_BY_SIDE + 1 / 4.0, true),
                Arguments.of(WATCHED + "standby csp main s; s or a b; watched or a;", 1 + 1 / 6.0 - 1 / 7.0, true),
                Arguments.of(WATCHED + "standby csp main s; s csp a b; watched or s;", 3 / 4.0 + 8 / 15.0, true),
                Arguments.of("loss or standby never; standby csp main a; outside and a never;", SIDE_BY_SIDE, true),
                Arguments.of(WATCHED + "standby csp main a; watched or main;", IN_TURN, false),
                Arguments.of("loss csp main a b; outside and a b;", IN_TURN + 1 / 4.0, false),
                Arguments.of("loss csp main s; s or i w; i csp a b; w and b never;", IN_TURN + 1 / 4.0, false),
                Arguments.of("loss csp gone a; gone prob=1;", 1 / 2.0, false),
                Arguments.of("loss csp main a; outside and a never;", IN_TURN, false),
                Arguments.of(
                        "loss or standby both; both and b never; standby csp main a; d fdep a b;", IN_TURN, false));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aSpareThatPlainGatesJoinToTheTopIsActive(String gates, double mttf, boolean warns) throws IOException {
        ModelDocument document = read(gates + EVENTS, GalileoDialect.STORM);
        assertClose(mttf, first(document, Measure.MTTF), 1e-8);
        assertEquals(warns, !messages(document, Codes.GALILEO_MODULE).isEmpty(), document.problems()::toString);

        GalileoFiles files = new GalileoFiles(folder);
        assertClose(mttf, first(files.read(files.write(document.model())), Measure.MTTF), 1e-8);
        assertClose(mttf, first(ModelFiles.parse("s.mss", ModelFiles.toText(document.model())), Measure.MTTF), 1e-8);
    }

    @Test
    void aWatchedSpareStillWaitsInText() {
        ModelDocument text = Analyses.model("""
                component main exponential(rate = 1)  component a exponential(rate = 2)
                component never fixed(failure = 0)
                gate loss = or(coldspare(main, a), and(a, never))  top loss""");
        assertClose(IN_TURN, first(text, Measure.MTTF), 1e-8);
        IOException refusal = assertThrows(IOException.class, () -> new GalileoFiles(folder).write(text.model()));
        assertTrue(refusal.getMessage().contains("'a'"), refusal::getMessage);
    }

    @Test
    void anElementInNoSpareIsActiveWithAWarning() throws IOException {
        ModelDocument document = read("loss csp main a; outside and a b;" + EVENTS, GalileoDialect.STORM);
        assertTrue(messages(document, Codes.GALILEO_MODULE).contains("'b' is active from the start"));
    }

    @Test
    void everyPhaseOfAnErlangSpareWaits() throws IOException {
        String tree = "toplevel loss; loss csp main e; main lambda=1; e lambda=2 phases=3 dorm=0;";
        assertClose(1 + 3 / 2.0, first(read(tree, GalileoDialect.STORM), Measure.MTTF), 1e-8);
    }

    @Test
    void aCspIsColdWhateverItsDormOnlyInDftcalc() throws IOException {
        String tree = "toplevel loss; loss csp main a; main lambda=1; a lambda=2 dorm=1;";
        ModelDocument storm = read(tree, GalileoDialect.STORM);
        assertClose(SIDE_BY_SIDE, first(storm, Measure.MTTF), 1e-8);
        assertTrue(messages(storm, Codes.GALILEO_DORMANCY).contains("--dialect dftcalc"));
        ModelDocument dftcalc = read(tree, GalileoDialect.DFTCALC);
        assertClose(IN_TURN, first(dftcalc, Measure.MTTF), 1e-8);
        assertTrue(messages(dftcalc, Codes.GALILEO_DIALECT).contains("--dialect dftcalc"));
    }

    @Test
    void aSeqIsAGateOnlyInDftcalc() throws IOException {
        ModelDocument storm = read(SEQ_INPUT, GalileoDialect.STORM);
        assertClose(1 / 3.0, first(storm, Measure.MTTF), 1e-8);
        assertTrue(messages(storm, Codes.GALILEO_DROPPED).contains("--dialect dftcalc"));
        assertClose(2 / 4.0 - 1 / 5.0, first(read(SEQ_INPUT, GalileoDialect.DFTCALC), Measure.MTTF), 1e-8);

        String top = "loss seq main a;" + EVENTS;
        assertTrue(messages(read(top, GalileoDialect.STORM), Codes.UNKNOWN_NAME).contains("--dialect dftcalc"));
        assertClose(IN_TURN, first(read(top, GalileoDialect.DFTCALC), Measure.MTTF), 1e-8);
    }

    @Test
    void theCommandLineTakesTheDialect() throws IOException {
        Path tree = Files.writeString(folder.resolve("t.dft"), SEQ_INPUT);
        Path text = folder.resolve("t.mss");
        assertEquals(
                0, Run.of("convert", tree, "-o", text, "--dialect", "dftcalc").exit());
        assertClose(0.3, first(ModelFiles.read(text), Measure.MTTF), 1e-8);
        assertEquals(2, Run.of("validate", tree, "--dialect", "other").exit());
        assertTrue(Run.of("validate", text, "--dialect", "dftcalc").err().contains("has no effect"));
    }

    @Test
    void repairIsReadInAStaticTree() throws IOException {
        String events = "toplevel loss; a lambda=1 repair=3; b lambda=2;";
        ModelDocument document = read(events + "loss and a b;", GalileoDialect.STORM);
        assertClose(Math.expm1(-4) / 4 * Math.expm1(-2), first(document, Measure.UNRELIABILITY, 1.0));
        assertTrue(messages(document, Codes.GALILEO_LAW).contains("at the time asked"));
        GalileoFiles files = new GalileoFiles(folder);
        assertTrue(files.write(document.model()).contains("repair=3"));
        for (String gates : List.of("loss pand a b;", "loss and a b; s seq a b;", "loss or b; d fdep a b;")) {
            assertFalse(read(events + gates, GalileoDialect.STORM).isSound(), gates);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            loss and main a; main lambda=1 dorm=2; a lambda=2; | dorm
            loss hsp main a; main lambda=1 dorm=2; a lambda=2; | dorm
            loss and main a; main lambda=1 interval=1; a lambda=2; | interval
            """)
    void anAttributeWithoutEffectIsDroppedAloud(String tree, String attribute) throws IOException {
        ModelDocument document = read("toplevel loss;" + tree, GalileoDialect.STORM);
        assertClose(SIDE_BY_SIDE, first(document, Measure.MTTF), 1e-8);
        assertTrue(messages(document, Codes.GALILEO_DROPPED).contains(attribute));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            loss wsp main a; main lambda=1; a lambda=2 dorm=2; | value-range
            loss or a; a lambda=2 phases=2 interval=1; i 2insp4 a; | galileo-unsupported
            """)
    void anAttributeThatWouldCountIsRefused(String tree, String code) throws IOException {
        ModelDocument document = read("toplevel loss;" + tree, GalileoDialect.STORM);
        assertFalse(document.isSound());
        assertFalse(messages(document, code).isEmpty(), document.problems()::toString);
    }

    private ModelDocument read(String text, GalileoDialect dialect) throws IOException {
        return ModelFiles.read(
                Files.writeString(folder.resolve("S.dft"), text),
                ReadOptions.defaults().withDialect(dialect));
    }

    private static String messages(ModelDocument document, String code) {
        return String.join(
                "\n",
                document.problems().stream()
                        .filter(problem -> problem.code().equals(code))
                        .map(Problem::message)
                        .toList());
    }
}
