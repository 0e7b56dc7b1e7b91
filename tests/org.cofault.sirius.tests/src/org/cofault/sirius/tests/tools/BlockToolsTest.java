package org.cofault.sirius.tests.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.dsl.MssText;
import org.cofault.model.io.ModelDocument;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Sessions.class)
class BlockToolsTest {
    private static final String LINE = """
            system S
            // kept
            component a fixed(failure = 0.1)
            component b fixed(failure = 0.1)
            component c { state up level 1 probability 0.9 state down level 0 probability rest }
            block line = series(a, parallel(b, c))
            top line
            """;

    @RegisterExtension
    final Complaints complaints = new Complaints();

    @Test
    void drawsTheFeedWaterSystemFromNothing() throws Exception {
        DrawnModel model = DrawnModel.of("system Feedwater\n");
        Canvas blocks = new Canvas(model, "BlockDiagram");
        blocks.click("Series");
        blocks.type("B1", "plant");
        blocks.click("Sum", "C1");
        blocks.type("C1", "C12 fixed(failure = 0.11) level 3");
        for (String pump : List.of("C11", "C13")) {
            blocks.click("Component with states", "sum");
            blocks.type("C1", pump);
        }
        blocks.click("Sum", "plant");
        blocks.type("C1", "C21 fixed(failure = 0.14) level 6");
        blocks.click("Component", "C21");
        blocks.type("C1", "C22 fixed(failure = 0.15) level 2");
        drawStates(model, "C11", "level 3 probability 0.88", "0.07", "0.05");
        drawStates(model, "C13", "level 5 probability 0.79", "0.15", "0.06");
        blocks = new Canvas(model, "BlockDiagram");
        blocks.draw("Propagation", "C11", "C21");
        blocks.draw("Propagation", "C13", "C21");
        blocks.draw("Propagation", "C13", "C22");
        blocks.click("Analysis");
        blocks.type("analysis", "demand 4");
        blocks.arrangeAll();
        blocks.assertNoOverlap();
        Canvas.screenshot("drawn");

        ModelDocument saved = MssText.parse("drawn.mss", model.save());
        assertEquals(List.of(), saved.problems());
        Results results = Analyser.analyse(saved, Request.defaults().withMeasures(List.of(Measure.RELIABILITY)));
        assertEquals(0.7464628, results.of(Measure.RELIABILITY).get(0).value().orElseThrow(), 5e-8);
    }

    private static void drawStates(DrawnModel model, String pump, String running, String stopped, String burst) {
        new Canvas(model, "BlockDiagram").doubleClick(pump);
        Canvas states = Canvas.active(model);
        states.type("working", "running " + running);
        states.type("failed", "stopped level 0 probability " + stopped);
        states.click("State");
        states.type("s1", "burst level 0 probability " + burst);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Parallel     | a        | series(parallel(a), parallel(b, c))
            k of n       | parallel | parallel(b, c, needs(1 of C1))
            Table        | a        | table(a) { when 0 then 0 otherwise 1 }
            Network      | a        | network(source, sink) { source -> sink by a }
            Move earlier | c        | parallel(c, b)
            Move later   | a        | series(parallel(b, c), a)
            Take out     | parallel | block B1 = parallel(b, c)
            Make top     | b        | top b
            Parameter    | line     | parameter p1 = 0.01
            Type         | line     | type T1 { state working
            """)
    void clickChangesTheTextAndCanBeUndone(String tool, String shape, String expected) throws Exception {
        DrawnModel model = DrawnModel.of(LINE);
        Canvas blocks = new Canvas(model, "BlockDiagram");
        blocks.click(tool, shape);
        Canvas.assertSaves(model, expected);
        blocks.undo();
        assertEquals(LINE, model.save());
    }

    @Test
    void editsNetworksAndTables() throws Exception {
        DrawnModel model = DrawnModel.of(LINE);
        Canvas blocks = new Canvas(model, "BlockDiagram");
        blocks.click("Network", "a");
        blocks.click("Junction", "a");
        blocks.type("j1", "middle");
        blocks.draw("Link", "source", "sink");
        blocks.draw("Two-way link", "middle", "sink");
        Canvas.assertSaves(
                model, "source -> middle by a middle -> sink by C1 source -> sink by C2 middle -- sink by C3");
        blocks.reconnect(blocks.edge("C2", "sink"), false, "middle");
        blocks.reconnect(blocks.edge("middle", "C3"), true, "source");
        blocks.type(blocks.edge("source", "a"), "source -- middle");
        blocks.delete(blocks.edge("middle", "C1"));
        Canvas.assertSaves(model, "{ source -- middle by a source -> middle by C2 source -- sink by C3 }");
        blocks.delete(blocks.shape("middle"));
        Canvas.assertSaves(model, "{ source -- sink by C3 }");
        blocks.click("Table", "b");
        blocks.draw("Input", "a", "table");
        blocks.click("Table row", "table");
        blocks.type("when 0, 0 then 0", "when 1, 0 then 1 at 0.5, 0 at 0.5");
        Canvas.assertSaves(model, "table(b, a) { when 0, * then 0 when 1, 0 then 1 at 0.5, 0 at 0.5 otherwise 1 }");
    }

    @Test
    void editsCommonCauses() throws Exception {
        DrawnModel model = DrawnModel.of(LINE);
        Canvas blocks = new Canvas(model, "BlockDiagram");
        blocks.draw("Parametric group", "a", "b");
        blocks.draw("Shock", "a", "b");
        blocks.draw("Group member", "CC2", "c");
        blocks.type(blocks.edge("CC2", "c"), "0.5");
        blocks.reconnect(blocks.edge("CC2", "a"), false, "line");
        blocks.delete(blocks.edge("CC2", "b"));
        Canvas.assertSaves(model, "ccf CC1 of a, b : beta(0.1) ccf CC2 of line, c at 0.5 : shock(probability = 0.001)");
        blocks.draw("Propagation", "c", "a");
        blocks.reconnect(blocks.edge("c", "a"), false, "b");
        Canvas.assertSaves(model, "rest fails b }");
        assertEquals("down", blocks.edge("c", "b").getName());
        blocks.delete(blocks.edge("c", "b"));
        Canvas.assertSaves(model, "rest }");
    }

    @Test
    void dragsDeletesAndRefuses() throws Exception {
        DrawnModel model = DrawnModel.of(LINE);
        Canvas blocks = new Canvas(model, "BlockDiagram");
        blocks.drop("a", "parallel");
        blocks.drop("b", null);
        Canvas.assertSaves(model, "series(parallel(c, a))");
        blocks.draw("Input", "line", "parallel");
        complaints.assertRefused("cycle");
        blocks.type("a", "a fixed(failure = 2)");
        complaints.assertRefused("probability");
        blocks.type("a", "");
        complaints.assertRefused("name");
        blocks.type("a", "`it's {a}` \"x\"");
        blocks.delete(blocks.shape("c"));
        Canvas.assertSaves(model, "// kept component `it's {a}` \"x\" fixed(failure = 0.1)");
        blocks.delete(blocks.shape("line"));
        assertFalse(model.save().contains("line"));
    }

    @Test
    void copiesCutsAndPastes() throws Exception {
        DrawnModel model = DrawnModel.of(LINE);
        Canvas blocks = new Canvas(model, "BlockDiagram");
        blocks.edit(ActionFactory.COPY, "c");
        blocks.edit(ActionFactory.PASTE, "line");
        Canvas.assertSaves(model, "component c1 { state up level 1 probability 0.9");
        blocks.edit(ActionFactory.CUT, "a");
        blocks.edit(ActionFactory.PASTE, "parallel");
        Canvas.assertSaves(model, "component a fixed(failure = 0.1)");
        blocks.edit(ActionFactory.COPY, "parallel");
        blocks.edit(ActionFactory.PASTE, "line");
        Canvas.assertSaves(model, "series(parallel(b, c, a), c1, parallel(b, c, a))");
    }

    @Test
    void showsProblems() throws Exception {
        DrawnModel model = DrawnModel.of(LINE);
        Canvas blocks = new Canvas(model, "BlockDiagram");
        assertEquals(List.of(), marks(blocks.shape("parallel")));
        blocks.type("parallel", "needs(3 of b, c)");
        assertEquals(List.of("Error"), marks(blocks.shape("needs")));
        blocks.arrangeAll();
        Canvas.screenshot("marks");
        blocks.type("needs", "needs(1 of b)");
        assertEquals(List.of(), marks(blocks.shape("needs")));
        assertEquals(List.of("Warning"), marks(blocks.shape("c")));
        Canvas tree = new Canvas(model, "FaultTree");
        assertEquals(List.of("Warning"), marks(tree.shape("c")));
        Canvas.screenshot("marks-tree");
    }

    @ParameterizedTest
    @ValueSource(strings = {"BlockDiagram", "FaultTree"})
    void aMarkSaysWhatIsWrongNow(String kind) throws Exception {
        Canvas canvas = new Canvas(DrawnModel.of(LINE), kind);
        canvas.type("parallel", "needs(3 of b, c)");
        canvas.arrangeAll();
        assertEquals(
                "This 'needs' has 2 inputs, so its number must be from 1 to 2, not 3.", canvas.markTooltip("needs"));
        canvas.type("needs", "needs(4 of b, c)");
        assertTrue(canvas.markTooltip("needs").endsWith("not 4."), canvas.markTooltip("needs"));
        canvas.type("needs", "needs(1 of b)");
        canvas.arrangeAll();
        assertEquals("", canvas.markTooltip("needs"));
        assertTrue(canvas.markTooltip("c").contains("'c'"), canvas.markTooltip("c"));
    }

    private static List<String> marks(DDiagramElement shape) {
        return Stream.concat(shape.getDecorations().stream(), shape.getTransientDecorations().stream())
                .map(mark -> mark.getDescription().getName())
                .toList();
    }
}
