package org.cofault.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.cofault.dsl.ide.services.Edit;
import org.cofault.dsl.ide.services.Fix;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.TextProblem;
import org.junit.jupiter.api.Test;

class QuickFixTest {
    private static final String PUMP = "system S\ncomponent Pump fixed(failure = 0.1)\n";

    /** Applies the first fix, which must leave a sound model. */
    private static void check(String faulty, String code, String label, String mended) {
        ModelText text = Caret.parse(faulty);
        TextProblem problem = text.problems().stream()
                .filter(found -> found.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new AssertionError(text.problems()));
        Fix fix = text.fixes(problem).get(0);
        assertEquals(label, fix.label());
        assertEquals(mended, Edit.apply(faulty, fix.edits()));
        assertEquals(List.of(), Caret.parse(mended).problems());
    }

    @Test
    void misspeltName() {
        check(PUMP + "top Pmup", "unknown-name", "Change to 'Pump'", PUMP + "top Pump");
    }

    @Test
    void probabilitiesOfStates() {
        String model = "system S component A { state u level 1 probability 0.9 state d level 0 probability # } top A";
        check(model.replace("#", "0.2"), "probability-sum", "Let 'd' take the rest (0.1)", model.replace("#", "rest"));
    }

    @Test
    void probabilitiesOfARow() {
        String model = PUMP + "block B = table(Pump) { when 1 then 1 at 0.7, 0 at # otherwise 0 } top B";
        check(
                model.replace("#", "0.2"),
                "probability-sum",
                "Give level 0 the probability 0.3",
                model.replace("#", "0.3"));
    }

    @Test
    void missingOtherwise() {
        String model = PUMP + "block B = table(Pump) {\n  when 1 then 1 // up\n#}\ntop B";
        check(model.replace("#", ""), "table-uncovered", "Add 'otherwise 0'", model.replace("#", "  otherwise 0\n"));
    }

    @Test
    void missingTop() {
        String model = PUMP + "block `All 1` = series(Pump) // end";
        check(model, "no-top", "Make 'All 1' the top", model + "\n\ntop `All 1`\n");
    }

    @Test
    void decimalComma() {
        check(PUMP.replace("0.1", "0,1") + "top Pump", "decimal-comma", "Write 0.1", PUMP + "top Pump");
        String timed = "system S component A exponential(rate = 1) top A analysis { time # }";
        check(timed.replace("#", "2,5"), "decimal-comma", "Write 2.5", timed.replace("#", "2.5"));
        String row = PUMP + "block B = table(Pump) { when 1 then 1 otherwise # } top B";
        check(row.replace("#", "0,5"), "probability-missing", "Write 0.5", row.replace("#", "0.5"));
        String bounded = PUMP.replace("0.1", "p") + "top Pump parameter p = 0.5 in [#, 1]";
        check(bounded.replace("#", "0,1"), "syntax", "Write 0.1", bounded.replace("#", "0.1"));
    }
}
