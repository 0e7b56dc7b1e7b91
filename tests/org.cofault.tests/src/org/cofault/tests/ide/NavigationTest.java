package org.cofault.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.OutlineItem;
import org.cofault.dsl.ide.services.Place;
import org.cofault.dsl.ide.services.Region;
import org.cofault.dsl.ide.services.Token;
import org.junit.jupiter.api.Test;

class NavigationTest {
    private static final String MODEL = """
            // One
            // Two
            system S
            parameter rate = 0.1
            type Kind "A pump" {
              state up level 1 initial // new
              state down level 0
              transition up -> down rate rate
            }
            component up : Kind
            block Line = network(up, t) { up -> t by `up` }
            top Line
            """;
    private final ModelText text = Caret.parse(MODEL);

    private static int at(String context) {
        return MODEL.indexOf(context);
    }

    private List<Integer> references(String context) {
        return text.references(at(context)).stream()
                .map(place -> place.region().offset())
                .toList();
    }

    @Test
    void goesToTheDeclaration() {
        assertEquals(
                Optional.of(new Region(at("up : Kind"), 2)),
                text.declarationAt(at("`up`")).map(Place::region));
        assertEquals(
                Optional.of(new Region(at("up level"), 2)),
                text.declarationAt(at("up -> down")).map(Place::region));
        assertEquals(text.declarationAt(at("`up`")).map(Place::region), text.regionOf("up"));
        assertEquals(Optional.empty(), text.declarationAt(at("up -> t")).map(Place::region));
    }

    @Test
    void tellsReferencesFromKeywordsStatesAndNodes() {
        assertEquals(List.of(at("rate ="), at("rate\n}")), references("rate ="));
        assertEquals(List.of(at("up : Kind"), at("`up`")), references("up : Kind"));
        assertEquals(List.of(at("up level"), at("up -> down")), references("up level"));
    }

    @Test
    void namesWhatTheCaretIsOnOrIn() {
        assertEquals(Optional.of("up"), text.nameAt(at("`up`")));
        assertEquals(Optional.of("Line"), text.nameAt(at("network")));
        assertEquals(Optional.of("Kind"), text.nameAt(at("up level")));
        assertEquals(Optional.empty(), text.nameAt(0));
    }

    @Test
    void hoverShowsTheDescriptionAndStatesOfTheType() {
        assertEquals(
                "component up : Kind\nA pump\nstate up level 1 initial\nstate down level 0\n"
                        + "transition up -> down rate rate",
                text.hover(at("`up`")).orElseThrow().text());
    }

    @Test
    void outlinesDeclarationsAndStates() {
        assertEquals(
                List.of("parameter rate", "type Kind", "component up", "block Line", "top Line"),
                text.outline().stream()
                        .map(item -> item.kind() + " " + item.name())
                        .toList());
        assertEquals(
                List.of("up", "down"),
                text.outline().get(1).children().stream().map(OutlineItem::name).toList());
    }

    @Test
    void foldsCommentsAndDeclarations() {
        assertEquals(
                List.of("// One\n// Two", MODEL.substring(at("type"), at("\ncomponent"))),
                text.folding().stream().map(region -> Caret.cut(text, region)).toList());
    }

    @Test
    void highlightsWithoutParsing() {
        assertEquals(
                "[KEYWORD, NAME, PUNCTUATION, NUMBER, STRING, INVALID, COMMENT]",
                Token.split("top `top` = 1e-3 \"a\" # /* open").stream()
                        .map(Token::kind)
                        .toList()
                        .toString());
    }
}
