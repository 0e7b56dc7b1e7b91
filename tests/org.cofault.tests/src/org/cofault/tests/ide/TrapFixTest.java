package org.cofault.tests.ide;

import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.first;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Measure;
import org.cofault.dsl.ide.services.Edit;
import org.cofault.dsl.ide.services.Fix;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.TextProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fix of a trap leaves a model without problems, which gives the value that was meant. */
class TrapFixTest {
    private static final String PUMP = "system S\ncomponent pump fixed(failure = 0.1) level 50\n";

    private static String trap(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("cofault.root"), "tests/traps", name + ".mss"))
                .replace("\r", "");
    }

    private static List<Fix> fixes(String faulty) {
        ModelText text = Caret.parse(faulty);
        List<TextProblem> problems = text.problems(Analyser::check);
        assertEquals(1, problems.size(), problems::toString);
        return text.fixes(problems.get(0));
    }

    private static String mend(String faulty, String label) {
        List<Fix> fixes = fixes(faulty);
        Fix fix = fixes.stream()
                .filter(offered -> offered.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(fixes));
        String mended = Edit.apply(faulty, fix.edits());
        assertEquals(List.of(), Caret.parse(mended).problems(Analyser::check), mended);
        return mended;
    }

    private static void assertValue(double expected, Measure measure, String text, Double... times) {
        assertClose(expected, first(Caret.parse(text).document(), measure, times), 1e-9);
    }

    @Test
    void cappedSeries() throws IOException {
        String text = trap("capped-series");
        assertValue(90 * 0.99, Measure.EXPECTED_LEVEL, mend(text, "Give 'valve' level 100"));
        assertValue(0.99 * 0.99, Measure.EXPECTED_LEVEL, mend(text, "Keep 'valve' at level 1"));
    }

    @Test
    void cappedByATypeAGroupOrAGate() {
        String typed = PUMP + "type V fixed(failure = 0.1)component v : V component w : V top x block x = ";
        assertValue(
                45 * 0.99,
                Measure.EXPECTED_LEVEL,
                mend(typed + "series(pump, parallel(v, w))", "Give the type 'V' level 50"));
        assertValue(
                45 * 0.81,
                Measure.EXPECTED_LEVEL,
                mend(typed + "series(pump, or(v, w))", "Let level 50 through while it works"));
        mend(
                PUMP + "component v fixed(failure = 0.01) component w fixed(failure = 0.01) ccf g of v, w : beta(0.1)"
                        + " block x = parallel(series(pump, v), w) top x",
                "Give 'v' and 1 more level 50");
    }

    @Test
    void gateAsBlock() throws IOException {
        String text = trap("and-block");
        assertValue(0.109, Measure.UNRELIABILITY, mend(text, "Write 'series'"));
        assertValue(0.001, Measure.UNRELIABILITY, mend(text, "Keep the meaning: write 'gate'"));
        String nested = text.replace("and(pump, valve)", "or(and(pump, valve), vote(1 of pump, valve))");
        assertTrue(mend(nested, "Write 'parallel', and likewise inside it")
                .contains("parallel(series(pump, valve), needs(1 of pump, valve))"));
    }

    @Test
    void repeatedInput() throws IOException {
        String text =
                trap("counted-twice").replace("0.1)", "0.1) // per demand").replace("voted", "channel_2");
        String mended = mend(text.replace("\n", "\r\n"), "Declare 2 copies of 'channel'");
        assertValue(0.028, Measure.UNRELIABILITY, mended);
        assertTrue(mended.contains("// per demand\r\ncomponent channel_2_ fixed(failure = 0.1)\r\n"), mended);
    }

    @Test
    void noDemand() throws IOException {
        String text = trap("no-demand");
        assertValue(0.98 * 0.95 * 0.9, Measure.RELIABILITY, mend(text, "Demand the full level: 612"));
        String mended = mend(text + "analysis {\n  time 5\n}\n", "Keep the lowest level as the demand: 12");
        assertTrue(mended.endsWith("analysis {\n  time 5\n  demand 12\n}\n"), mended);
        assertValue(1e-4, Measure.UNRELIABILITY, mended);
    }

    @Test
    void lastingShock() throws IOException {
        String text = trap("lasting-shock");
        String mended = mend(text.replace("west :", "west /* coast */ :"), "Add 'recurring'");
        // The balance of none, one and both lines down.
        double one = (2e-4 + 1e-5) / 0.1;
        double both = (1e-5 + one * (1e-4 + 1e-5)) / 0.2;
        assertValue(both / (1 + one + both), Measure.UNRELIABILITY, mended, 8760.0);
        assertEquals(
                List.of(),
                fixes("system S component a repairable(rate = 1e-4, repair = 0.1) block b = a"
                        + " ccf s of b : shock(rate = 1e-6) top b"));
    }

    @Test
    void singleShock() throws IOException {
        String text = trap("single-shock") + "analysis { time 8760 }";
        String mended = mend(text, "Add 'recurring'");
        double one = Math.exp(-8760 * (1e-6 + 1e-3 * 0.1));
        double both = Math.exp(-8760 * (2e-6 + 1e-3 * 0.19));
        assertValue(2 * one - both, Measure.RELIABILITY, mended);
        mend(
                "system S subsystem U { component c[2] exponential(rate = 1e-6) block b = parallel(c[*])"
                        + " ccf s of c[*] at 0.1 : shock(rate = 1e-3) top b } block u : U top u analysis { time 8760 }",
                "Add 'recurring'");
    }

    @Test
    void splitRate() {
        String text = "system S component c[2] repairable(rate = 1e-3, repair = 0.1) block b = parallel(c[*])"
                + " ccf g of c[*] : beta(0.1) crew k of c[*] size 1 top b";
        String mended = mend(text, "Add 'split rate'");
        assertEquals(text.replace("beta(0.1)", "beta(0.1) split rate"), mended);
        assertEquals(mended, mend(mended.replace("split rate", "split hazard"), "Write 'split rate'"));
        mend(
                "system S component c[2] weibull(scale = 100, shape = 2) block b = parallel(c[*])"
                        + " ccf g of c[*] : beta(0.1) split rate top b",
                "Write 'split hazard'");
    }

    @Test
    void noCascade() {
        String text = PUMP + """
                component a { state up level 1 probability 0.9 state down level 0 probability rest fails b }
                component b { state up level 1 probability 0.9 state down level 0 probability rest fails pump }
                top pump
                """;
        assertValue(0.729, Measure.RELIABILITY, mend(text, "Also fail the victims of 'b'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"block power = parallel(grid, diesel)", "gate power = and(diesel, grid)"})
    void drawnOnce(String structure) {
        String text =
                "system S\ncomponent grid repairable(rate = 1e-4, repair = 0.25)\ncomponent diesel fixed(failure ="
                        + " 0.02)\n"
                        + structure + "\ntop power\n";
        String spare = mend(text, "Draw at each failure of 'grid': a cold spare with 'failstart 0.02' and no repair");
        // 50 losses of the grid on average, of which 49 are repaired.
        assertValue(50 / 1e-4 + 49 / 0.25, Measure.MTTF, spare);
        String longRun = mend(text, "Keep the single draw, and ask for the long run: 'time inf'");
        assertValue(1e-4 / 0.2501 * 0.02, Measure.UNRELIABILITY, longRun);
    }

    @Test
    void aDrawWithLevelsIsNotRewritten() {
        assertEquals(
                List.of("Keep the single draw, and ask for the long run: 'time inf'"),
                fixes("system S component a repairable(rate = 1e-4, repair = 0.1) component b"
                                + " fixed(failure = 0.1) level 2"
                                + " block x = parallel(a, b) top x")
                        .stream()
                        .map(Fix::label)
                        .toList());
    }
}
