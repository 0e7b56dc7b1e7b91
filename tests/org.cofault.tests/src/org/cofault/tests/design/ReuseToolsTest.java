package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cofault.design.services.LabelServices;
import org.cofault.design.services.ShapeServices;
import org.cofault.design.services.ToolServices;
import org.cofault.model.mss.NamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas, units, arrays, subsystems and imports under the tools of the diagrams. */
class ReuseToolsTest {
    private static final String PLANT = """
            system Plant
            import "patterns"
            import "parts.csv"
            parameter n = 3
            parameter q = 1 / 100 in [1 / 200, 2 / 100]
            parameter size = 2 * (n + 1)
            parameter hours = 12
            subsystem Train(part source, r = 5 FIT) {
              component valve[2] fixed(failure = q) // inside
              component motor exponential(rate = r)
              block all = series(source, valve[*], motor)
              top all
            }
            component tank repairable(mttf = 5 years, mttr = 3 h) level size
            component pipe[i = 1 to n] fixed(failure = q * i)
            component pump[n] "Pumps" {
              state up level size / 2 probability rest
              state down level 0 probability q fails tank, pipe[1]
            }
            component fan exponential(mttf = 2 years)
            block train[2] : Train(source = tank, r = 2 / year)
            block voted : VotedGroup(k = 2, n = n, rate = 1e-4, beta = 0.1)
            block fed[i = 1 to n] = supported(pump[i] by pipe[1 to i], sum(pipe[i], fan))
            block mix = table(pipe[1 to 2]) { when 0, 0 then 0 otherwise size }
            block line = series(needs(n - 1 of fed[*]), parallel(train[*]), voted, mix, north, train[1].motor, fan)
            ccf valves of train[*].valve[1] at q : shock(rate = 1 / 10 years)
            dependency cut : train[2].motor fails fan
            top line
            analysis { time 1 year, 0 to hours step hours / 2 demand 1, size / 8 }
            """;

    private final ToolServices tools = new ToolServices();
    private final ShapeServices shapes = new ShapeServices();
    private final LabelServices labels = new LabelServices();

    @TempDir
    Path folder;

    private Sketch sketch;

    @BeforeEach
    void read() throws IOException {
        Files.writeString(folder.resolve("parts.csv"), "name,probability\nnorth,0.1\nC1,0.2\n");
        sketch = new Sketch(folder.resolve("plant.mss").toString(), PLANT);
    }

    @AfterEach
    void restoreMessages() {
        sketch.close();
    }

    @Test
    void anArrayOrAnInstanceIsOneShape() {
        assertEquals(
                List.of(
                        "line (top) = series",
                        "needs n - 1",
                        "fed[i] × n = supported",
                        "pump[i]|(drawn elsewhere too)",
                        "by pipe[1 to i]|(drawn elsewhere too)",
                        "by sum",
                        "pipe[i]|(drawn elsewhere too)",
                        "fan|mttf = 2 years",
                        "parallel",
                        "train × 2|: Train|source = tank|r = 2 / year",
                        "voted|: VotedGroup|k = 2|n = n|rate = 0.0001|beta = 0.1",
                        "mix = table",
                        "1. pipe[1 to 2]|(drawn elsewhere too)",
                        "north|(from parts.csv)",
                        "train[1].motor|(drawn elsewhere too)",
                        "fan|(drawn elsewhere too)",
                        "tank|mttf = 5 years|mttr = 3 h|level size",
                        "pipe[i] × n|failure = q * i",
                        "pump × n|Pumps|levels size / 2, 0"),
                shapes.shapes(sketch.model).stream()
                        .map(shape -> labels.blockLabel(shape).replace('\n', '|'))
                        .toList());
        assertEquals("train[*].valve[1] at q", labels.memberLabel(sketch.at("valves/@members.0")));
        assertEquals("trigger train[2].motor", labels.memberLabel(sketch.at("cut")));
        assertEquals(List.of(sketch.at("tank"), sketch.at("pipe")), shapes.propagatesTo(sketch.at("pump")));
        assertEquals("down: pipe[1]", labels.propagationLabel(sketch.at("pump"), sketch.at("pipe")));
    }

    @Test
    void retypingEveryLabelChangesNothing() throws IOException {
        String before = sketch.text();
        sketch.retypeAll();
        assertEquals(List.of(), sketch.refusals);
        assertEquals(before, sketch.text());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n - (1 - n)",
                "n / (2 * n) * n",
                "(n ^ 2) ^ n",
                "n ^ 2 ^ -n",
                "(-n) ^ 2",
                "-n ^ 2",
                "-(-n)",
                "(-2) ^ n",
                "-(n * n)",
                "ln(n) + max(1, -2, sqrt(n))"
            })
    void aFormulaIsShownAsItWasTyped(String formula) throws IOException {
        tools.create(sketch.model, "parameter");
        tools.retype(sketch.at("p1"), "p1 = " + formula);
        sketch.assertHas("parameter p1 =");
        assertEquals("p1 = " + formula, labels.phrase(sketch.at("p1")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pipe      | main                                    | by main[1 to i], sum(main[i], fan))
            pipe      | pipe[j = 1 to 4]                        | pipe[j = 1 to 4] fixed(failure = q * j)
            pipe      | pipe fixed(failure = q / i) level 2 * i | pipe[i = 1 to n] fixed(failure = q / i) level 2 * i
            pipe      | pipe fixed(failure = (q + q) * i)       | fixed(failure = (q + q) * i)
            pump      | unit[2 * n]                             | unit[2 * n] "Pumps" { state up level size / 2
            voted     | voted[2]                                | parallel(train[*]), voted[*], mix
            voted     | voted : Train(source = pipe[2])         | block voted : Train(source = pipe[2])
            train     | train : Train(source = north)           | block train[2] : Train(source = north)
            tank      | basin                                   | Train(source = basin, r = 2 / year)
            tank      | tank tested(rate = 9 FIT, interval = 1 month) | 9 FIT, interval = 1 month) component
            q         | chance                                  | fixed(failure = chance) // inside
            size      | size = 8                                | parameter size = 8 parameter
            Train     | Line                                    | block train[2] : Line(source
            line~.0   | needs(2 of fed[*])                      | needs(2 of fed[*])
            line~.5   | train[2].valve[*]                       | north, train[2].valve[*], fan)
            fed~.2    | sum(pipe[n + 1 - i], C1)                | sum(pipe[n + 1 - i], C1))
            valves/@members.0 | q / 2                           | train[*].valve[1] at q / 2
            @analysis | time 2 days demand size                 | time 2 days demand size }
            """)
    void typing(String element, String text, String expected) throws IOException {
        tools.retype(sketch.at(element), text);
        sketch.assertHas(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q       | i                               | would mean something else in 'pipe'
            q       | r                               | would mean something else in 'valve'
            fan     | year                            | is a unit that the model uses
            fan     | north                           | taken
            n       | n = 1                           | has no element 2
            n       | n = 2.5                         | whole number
            n       | n = 1e9                         | error
            n       | n[2]                            | cannot be an array
            pipe    | pipe[n]                         | 'i' is the index of an array
            train   | train[]                         | is no array
            fan     | fan exponential(rate = 8 days)  | rate
            fan     | fan exponential(rate = 1 / 0)   | error
            fan     | fan fixed(failure = sise)       | Did you mean 'size'?
            fed~.2  | spare                           | 'i' is the index of an array
            line~.5 | train[1].rotor                  | Did you mean 'motor'?
            line~.5 | pipe                            | is an array
            voted   | voted : Train                   | needs the argument 'source'
            voted   | voted = sum(fan)                | text editor
            Train   | Train (part source)             | 'motor' depends on 'r'
            //@declarations.0 | "other.mss"           | text editor
            """)
    void textThatWouldChangeTheMeaningIsRefused(String element, String text, String message) throws IOException {
        sketch.assertRefuses(message, () -> tools.retype(sketch.at(element), text));
    }

    @Test
    void anyFormulaCanBeTypedOverAnyOther() throws IOException {
        Random random = new Random(1);
        String text = "system S parameter n = 2 parameter p = n component c fixed(failure = 0.1) top c";
        for (int step = 0; step < 60; step++) {
            try (Sketch saved = new Sketch(text)) {
                String typed = "p = " + formula(random, 3);
                tools.retype(saved.at("p"), typed);
                assertEquals(List.of(), saved.refusals, typed);
                assertEquals(
                        typed.replaceAll("[()]", ""),
                        labels.phrase(saved.at("p")).replaceAll("[()]", ""));
                text = saved.text();
            }
        }
    }

    private static String formula(Random random, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return random.nextBoolean() ? "n" : String.valueOf(1 + random.nextInt(3));
        }
        String both =
                formula(random, depth - 1) + " " + "+-*".charAt(random.nextInt(3)) + " " + formula(random, depth - 1);
        return random.nextBoolean() ? "(" + both + ")" : both;
    }

    @Test
    void anArrayCanBeUndone() throws IOException {
        String before = sketch.text();
        tools.retype(sketch.at("voted"), "voted[n]");
        tools.retype(sketch.at("voted"), "voted[]");
        sketch.assertHas(before);
    }

    @Test
    void connectionsKeepThePathOfTheirShape() throws IOException {
        tools.connect(sketch.at("line~.5"), sketch.at("pipe"), "shock");
        sketch.assertHas("ccf CC1 of train[1].motor, pipe[*] : shock");
        tools.reconnect(sketch.at("valves/@members.0"), false, sketch.at("fan"));
        sketch.assertHas("ccf valves of fan at q :");
        tools.reconnect(sketch.at("cut"), true, sketch.at("tank"));
        sketch.assertHas("cut : tank fails");
        tools.connect(sketch.at("pipe"), sketch.at("line~.1"), "input");
        sketch.assertHas("parallel(train[*], pipe[*])");
        tools.create(sketch.at("fed~.1"), "series");
        sketch.assertHas("by series(pipe[1 to i]),");
        tools.create(sketch.at("line~.4"), "supported");
        sketch.assertHas("supported(north by C2)");
        tools.redirect(sketch.at("pump"), sketch.at("pipe"), sketch.at("train"));
        sketch.assertHas("fails tank, train[*] }");
        tools.create(sketch.at("line~.5"), "top");
        sketch.assertHas("top train[1].motor");
        assertTrue(labels.blockLabel(sketch.at("train")).startsWith("train × 2 (top: train[1].motor)"));
        tools.create(sketch.at("line"), "top");
        sketch.assertHas("top line analysis");
    }

    @Test
    void toolsRefuseWhatTheyCannotKeep() throws IOException {
        sketch.assertRefuses("index of an array", () -> tools.moveInto(sketch.at("fed~.1"), sketch.at("line")));
        sketch.assertRefuses("index of an array", () -> tools.takeOut(sketch.at("fed~.2")));
        sketch.assertRefuses("part that is supported", () -> tools.delete(sketch.at("fed~.0")));
        sketch.assertRefuses("part that is supported", () -> tools.delete(sketch.at("pump")));
        sketch.assertRefuses("this is a list", () -> tools.shift(sketch.at("fed~.1"), -1));
        sketch.assertRefuses("this is a list", () -> tools.create(sketch.at("pipe"), "top"));
        sketch.assertRefuses("columns", () -> tools.create(sketch.at("mix"), "fixed"));
        sketch.assertRefuses("'train' depends on 'tank'", () -> tools.delete(sketch.at("tank")));
        sketch.assertRefuses("analysis depends on 'hours'", () -> tools.delete(sketch.at("hours")));
        sketch.assertRefuses("'train' depends on 'Train'", () -> tools.delete(sketch.at("Train")));
        sketch.assertRefuses("text editor", () -> tools.delete(sketch.at("//@declarations.1")));
    }

    @Test
    void cellsHoldFormulasAndRanges() throws IOException {
        NamedElement tank = (NamedElement) sketch.at("tank");
        NamedElement pipe = (NamedElement) sketch.at("pipe");
        assertEquals("size", tools.cell(tank, "LEVEL"));
        assertEquals("mttf = 5 years", tools.cell(tank, "RATE"));
        assertEquals("pipe[i = 1 to n]", tools.cell(pipe, "NAME"));
        tools.setCell(tank, "RATE", "mttf = 6 years");
        tools.setCell(tank, "LEVEL", "4");
        sketch.assertHas("repairable(mttf = 6 years, mttr = 3 h) level 4");
        tools.setCell(pipe, "NAME", "main[i = 1 to 4]");
        tools.setCell(pipe, "LEVEL", "2 * i");
        sketch.assertHas("main[i = 1 to 4] fixed(failure = q * i) level 2 * i");
        tools.setCell((NamedElement) sketch.at("pump/@behaviour/down"), "PROBABILITY", "q / 2");
        sketch.assertHas("probability q / 2 fails tank, main[1]");
        tools.create(sketch.at("mix"), "row");
        sketch.assertHas("when 0, 0 then 0 when 0, 0 then 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pipe    | line    | component pipe1[i = 1 to n] fixed(failure = q * i)
            train   | line    | block train1[2] : Train(source = tank, r = 2 / year)
            voted   | line    | fan, voted1)
            fed     | line    | fan, fed1[*])
            line~.5 | line~.1 | parallel(train[*], train[1].motor)
            """)
    void pastesAWholeCopy(String copied, String place, String expected) throws IOException {
        EObject clipboard;
        try (Sketch earlier = new Sketch(folder.resolve("plant.mss").toString(), PLANT)) {
            clipboard = EcoreUtil.copy(earlier.at(copied));
        }
        tools.paste(sketch.at(place), clipboard);
        sketch.assertHas(expected);
    }

    @Test
    void faultsThatHaveNoShapeAreMarkedInTheBoxOfTheSystem() throws IOException {
        Files.writeString(folder.resolve("lib.mss"), "library L type T fixed(failure = 2)");
        String text = "system S import \"lib.mss\" subsystem U { component c fixed(failure = 3) top c } "
                + "component a : T block u : U block b = sum(a, u) top b";
        try (Sketch faulty = new Sketch(folder.resolve("m.mss").toString(), text)) {
            assertEquals(
                    List.of("import \"lib.mss\"", "subsystem U"),
                    shapes.settings(faulty.model, true).stream()
                            .filter(labels::hasError)
                            .map(labels::settingLabel)
                            .toList());
        }
    }

    @Test
    void nothingChangesWhileAnImportIsMissing() {
        try (Sketch faulty =
                new Sketch(folder.resolve("m.mss").toString(), "system S import \"gone.mss\" component a : T top a")) {
            tools.retype(faulty.at("a"), "b");
            assertTrue(faulty.refusals.get(0).contains("'gone.mss' could not be imported"));
            assertEquals("a", ((NamedElement) faulty.at("a")).getName());
        }
    }

    @Test
    void anUnknownToolIsAFault() {
        assertThrows(IllegalArgumentException.class, () -> tools.create(sketch.model, "nand"));
        assertThrows(IllegalArgumentException.class, () -> tools.connect(sketch.at("fan"), sketch.at("tank"), "mgl"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anyRunOfToolsLeavesTextThatMeansTheModel(int seed) throws IOException {
        Random random = new Random(seed);
        List<String> kinds = List.of("fixed", "series", "needs", "supported", "table", "network", "row", "or", "top");
        List<String> edges = List.of("input", "input", "propagation", "shock", "beta", "dependency", "sequence");
        for (int step = 0; step < 50; step++) {
            List<EObject> all = new ArrayList<>(shapes.shapes(sketch.model));
            all.add(sketch.model);
            EObject one = all.get(random.nextInt(all.size()));
            EObject other = all.get(random.nextInt(all.size()));
            switch (random.nextInt(9)) {
                case 0, 1 -> tools.create(one, kinds.get(random.nextInt(kinds.size())));
                case 2, 3 -> tools.connect(one, other, edges.get(random.nextInt(edges.size())));
                case 4 -> tools.delete(one);
                case 5 -> tools.moveInto(one, other);
                case 6 -> tools.takeOut(one);
                case 7 -> tools.paste(other, EcoreUtil.copy(one));
                default -> tools.shift(one, 1);
            }
            assertTrue(sketch.text().contains("// inside"));
        }
        assertTrue(sketch.refusals.size() < 40, "Most tools were refused");
    }
}
