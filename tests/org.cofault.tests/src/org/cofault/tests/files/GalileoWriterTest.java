package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.model.mss.SystemModel;
import org.cofault.tests.model.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GalileoWriterTest {
    private static final String PARTS = """
            system S
            component a exponential(rate = 1)
            component b exponential(rate = 2)
            component c exponential(rate = 3) level 5
            top g
            """;

    @TempDir
    Path folder;

    private void assertWrites(String declarations, String... lines) throws IOException {
        GalileoFiles files = new GalileoFiles(folder);
        String text = files.write(Checks.model(PARTS + declarations));
        assertTrue(text.replace("\"", "").lines().toList().containsAll(List.of(lines)), text);
        assertTrue(files.read(text).isSound(), text);
    }

    private void assertRefuses(String declarations, String... obstacles) {
        SystemModel model = Checks.model(PARTS + declarations);
        IOException refusal = assertThrows(IOException.class, () -> new GalileoFiles(folder).write(model));
        assertEquals(
                Set.of(obstacles),
                refusal.getMessage().lines().skip(1).map(String::strip).collect(Collectors.toSet()));
        assertFalse(Files.exists(folder.resolve("written.dft")));
    }

    @Test
    void nestedExpressionsGetFreeNames() throws IOException {
        assertWrites(
                "gate g = or(pand(a, b), pand(b, g_pand)) gate g_pand = c",
                "g or g_pand_2 g_pand_3;",
                "g_pand_2 pand a b;",
                "g_pand_3 pand b g_pand;",
                "g_pand or c;");
    }

    @Test
    void blocksTurnIntoTheirDuals() throws IOException {
        assertWrites(
                "block g = series(a, parallel(b, c), needs(3 of a, b, c))",
                "g or a g_parallel g_needs;",
                "g_parallel and b c;",
                "g_needs 1of3 a b c;");
    }

    @ParameterizedTest
    @ValueSource(strings = {"parallel(a, c)", "c", "sum(a, b)", "needs(1 of a, b, c)"})
    void theTopKeepsItsLevels(String expression) {
        assertRefuses("block g = " + expression, "block 'g' is the top and has levels other than 0 and 1");
    }

    @Test
    void typesParametersAndStatesGiveNumbers() throws IOException {
        assertWrites("""
                parameter r = 2.5e-9
                type T exponential(rate = r) dormancy 0.25
                component d : T
                component e { state up level 1 probability 0.9 state down level 0 probability rest }
                component f { state up level 1 initial state down level 0 transition up -> down rate 4 }
                gate g = or(warmspare(a, d), e, f)
                """, "d lambda=2.5e-9 dorm=0.25;", "e prob=0.1 dorm=1;", "f lambda=4 dorm=1;");
    }

    @Test
    void eachChanceIsItsOwnDraw() throws IOException {
        assertWrites(
                "gate g = and(b, c) dependency d : a fails b at 0.5, c at 0.5, g",
                "d_b pdep=0.5 a b;",
                "d_c pdep=0.5 a c;",
                "d fdep a g_forced;",
                "g or g_and g_forced;",
                "g_and and b c;",
                "g_forced prob=0 dorm=1;");
    }

    @Test
    void descriptionsAndTimesStayComments() throws IOException {
        assertWrites(
                "gate g \"one\\rtoplevel a;\" = or(a, b) analysis { time 0 to 10 step 5 }",
                "// g: one toplevel a;",
                "// Analysis: time 0 to 10 step 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"coldspare(a, hotspare(b, c))", "hotspare(a, coldspare(b, c))"})
    void aComponentHasOneDormancy(String expression) {
        assertRefuses("gate g = " + expression, "component 'c' waits with two different dormancies in nested spares");
    }

    @Test
    void everyObstacleIsNamed() {
        assertRefuses(
                """
                parameter p = 0.1 in [0, 0.2]
                component `"d` fixed(failure = p)
                component r tested(rate = 1, interval = 1)
                component m { state s level 0 probability 1 fails r }
                gate s = coldspare(a, b)
                gate g = xor(s, not(r))
                dependency d : c fails s
                ccf flood of a, b : shock(rate = 1)
                """,
                "parameter 'p' is imprecise",
                "component '\"d' has a double quote in its name",
                "component 'r' is tested",
                "component 'm' has a state that fails other parts",
                "component 'm' has other states than one working and one failed",
                "gate 's' is both a spare gate and a dependent",
                "gate 'g' uses 'xor'",
                "gate 'g' uses 'not'",
                "common-cause group 'flood' has no Galileo form");
    }
}
