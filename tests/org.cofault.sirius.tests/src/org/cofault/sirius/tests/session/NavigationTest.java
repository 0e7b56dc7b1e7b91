package org.cofault.sirius.tests.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.util.Map;
import java.util.stream.Collectors;
import org.cofault.model.mss.NamedElement;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Hands;
import org.cofault.sirius.tests.support.Sessions;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A diagram opens at its top, and leads to its text and back. */
@ExtendWith(Sessions.class)
class NavigationTest {
    @Test
    void aWideTreeOpensAtItsTopAndFitsAtAQuarter() throws Exception {
        DrawnModel drawn = Drawings.draw(DrawnModel.copyOfExample("solar-array.mss"));
        Workbench.screenshot("solar-array-opened");
        assertInView("drive");
        Connection input = (Connection)
                ((GraphicalEditPart) Drawings.part("Y14").getSourceConnections().get(0)).getFigure();
        assertFalse(
                input.getPoints().intersects(Drawings.part("Y13").getFigure().getBounds()));

        assertTrue(Drawings.shapes().values().stream().allMatch(shape -> shape.getX() + shape.getWidth() < 4 * 680));
        Workbench.write(drawn.file(), drawn.text() + "parameter added = 1\n");
        Workbench.waitUntil(() -> drawn.element("added") != null);

        Workbench.flush();
        assertInView("drive");
    }

    @Test
    void leadsFromAResultToItsShapeAndOnToItsText() throws Exception {
        IFile file = DrawnModel.copyOfExample("solar-array.mss");
        show(file, "X20");
        assertEquals("X20", selected());
        assertInView("X20");
        Hands.takeWindow();
        Drawings.editor().setFocus();
        Workbench.flush();
        Hands.press(KeyEvent.VK_F3);
        ITextEditor text = assertInstanceOf(ITextEditor.class, Workbench.page().getActiveEditor());
        assertEquals(file.readString().indexOf("X20"), caret(text).getOffset());
        assertEquals("X20", caret(text).getText());

        text.selectAndReveal(file.readString().indexOf("or(X1, X2") + 4, 0);
        run("showInDiagram", Map.of());
        assertEquals("X1", selected());
        assertInView("X1");
    }

    @Test
    void saysSoIfThePartIsGone() throws Exception {
        show(Workbench.file("m.mss", "system S component a fixed(failure = 0.1)"), "b");
        assertTrue(Drawings.answer("Show in Diagram", "OK").startsWith("m.mss has no shape for 'b'."));
    }

    @Test
    void opensTheDiagramThatHoldsThePart() throws Exception {
        IFile file = Workbench.file("m.mss", """
          system S
          import "lib.mss"
          subsystem Train { component valve fixed(failure = 0.1) block unit : Unit top valve }
          block train[2] : Train
          block g = parallel(train[*])
          initiator burst { fork g { works: end safe fails: then later } }
          tree later { end lost }
          """);
        IFile library = Workbench.write(
                file.getProject().getFile("lib.mss"),
                "library L subsystem Unit { component motor fixed(failure = 0.1) top motor }");
        assertEquals("m event trees", Drawings.runOpenDiagram(file, null).getTitle());
        assertEquals("Unit blocks", Drawings.runOpenDiagram(library, null).getTitle());
        for (String[] way : new String[][] {
            {"train[2].valve", "Train blocks", "valve"}, {"train[1]", "m blocks", "train"},
            {"burst.lost", "m event trees", "lost"}, {"train[1].unit.motor", "Unit blocks", "motor"}
        }) {
            show(file, way[0]);
            assertEquals(way[1], Workbench.page().getActiveEditor().getTitle());
            assertEquals(way[2], selected());
            assertFalse(Workbench.page().getActiveEditor().isDirty());
            assertFalse(Workbench.page()
                    .getActiveEditor()
                    .getAdapter(EditingDomain.class)
                    .getCommandStack()
                    .canUndo());
        }
    }

    private static void show(IFile file, String part) throws Exception {
        run("showInDiagram", Map.of("file", file.getFullPath().toString(), "part", part));
    }

    private static void run(String name, Map<String, String> parameters) throws Exception {
        IWorkbenchWindow window = Workbench.page().getWorkbenchWindow();
        window.getService(IHandlerService.class)
                .executeCommand(
                        ParameterizedCommand.generateCommand(
                                window.getService(ICommandService.class).getCommand("org.cofault.design.ui." + name),
                                parameters),
                        null);
        Workbench.flush();
    }

    private static ITextSelection caret(ITextEditor editor) {
        return (ITextSelection) editor.getSelectionProvider().getSelection();
    }

    private static String selected() {
        return DialectUIManager.INSTANCE
                .getSelection((DialectEditor) Workbench.page().getActiveEditor())
                .stream()
                .map(shape -> ((NamedElement) shape.getTarget()).getName())
                .collect(Collectors.joining(", "));
    }

    private static void assertInView(String name) {
        IFigure figure = Drawings.part(name).getFigure();
        Rectangle area = figure.getBounds().getCopy();
        figure.translateToAbsolute(area);
        Scrollable canvas =
                (Scrollable) Drawings.editor().getDiagramGraphicalViewer().getControl();
        assertTrue(new Rectangle(canvas.getClientArea()).contains(area), area + " in " + canvas.getClientArea());
    }
}
