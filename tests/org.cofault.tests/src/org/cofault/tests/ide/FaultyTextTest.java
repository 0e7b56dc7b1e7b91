package org.cofault.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.Region;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.dsl.ide.services.Token;
import org.cofault.model.io.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A syntax error neither hides an unknown name elsewhere, nor invents one, nor stops completion. */
class FaultyTextTest {
    private static final String MODEL = """
            system Plant "A plant"
            parameter q = 0.1
            type Pump { state up level 1 probability rest state down level 0 probability q }
            subsystem Train(part feed, r = 1e-4) {
              component valve exponential(rate = r)
              block line = series(feed, valve)
              top line
            }
            component tank : Pump
            component `spare tank` fixed(failure = q * 2)
            block train[i = 1 to 2] : Train(feed = tank, r = q / 2)
            ccf valves of train[*].valve : beta(q)
            block flow = parallel(train[*], `spare tank`)
            top flow
            """;
    private static final String STRAY = "block other = series(tank, nowhere)\n";

    private static List<String> unknown(ModelText text) {
        return text.problems().stream()
                .filter(problem -> problem.code().equals(Codes.UNKNOWN_NAME))
                .map(problem -> Caret.cut(text, new Region(problem.offset(), problem.length())))
                .toList();
    }

    /** Each word in turn is dropped, misspelt or put after a stray bracket. A name that goes is truly unknown. */
    @Test
    void everySlipLeavesJustTheUnknownName() {
        assertEquals(List.of(), Caret.parse(MODEL).problems());
        List<String> wrong = new ArrayList<>();
        for (Token word : Token.split(MODEL)) {
            String own = word.text();
            List<String> slips =
                    switch (word.kind()) {
                        case KEYWORD -> List.of(" ", own + "x");
                        case NAME -> List.of(") " + own);
                        default -> List.of(" ");
                    };
            for (String slip : slips) {
                String faulty = MODEL.substring(0, word.offset()) + slip + MODEL.substring(word.end());
                ModelText text = Caret.parse(faulty + STRAY);
                if (text.hasSyntaxErrors() && !unknown(text).equals(List.of("nowhere"))) {
                    wrong.add("'" + slip + "' for '" + own + "' at " + word.offset() + ": " + unknown(text));
                }
            }
        }
        assertEquals(List.of(), wrong);
    }

    @Test
    void anUnknownNameHasItsFixBesideASyntaxError() {
        ModelText text = Caret.parse(MODEL.replace("top flow", "top flwo\ncomponnt x\nblock y = series(flwo, "));
        assertEquals(
                List.of(Codes.UNKNOWN_NAME, Codes.SYNTAX, Codes.SYNTAX),
                text.problems().stream().map(TextProblem::code).toList());
        assertEquals(
                "Change to 'flow'", text.fixes(text.problems().get(0)).get(0).label());
        assertFalse(text.document().isSound());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import \"parts.csv\n",
                "imprt \"data.mss\"\n",
                "import\n",
                "/* component nowhere\n",
                "import \"none.mss\" top (\n"
            })
    void whatMayHaveGivenTheNameKeepsItFromBeingBlamed(String fault) {
        assertEquals(List.of(), unknown(Caret.parse(MODEL + STRAY + fault)));
    }

    @Test
    void aHundredFaultsHideNothing() {
        assertEquals(List.of("nowhere"), unknown(Caret.parse(MODEL + "block b = series(\n".repeat(120) + STRAY)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ")"})
    void completesInAnUnfinishedListBeforeEachDeclaration(String rest) {
        for (int line = MODEL.indexOf('\n') + 1; line > 0; line = MODEL.indexOf('\n', line) + 1) {
            boolean inside = line > MODEL.indexOf("subsystem") && line <= MODEL.indexOf("}\ncomponent tank");
            for (String fault : List.of("", "blok b = series(tank,\n")) {
                String marked = MODEL.substring(0, line) + fault + "block x = series(a, |" + rest + "\n"
                        + MODEL.substring(line);
                Caret caret = Caret.in(marked);
                assertTrue(
                        caret.text().completions(caret.offset()).stream()
                                .anyMatch(found -> found.label().equals(inside ? "valve" : "flow")),
                        marked);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blok x = series(a, |",
                "block x series(a, |",
                "block x = serie(a, |",
                "block x = series(a b, |",
                "block x = series(needs(a, b), t|",
                "block = series(a, |",
                "block x = series(a,, parallel(|",
                "gate x = vote(2 a, |"
            })
    void completesPastAFaultInTheSameDeclaration(String unfinished) {
        Caret caret = Caret.in(MODEL + unfinished);
        assertTrue(caret.text().completions(caret.offset()).stream()
                .anyMatch(found -> found.label().equals("tank")));
    }
}
