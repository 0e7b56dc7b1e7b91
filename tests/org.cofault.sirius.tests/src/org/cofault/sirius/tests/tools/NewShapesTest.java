package org.cofault.sirius.tests.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.sirius.diagram.tools.api.layout.PinHelper;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a tool adds lies in free space, is selected alone, and goes with one Undo. */
@ExtendWith(Sessions.class)
class NewShapesTest {
    private static final String PARTS = """
            system S
            component a fixed(failure = 0.1)
            component b fixed(failure = 0.2)
            component c fixed(failure = 0.3)
            component idle fixed(failure = 0.3)
            """;
    private static final String BLOCKS = PARTS + "block g = series(a, parallel(b, c)) top g";
    private static final String TREE = PARTS + "gate h = and(b, c) gate g = or(h, a) top g";

    @RegisterExtension
    final Complaints complaints = new Complaints();

    @ParameterizedTest
    @CsvSource({
        "BlockDiagram, Component, parallel, false",
        "BlockDiagram, Component, parallel, true",
        "FaultTree, Basic event, h, false",
        "FaultTree, Basic event, h, true"
    })
    void aNewInputLiesFreeAndIsSelectedAlone(String kind, String tool, String owner, boolean byHand) throws Exception {
        DrawnModel model = DrawnModel.of(kind.equals("FaultTree") ? TREE : BLOCKS);
        Canvas canvas = new Canvas(model, kind);
        if (byHand) {
            model.change(() -> new PinHelper().markAsPinned(canvas.shape("b")));
        }
        Map<String, Rectangle> before = places(canvas);
        for (String name : List.of("C1", "C2", "C3")) {
            canvas.click(tool, owner);
            canvas.assertNoOverlap();
            assertEquals(List.of(canvas.shape(name)), selection());
        }
        Canvas.screenshot("new-" + kind + "-" + byHand);
        Workbench.page().toggleZoom(Workbench.page().getActivePartReference());
        if (byHand) {
            assertEquals(before.get("b"), places(canvas).get("b"));
            assertEquals(before.get("c"), places(canvas).get("c"));
        }
        for (int i = 0; i < 3; i++) {
            canvas.undo();
        }
        assertEquals(before, places(canvas));
    }

    @Test
    void shapesAtOneClickDoNotCoverEachOther() throws Exception {
        Canvas canvas = new Canvas(DrawnModel.of(BLOCKS), "BlockDiagram");
        canvas.click("Component");
        assertTrue(canvas.bounds(canvas.shape("C1")).getLocation().getDistance(new Point(300, 300)) < 80);
        canvas.click("Component");
        canvas.click("Parallel");
        canvas.assertNoOverlap();
        assertEquals(List.of(canvas.shape("B1")), selection());
        assertTrue(Workbench.page().isPartVisible(Workbench.page().findView(IPageLayout.ID_PROP_SHEET)));
    }

    @Test
    void aNewDiagramAndAnEditThatChangesNothingLeaveNoUndo() throws Exception {
        DrawnModel model = DrawnModel.of(TREE);
        Canvas canvas = new Canvas(model, "FaultTree");
        CommandStack commands = model.session().getTransactionalEditingDomain().getCommandStack();
        assertFalse(commands.canUndo());
        canvas.type("a", "a");
        canvas.draw("Input", "g", "h");
        complaints.assertRefused("cycle");
        assertFalse(commands.canUndo());
        assertFalse(Workbench.page().getActiveEditor().isDirty());
    }

    @Test
    void pastesIntoAnotherModelWithAllThatTheCopyNames() throws Exception {
        String pump = "component p { state ok level 1 probability rest state burst level 0 probability 0.1 fails a }";
        new Canvas(DrawnModel.of(PARTS + pump), "BlockDiagram").edit(ActionFactory.COPY, "p");
        DrawnModel other = DrawnModel.of(BLOCKS);
        new Canvas(other, "BlockDiagram").edit(ActionFactory.PASTE, "parallel");
        Canvas.assertSaves(other, "probability 0.1 fails a");
        DrawnModel bare = DrawnModel.of("system T component z fixed(failure = 0.1)");
        new Canvas(bare, "BlockDiagram").edit(ActionFactory.PASTE, "z");
        complaints.assertRefused("needs 'a'");
        assertNull(bare.element("p"));
    }

    @Test
    void aSelectionWithItsWiresIsPastedOnce() throws Exception {
        Canvas source = new Canvas(DrawnModel.of(TREE), "FaultTree");
        DialectEditor editor = (DialectEditor) Workbench.page().getActiveEditor();
        DialectUIManager.INSTANCE.setSelection(
                editor, List.of(source.shape("h"), source.shape("b"), source.shape("c"), source.edge("b", "h")));
        Workbench.flush();
        editor.getEditorSite()
                .getActionBars()
                .getGlobalActionHandler(ActionFactory.COPY.getId())
                .run();
        DrawnModel other = DrawnModel.of("system T component z fixed(failure = 0.1)");
        Canvas target = new Canvas(other, "FaultTree");
        target.edit(ActionFactory.PASTE, "z");
        target.assertNoOverlap();
        Canvas.assertSaves(other, "gate h = and(b, c)");
        assertEquals(4, other.model().getDeclarations().size());
    }

    private static List<Object> selection() {
        return List.copyOf(DialectUIManager.INSTANCE.getSelection(
                (DialectEditor) Workbench.page().getActiveEditor()));
    }

    /** As the diagram saves them, so that scrolling does not count. */
    private static Map<String, Rectangle> places(Canvas canvas) {
        Map<String, Rectangle> places = new TreeMap<>();
        for (String name : List.of("a", "b", "c", "idle", "g")) {
            Bounds bounds =
                    (Bounds) SiriusGMFHelper.getGmfNode(canvas.shape(name)).getLayoutConstraint();
            places.put(name, new Rectangle(bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight()));
        }
        return places;
    }
}
