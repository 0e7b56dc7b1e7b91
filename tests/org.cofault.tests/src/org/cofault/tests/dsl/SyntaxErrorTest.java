package org.cofault.tests.dsl;

import static org.cofault.tests.model.Checks.assertClean;
import static org.cofault.tests.model.Checks.assertError;
import static org.cofault.tests.model.Checks.assertOnly;
import static org.cofault.tests.model.Checks.assertWarning;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.SystemModel;
import org.cofault.tests.model.Checks;
import org.cofault.tests.model.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxErrorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            component top fixed(failure = 0.1)     | 11 | put it in backquotes: `top`
            block x = series(a, sum, b)            | 24 | put it in backquotes: `sum`
            component pump-1 fixed(failure = 0.1)  | 15 | Put any other in backquotes
            component x fixd(failure = 0.1)        | 13 | Did you mean 'fixed'?
            Component x fixed(failure = 0.1)       | 1  | Did you mean 'component'?
            block x = seris(a, b)                  | 16 | 'seris' is not an operation. Did you mean 'series'?
            block x = series(a b)                  | 20 | Expected ',' or ')', but found 'b'.
            block x = series(a, b                  | 21 | Expected ',' or ')' after 'b', but 'top' follows.
            component x fixed(0.1)                 | 19 | as in 'failure = 0.1'
            component x fixed(failure = 5%)        | 30 | Write 0.05 for 5%
            component x "open fixed(failure = 0.1) | 13 | no closing quote
            block x = `a\\q`                       | 11 | backslash
            /* open                                | 1  | never ends
            """)
    void oneFaultGivesOnePlainMessage(String text, int column, String message) {
        assertEquals(
                new Location("test.mss", 6, column),
                assertError("syntax", message, text).location());
    }

    @Test
    void eachFaultyDeclarationIsReportedAndNothingElse() {
        List<Problem> problems = Checks.problems("block x = (\nblock y = unknown\nblock z = series(x y)");
        assertEquals(
                List.of(6, 8),
                problems.stream().map(problem -> problem.location().line()).toList());
    }

    @Test
    void losingAnyWordNeverCrashesOrFallsBackOnTheParser() {
        Matcher word = Pattern.compile("[\\w.]+|\\S").matcher(Samples.EVERYTHING);
        while (word.find()) {
            String head = Samples.EVERYTHING.substring(0, word.start());
            for (String text : List.of(head, head + Samples.EVERYTHING.substring(word.end()))) {
                ModelDocument document = ModelFiles.parse("t", text);
                assertTrue(document.model() != null || !document.problems().isEmpty(), text);
                assertFalse(document.problems().toString().contains("cannot be read"), text);
            }
        }
    }

    @Test
    void absurdNumbersAreRefused() {
        for (String number : List.of("1e301", "1e-999999999", "1e99999999999", "0e-999999999", "1".repeat(5000))) {
            assertError("invalid-number", "out of range", "component x exponential(rate = " + number + ")");
        }
        assertError("invalid-number", "whole number", "block x = needs(1.5 of a, b)");
        assertClean("component x weibull(scale = 1e300, shape = 2.5E-01) level .5");
    }

    @Test
    void aDecimalCommaIsNamedWhateverItCauses() {
        assertError("decimal-comma", "Write 0.1.", "component x fixed(failure = 0,1)");
        assertError("syntax", "decimal comma. Write 1.07", "parameter p = 1.2 in [1,07, 1,33]");
        assertError("row-arity", "decimal comma. Write 0.5", "block t = table(a) { when 0,5 then 1 otherwise 0 }");
        assertError("factor-count", "decimal comma. Write 0.1", "ccf g of a, b : beta(0,1)");
        assertWarning("decimal-comma", "read as two numbers", "ccf g of a, b, c : mgl(0,1)");
        assertWarning("decimal-comma", "Write 0.5", "analysis { time 0,5 }");
        assertWarning("decimal-comma", "or 8760 if the comma marks thousands", "analysis { time 8,760 }");
        assertWarning("decimal-comma", "Write 2.5", "analysis { time 0.5,1.5, 2,5 }");
        assertWarning("decimal-comma", "Write 1.2", "block x = sum(a, b, c)\ntop x\nanalysis { demand 1,2,3 }");
        assertClean("analysis { time 0, 5 demand 0.5,1.0 } block t = table(a, b) { when 0,1 then 1 otherwise 0 }");
    }

    @Test
    void nestingIsLimited() {
        for (int depth : List.of(201, 50_000)) {
            assertOnly(
                    Severity.LIMIT,
                    "nesting-too-deep",
                    "named blocks",
                    ModelFiles.parse("t", Samples.nested(depth)).problems());
        }
        assertError("syntax", "Expected '('", "block x = " + "series ".repeat(50_000));
        SystemModel deepest = Checks.model(Samples.nested(200));
        assertTrue(ModelFiles.parse("t", ModelFiles.toText(deepest)).isSound());
    }
}
