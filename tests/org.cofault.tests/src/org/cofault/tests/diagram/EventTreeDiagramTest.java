package org.cofault.tests.diagram;

import static org.cofault.tests.diagram.DiagramTest.assertSays;
import static org.cofault.tests.diagram.DiagramTest.legible;
import static org.cofault.tests.diagram.DiagramTest.texts;
import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.analysis.Request;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.SystemModel;
import org.cofault.report.diagram.EventTrees;
import org.cofault.report.diagram.Scene;
import org.cofault.report.diagram.Scene.Text;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventTreeDiagramTest {
    private static final String PARTS = repeated(30, "component c# fixed(failure = 0.1)\n", "");
    private static final String LEAK = PARTS + """
            initiator leak rate 2 {
              fork c0 { fails: fork c1 { fails: then late works: end held } works: then late }
            }
            tree late { fork c2 { below 1: end lost in damage consequence 50 from 1: end saved } }
            """;

    @Test
    void successIsUpAndEachQuestionHasOneColumn() {
        ModelDocument document = Analyses.model(LEAK);
        Scene scene = legible(EventTrees.of(
                Instantiation.of(document.model()),
                Analyses.analyse(document, Request.defaults()).all()));
        assertEquals(List.of("c0", "c1", "c2"), inOrder(scene, "c\\d", Text::x));
        assertEquals(List.of("saved", "lost", "held", "saved", "lost"), inOrder(scene, "saved|lost|held", Text::y));
        assertSays(scene, "damage", "50", "≥ 1", "2.00e0", "1.80e-1", "1.82e-1 (2 paths)", "counted above");
        assertEquals(
                List.of("leak", "c0", "c1", "c2", "leak.saved", "leak.lost", "leak.held", "leak.saved", "leak.lost"),
                scene.hits().stream().map(Scene.Hit::name).toList());
    }

    @Test
    void aCaseTakesInItsConditionOrItsChance() {
        Scene scene = draw(PARTS + """
                initiator i { fork "Feed" {
                  case Failure: given c0 fails fork "Luck" { case bad: chance 0.25 end B }
                  case Success: given c0 works given c1 fails end A
                } }
                """);
        assertEquals(List.of("Success", "Failure"), inOrder(scene, "Success|Failure", Text::y));
        assertSays(scene, "Feed", "c0", "c1", "fails", "bad 0.25");
        assertFalse(texts(scene).contains("Frequency"));
    }

    @Test
    void aHugeTreeIsCutOffAndAccountsForEveryPath() {
        Scene scene = draw(PARTS + "initiator i { then t0 } tree t16 { end S }"
                + IntStream.range(0, 16)
                        .mapToObj(i ->
                                "tree t%d { fork c%1$d { works: then t%d fails: then t%2$d } }".formatted(i, i + 1))
                        .collect(Collectors.joining("\n")));
        assertEquals(
                1 << 16,
                texts(scene).stream()
                        .filter(text -> text.startsWith("… "))
                        .mapToInt(text -> Integer.parseInt(text.replaceAll("\\D", "")))
                        .sum());
        assertTrue(scene.height() < 2000);
        assertTrue(draw(PARTS + "initiator i { " + repeated(30, "given c# fails ", "") + "end S }")
                        .width()
                < 1300);
        assertTrue(texts(draw(repeated(99, "initiator i# { end S }", "\n"))).stream()
                .anyMatch(text -> text.startsWith("Not drawn")));
    }

    @Test
    void theCutSparesTheFrequentSequences() {
        String wide = IntStream.range(0, 7)
                .mapToObj(i -> "tree t%d { fork c%1$d { works: then t%d fails: then t%2$d } }".formatted(i, i + 1))
                .collect(Collectors.joining("\n", "tree t7 { end never }", "\n"));
        ModelDocument document = Analyses.model(PARTS + wide + "component sure fixed(failure = 1)"
                + " initiator i { fork sure { works: then t0 fails: then deep } } tree deep { "
                + repeated(10, "fork c# { works: end fine fails: ", "") + "end worst" + " }".repeat(11));
        assertSays(
                EventTrees.of(
                        Instantiation.of(document.model()),
                        Analyses.analyse(document, Request.defaults()).all()),
                "worst",
                "1.00e-10");
    }

    @Test
    void aStructureComesAboveTheTrees() {
        Scene scene = draw(LEAK + "gate g = or(c0, c1) top g");
        assertEquals(List.of("OR", "Sequence"), inOrder(scene, "OR|Sequence", Text::y));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "then i",
                "then nowhere",
                "fork c0 { works: then i fails: then i }",
                "fork what { from x: end S consequence y }",
                "chance p end S",
                "given what fails end S"
            })
    void aFaultyTreeIsDrawnAsFarAsItGoes(String route) {
        assertSays(draw(PARTS + "initiator i { " + route + " }"), "i", "Sequence");
    }

    private static Scene draw(String declarations) {
        SystemModel model =
                ModelFiles.parse("test.mss", "system S " + declarations).model();
        return legible(EventTrees.withStructure(Instantiation.of(model), Map.of(), List.of()));
    }

    private static List<String> inOrder(Scene scene, String pattern, ToDoubleFunction<Text> place) {
        return scene.shapes().stream()
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .filter(text -> text.text().matches(pattern))
                .sorted(Comparator.comparingDouble(place))
                .map(Text::text)
                .toList();
    }
}
