package org.cofault.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cofault.analysis.Analyser;
import org.cofault.dsl.ide.services.Completion;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.Region;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.model.query.Systems;
import org.junit.jupiter.api.Test;

class ProblemsTest {
    private static List<String> marks(ModelText text, List<TextProblem> problems) {
        return problems.stream()
                .map(problem -> problem.code() + " " + Caret.cut(text, new Region(problem.offset(), problem.length())))
                .toList();
    }

    @Test
    void marksTheWordAtFaultAlsoAfterAByteOrderMark() {
        ModelText text = Caret.parse("\uFEFFsystem S\r\ncomponent A fixed(failure = 1.5)\r\ntop A");
        assertEquals(List.of("probability-range 1.5"), marks(text, text.problems()));
        assertEquals(List.of(), Caret.parse(text.text().replace("1.5", "0.5")).problems());
    }

    @Test
    void keepsTheSoundDeclarationsAroundASyntaxError() {
        ModelText text = Caret.parse(
                "system S\ncomponnt X\ncomponent A fixed(failure = )\ncomponent B fixed(failure = 0.1)\ntop B");
        assertEquals(List.of("syntax componnt", "syntax )"), marks(text, text.problems()));
        assertEquals("B", Systems.top(text.model()).orElseThrow().getName());
        assertFalse(text.document().isSound());
    }

    @Test
    void takesTheWarningsOfAFurtherCheck() {
        ModelText text = Caret.parse("""
                system S
                type T fixed(failure = 0.9)
                component A : T
                component B : T
                ccf Both of A, B : beta(0.5)
                block P = parallel(A, B)
                top P
                """);
        assertEquals(List.of(), text.problems());
        assertEquals(List.of("total-moved Both"), marks(text, text.problems(Analyser::check)));
    }

    @Test
    void servesEveryBeginningOfAModel() {
        String whole = """
                system S "d" /* c */ parameter `p q` = 0.1 // e
                component A { state u level 1 initial state d level 0 transition u -> d rate `p q` }
                block N = network(s, t) { s -> t by table(A) { when 1 then 1 otherwise 0 } }
                top N""";
        for (int end = 0; end <= whole.length(); end++) {
            ModelText text = Caret.parse(whole.substring(0, end));
            assertEquals(end == whole.length(), text.document().isSound(), text.text());
            assertNotNull(text.model());
            text.problems().forEach(problem -> text.fixes(problem)
                    .forEach(fix -> assertFalse(fix.edits().isEmpty())));
            for (Completion completion : text.completions(end)) {
                assertEquals(end, completion.replaced().end());
            }
            text.outline()
                    .forEach(item ->
                            assertTrue(item.region().touches(item.nameRegion().end())));
            text.hover(end).ifPresent(hover -> assertFalse(hover.title().isBlank()));
        }
    }
}
