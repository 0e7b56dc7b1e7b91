package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cofault.design.edits.Pasting;
import org.cofault.design.services.ShapeServices;
import org.cofault.design.services.ToolServices;
import org.cofault.model.mss.NamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToolServicesTest {
    private static final String MODEL = """
            system S
            parameter q = 0.1
            type T fixed(failure = q)
            component a "First" : T
            // about b
            component b fixed(failure = 0.2)
            component c {
              state up level 1 probability 0.9
              state down level 0 probability rest fails a
            }
            block pair = table(a, b) {
              when 0, 0 then 0 // both
              when 0, 1 then 0.5
              otherwise 1
            }
            block line = series(pair, parallel(c), a)
            ccf g of a, b at 0.5 : shock(rate = 1e-6)
            top line
            """;

    private final ToolServices tools = new ToolServices();
    private final Sketch sketch = new Sketch(MODEL);

    @AfterEach
    void restoreMessages() {
        sketch.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a       | top                              | component `top` "First" : T
            a       | `pump 1`                         | fails `pump 1`
            a       | a ""                             | component a : T
            a       | a weibull(shape = q, scale = 2)  | "First" weibull(scale = 2, shape = q)
            b       | d : T                            | // about b component d : T
            b       | b { state s level 0 initial transition s -> t rate q state t level 1 } | transition s -> t rate q
            c       | pump "Main"                      | component pump "Main" { state up
            c/@behaviour/down | out level 0 probability 0.1 fails b, c | state out level 0 probability 0.1 fails b, c
            pair    | pair = table(a, b) { when 0, 1 then 1 when 0, 0 then 0 } | when 0, 0 then 0 // both
            line~.1 | sum(c, needs(1 of a, b))         | series(pair, sum(c, needs(1 of a, b)), a)
            line~.1 | spare                            | block spare = parallel(c)
            line~.2 | b                                | parallel(c), b)
            q       | q = 0.2 in [0.1, 0.3]            | parameter q = 0.2 in [0.1, 0.3]
            g       | g of a, b : beta(q) split hazard | ccf g of a, b : beta(q) split hazard
            /       | Plant "A plant"                  | system Plant "A plant"
            """)
    void typing(String element, String text, String expected) throws IOException {
        tools.retype(sketch.at(element), text);
        sketch.assertHas(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a       | b                                | taken
            a       | g                                | taken
            a       | ''                               | name
            a       | meter 1                          | backquotes
            a       | `open                            | backquotes
            b       | b fixed(failure = 1.5)           | probability
            b       | b fixed(failure = 1e999)         | range
            b       | b fixed(failure = r)             | r
            b       | b fixed(failure =                | but nothing follows
            b       | b fixed(failure = 0.1) top b     | one element
            b       | b fixed(failure = 0.1) // note   | comment
            pair    | pair = sum(line)                 | itself
            pair    | other = sum(pair)                | itself
            line~.2 | line                             | itself
            line~.1 | a                                | taken
            g/@members.1 | 0,5                         | decimal mark
            c/@behaviour/up | up level 1 state x level 2 | one element
            """)
    void badTextChangesNothing(String element, String text, String message) throws IOException {
        sketch.assertRefuses(message, () -> tools.retype(sketch.at(element), text));
    }

    @Test
    void deletingAPartRemovesItsUses() throws IOException {
        tools.delete(sketch.at("a"));
        sketch.assertHas("rest } block pair = table(b) { when 0 then 0 // both when 1 then 0.5");
        sketch.assertHas("series(pair, parallel(c)) ccf g of b at 0.5");
        tools.delete(sketch.at("c"));
        sketch.assertHas("series(pair)");
        tools.delete(sketch.at("line"));
        assertFalse(sketch.text().contains("top"));
    }

    @Test
    void deletingNeverTakesAnotherNamedElement() throws IOException {
        sketch.assertRefuses("'T' depends on 'q'", () -> tools.delete(sketch.at("q")));
        sketch.assertRefuses("'a' depends on 'T'", () -> tools.delete(sketch.at("T")));
        tools.delete(sketch.at("a"));
        sketch.assertRefuses("leave 'pair' empty", () -> tools.delete(sketch.at("b")));
    }

    @Test
    void columnsFollowTheirInputs() throws IOException {
        tools.shift(sketch.at("b"), -1);
        sketch.assertHas("table(b, a) { when 0, 0 then 0 // both when 1, 0 then 0.5");
        sketch.assertRefuses("first already", () -> tools.shift(sketch.at("b"), -1));
    }

    @Test
    void noConnectionMakesACycle() throws IOException {
        sketch.assertRefuses("cycle", () -> tools.connect(sketch.at("line"), sketch.at("pair"), "input"));
        sketch.assertRefuses("cycle", () -> tools.moveInto(sketch.at("line~.1"), sketch.at("line~.1")));
        sketch.assertRefuses("cycle", () -> tools.reconnect(sketch.at("pair~.0"), true, sketch.at("line")));
    }

    @Test
    void cellsOfATypeAreEditedOnItsOwnLine() throws IOException {
        NamedElement typed = (NamedElement) sketch.at("a");
        assertEquals("q", tools.cell(typed, "PROBABILITY"));
        assertFalse(tools.canSetCell(typed, "PROBABILITY"));
        tools.setCell((NamedElement) sketch.at("T"), "LEVEL", "4");
        tools.setCell((NamedElement) sketch.at("c/@behaviour/down"), "PROBABILITY", "0.1");
        sketch.assertHas("fixed(failure = q) level 4");
        sketch.assertHas("probability 0.1 fails a");
        sketch.assertRefuses("no failure", () -> tools.setCell((NamedElement) sketch.at("b"), "PROBABILITY", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a                 | line~.1      | parallel(c, a1)
            a                 | b            | table(a, b, a1) { when 0, 0, * then 0
            a                 | line         | component a1 "First" : T
            c                 | line         | parallel(c), a, c1)
            pair              | line         | block pair1 = table(a, b)
            line~.1           | line         | series(pair, parallel(c), a, parallel(c))
            line~.1           | g            | block B1 = parallel(c)
            c/@behaviour/up   | c/@behaviour | state up1 level 1 probability 0.9 }
            """)
    void pastesACopyFromAnEarlierReadingOfTheText(String copied, String place, String expected) throws IOException {
        EObject clipboard;
        try (Sketch earlier = new Sketch(MODEL)) {
            clipboard = EcoreUtil.copy(earlier.at(copied));
        }
        tools.paste(sketch.at(place), clipboard);
        sketch.assertHas(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "pair"})
    void refusesACopyThatLostWhatItReferredTo(String copied) throws IOException {
        tools.retype(sketch.at("b"), "b fixed(failure = q)");
        EObject clipboard = EcoreUtil.copy(sketch.at(copied));
        // Sirius does so on the way to another model.
        EcoreUtil.ExternalCrossReferencer.find(clipboard).values().forEach(uses -> uses.forEach(use -> use.unset()));
        sketch.assertRefuses("error", () -> tools.paste(sketch.model, clipboard));
    }

    @Test
    void refusesToPasteWhatDoesNotFit() throws IOException {
        sketch.assertRefuses("Only components", () -> tools.paste(sketch.model, sketch.at("g")));
        sketch.assertRefuses("Only components", () -> tools.paste(sketch.at("c/@behaviour"), sketch.at("a")));
        sketch.assertRefuses("further use", () -> tools.paste(sketch.model, sketch.at("line~.2")));
        sketch.assertRefuses("cycle", () -> tools.paste(sketch.at("pair"), sketch.at("line")));
        EObject clipboard = EcoreUtil.copy(sketch.at("pair"));
        Pasting.detach(clipboard);
        tools.delete(sketch.at("b"));
        sketch.assertRefuses("needs 'b'", () -> tools.paste(sketch.model, clipboard));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anyRunOfToolsLeavesTextThatParses(int seed) throws IOException {
        Random random = new Random(seed);
        List<String> kinds = List.of(
                "fixed", "states", "series", "needs", "table", "network", "junction", "row", "pand", "not", "top");
        List<String> edges =
                List.of("input", "input", "input", "propagation", "shock", "beta", "dependency", "sequence");
        for (int step = 0; step < 60; step++) {
            List<EObject> shapes = new ArrayList<>(new ShapeServices().shapes(sketch.model));
            shapes.add(sketch.model);
            EObject one = shapes.get(random.nextInt(shapes.size()));
            EObject other = shapes.get(random.nextInt(shapes.size()));
            switch (random.nextInt(8)) {
                case 0, 1 -> tools.create(one, kinds.get(random.nextInt(kinds.size())));
                case 2, 3 -> tools.connect(one, other, edges.get(random.nextInt(edges.size())));
                case 4 -> tools.delete(one);
                case 5 -> tools.moveInto(one, other);
                case 6 -> tools.takeOut(one);
                default -> tools.shift(one, 1);
            }
            sketch.text();
        }
        assertTrue(sketch.refusals.size() < 50, "Most tools were refused");
    }
}
