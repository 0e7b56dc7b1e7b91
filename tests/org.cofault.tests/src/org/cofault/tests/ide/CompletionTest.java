package org.cofault.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.cofault.dsl.ide.services.Completion;
import org.junit.jupiter.api.Test;

class CompletionTest {
    private static final String MODEL = """
            system S
            parameter p = 0.1
            type Kind fixed(failure = p)
            component Pump : Kind
            component `Pipe 1` : Kind
            """;

    private static List<String> proposed(String marked, Completion.Kind kind) {
        Caret caret = Caret.in(marked);
        return caret.text().completions(caret.offset()).stream()
                .filter(completion -> completion.kind() == kind)
                .map(Completion::text)
                .sorted()
                .toList();
    }

    @Test
    void proposesOnlyNamesOfTheRightKind() {
        assertEquals(List.of("Pump", "`Pipe 1`"), proposed(MODEL + "block B = series(Pump, |", Completion.Kind.NAME));
        assertEquals(List.of("Pump"), proposed(MODEL + "top pu|", Completion.Kind.NAME));
        assertEquals(List.of("`Pipe 1`"), proposed(MODEL + "top `Pi|", Completion.Kind.NAME));
        assertEquals(List.of("Kind"), proposed(MODEL + "component C : |", Completion.Kind.NAME));
        assertEquals(List.of("p"), proposed(MODEL + "component C fixed(failure = |)", Completion.Kind.NAME));
        assertEquals(
                List.of("a", "b"),
                proposed(
                        MODEL + "type T { state x level 1 }\n"
                                + "component C { state a level 1 transition a -> | state b level 0 }",
                        Completion.Kind.NAME));
    }

    @Test
    void seesPastFaultsElsewhere() {
        assertEquals(
                List.of("Late"),
                proposed("system S\nblock X = = (\ntop L|\ncomponent Late fixed(", Completion.Kind.NAME));
    }

    @Test
    void proposesTheKeywordsThatFit() {
        assertEquals(List.of("library", "system"), proposed("|", Completion.Kind.KEYWORD));
        assertEquals(List.of("ccf", "choice", "component", "crew"), proposed(MODEL + "c|", Completion.Kind.KEYWORD));
        assertEquals(
                List.of("location", "scale", "shape"),
                proposed(MODEL + "component C weibull(|", Completion.Kind.KEYWORD));
        assertEquals(List.of("sum", "supported"), proposed(MODEL + "block B = su|", Completion.Kind.KEYWORD));
        assertEquals(List.of("top"), proposed(MODEL + "top|", Completion.Kind.KEYWORD));
        assertEquals(List.of(), proposed(MODEL + "component |", Completion.Kind.KEYWORD));
    }

    @Test
    void staysOutOfCommentsAndDescriptions() {
        assertEquals(List.of(), proposed(MODEL + "// see |\n", Completion.Kind.KEYWORD));
        assertEquals(List.of(), proposed(MODEL + "component C \"a |\"", Completion.Kind.KEYWORD));
    }

    @Test
    void templatesAreWellFormed() {
        for (String start : List.of("system S\n", "system S\ncomponent C ", "system S\nblock B = ")) {
            List<String> templates = proposed(start + "|", Completion.Kind.TEMPLATE);
            assertFalse(templates.isEmpty());
            templates.forEach(
                    template -> assertFalse(Caret.parse(start + template).hasSyntaxErrors(), template));
        }
    }
}
