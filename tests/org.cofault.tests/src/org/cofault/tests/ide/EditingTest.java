package org.cofault.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.cofault.dsl.ide.services.Edit;
import org.cofault.dsl.ide.services.Renaming;
import org.junit.jupiter.api.Test;

class EditingTest {
    private static final String MODEL =
            "system S\ncomponent |A fixed(failure = 0.1) // A\nblock B \"A\" = series(A, `A`)\ntop B\n";

    private static Renaming rename(String marked, String name) {
        Caret caret = Caret.in(marked);
        return caret.text().rename(caret.offset(), name);
    }

    private static String renamed(String marked, String name) {
        return Edit.apply(marked.replace("|", ""), rename(marked, name).edits());
    }

    @Test
    void renamesEveryUseAndQuotesWhenNeeded() {
        String expected = "system S\ncomponent # fixed(failure = 0.1) // A\nblock B \"A\" = series(#, #)\ntop B\n";
        Map.of("Pump", "Pump", "top", "`top`", "pump 1", "`pump 1`", "`a-b`", "`a-b`")
                .forEach((typed, written) -> assertEquals(expected.replace("#", written), renamed(MODEL, typed)));
    }

    @Test
    void keepsAPlainNameApartFromItsNeighbours() {
        assertEquals(
                "system S component P fixed(failure = 0.1) top P",
                renamed("system S component`|a b`fixed(failure = 0.1) top`a b`", "P"));
    }

    @Test
    void refusesWhatWouldChangeAMeaning() {
        List<Renaming> refused = List.of(
                rename(MODEL, "B"),
                rename(MODEL, " "),
                rename(MODEL + "block C = series(Z)", "Z"),
                rename(MODEL + "block C = series(A", "Z"),
                rename(MODEL + "parameter A = 1", "Z"),
                rename(MODEL + "ccf G of B : shock(probability = 0.1)", "G[B]"));
        for (Renaming renaming : refused) {
            assertTrue(renaming.refusal().isPresent(), renaming.toString());
            assertEquals(List.of(), renaming.edits());
        }
    }

    @Test
    void formatsOnlyWellFormedText() {
        String untidy = "system  S component A fixed ( failure=0.1 ) // a\n top A";
        assertEquals(
                "system S\ncomponent A fixed(failure = 0.1) // a\ntop A\n",
                Edit.apply(untidy, Caret.parse(untidy).format()));
        assertEquals(List.of(), Caret.parse(untidy + " (").format());
    }
}
