package org.cofault.sirius.tests.session;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cofault.model.mss.Part;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.text.IDocument;
import org.eclipse.sirius.business.api.session.ReloadingPolicy;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Sessions.class)
class NothingLostTest {
    private static final String REFUSAL = "Diagram Not Saved";
    private static final String TEXT = """
            // Two pumps
            system S

            component a    fixed(failure=1E-1)   // the old one
            component b    weibull(shape = 2, scale = 100)
                /* the valve */
            component c    fixed(failure=0.30)

            gate g = or( and(a,b),
                         c )
            top g""";
    private static final String BROKEN = TEXT.replace("component b", "component ) b");
    private static final String NEWER = TEXT.replace("component a", "component z fixed(failure = 0.5)\ncomponent a");

    private DrawnModel drawn;
    private Map<String, Point> positions;

    @BeforeEach
    void drawAndArrangeByHand() throws Exception {
        drawn = Drawings.draw(Workbench.file("m.mss", TEXT));
        drawn.change(() -> Drawings.shapes().forEach((name, bounds) -> {
            bounds.setX(37 + 111 * (name.charAt(0) - 'a'));
            bounds.setY(403 - 41 * (name.charAt(0) - 'a'));
        }));
        Drawings.save();
        positions = Drawings.positions();
        assertEquals(new Point(259, 321), positions.get("c"));
    }

    @Test
    void commentsAndLayoutSurviveSaves() throws Exception {
        assertEquals(TEXT, drawn.text());
        rename("c", "valve");
        Drawings.save();
        assertEquals(TEXT.replace("component c", "component valve").replace("c )", "valve )"), drawn.text());
        assertFalse(Drawings.editor().isDirty());
        drawn.undo();
        Drawings.save();
        assertEquals(TEXT, drawn.text());
    }

    @Test
    void positionsSurviveTextEdits() throws Exception {
        type(NEWER);
        assertNotNull(drawn.element("z"));
        assertFalse(Drawings.editor().isDirty());
        assertPositionsKept();
        type(NEWER.replace("component c", "component valve").replace("c )", "valve )"));
        positions.put("valve", positions.remove("c"));
        assertPositionsKept();
    }

    @Test
    void positionsSurviveAPassingSyntaxError() throws Exception {
        type(BROKEN);
        assertPositionsKept();
        Drawings.save();
        assertEquals(BROKEN, drawn.text());
        type(NEWER);
        assertNotNull(drawn.element("z"));
        assertPositionsKept();
    }

    @Test
    void positionsSurviveClosingAndReopening() throws Exception {
        Sessions.closeAll();
        Workbench.write(drawn.file(), NEWER);

        drawn = Drawings.draw(drawn.file());
        assertNotNull(drawn.element("z"));
        assertPositionsKept();
    }

    @Test
    void positionsSurviveARestartOnBrokenText() throws Exception {
        URI diagrams = drawn.session().getSessionResource().getURI();
        Sessions.closeAll();
        Workbench.write(drawn.file(), BROKEN);
        Session session = SessionManager.INSTANCE.getSession(diagrams, new NullProgressMonitor());
        session.open(new NullProgressMonitor());
        drawn = new DrawnModel(drawn.file(), session);
        drawn.open("FaultTree", drawn.model());
        assertPositionsKept();
        type(NEWER);
        assertPositionsKept();
    }

    @Test
    void undoInTheDiagramDoesNotTakeBackATextEdit() throws Exception {
        type(NEWER);
        while (drawn.session().getTransactionalEditingDomain().getCommandStack().canUndo()) {
            drawn.undo();
        }
        rename("c", "valve");
        Drawings.save();
        assertEquals(NEWER.replace("component c", "component valve").replace("c )", "valve )"), drawn.text());
    }

    @Test
    void positionsSurviveARenameWhileTheDiagramIsClosed() throws Exception {
        Workbench.page().closeAllEditors(false);
        type(TEXT.replace("component c", "component valve").replace("c )", "valve )"));
        drawn = Drawings.draw(drawn.file());
        positions.put("valve", positions.remove("c"));
        assertPositionsKept();
    }

    @Test
    void textWithAnErrorIsNotOverwritten() throws Exception {
        type(BROKEN);
        rename("c", "valve");
        assertRefused("syntax error on line 5", BROKEN);
    }

    @Test
    void aChangeOnDiskIsNotOverwritten() throws Exception {
        rename("c", "valve");
        Path path = drawn.file().getLocation().toPath();
        // With its old time stamp the workspace cannot notice the change, so only the save can.
        java.nio.file.attribute.FileTime stamp = Files.getLastModifiedTime(path);
        Files.setLastModifiedTime(Files.writeString(path, NEWER), stamp);
        assertRefused("has changed since", NEWER);

        Drawings.save();
        Drawings.answer(REFUSAL, "Save a Copy");
        Path copy = path.resolveSibling("m-diagram.mss");
        assertTrue(Files.readString(copy).contains("component valve    fixed"));

        Workbench.page().closeAllEditors(false);
        Workbench.flush();
        drawn = Drawings.draw(drawn.file());
        assertNotNull(drawn.element("z"));
        assertPositionsKept();
    }

    @Test
    void aChangeThatTheUserDeclinesToLoadIsNotOverwritten() throws Exception {
        rename("c", "valve");
        drawn.session().setReloadingPolicy((session, resource, status) -> List.of());
        type(NEWER);
        assertRefused("has changed since", NEWER);
    }

    @Test
    void changesThatAReloadReplacesCanBeKept() throws Exception {
        rename("c", "valve");
        drawn.session().setReloadingPolicy((session, resource, status) -> List.of(ReloadingPolicy.Action.RELOAD));
        type(NEWER);
        Drawings.answer("Diagram Changes Replaced", "Save a Copy");
        assertEquals(NEWER, drawn.text());
        assertTrue(
                drawn.file().getProject().getFile("m-diagram.mss").readString().contains("component valve"));
    }

    @Test
    void positionsAndChangesSurviveAFileThatGoesAndComesBack() throws Exception {
        rename("c", "valve");
        drawn.file().delete(true, null);
        Drawings.answer("Diagrams Closed", "Save a Copy");
        assertTrue(
                drawn.file().getProject().getFile("m-diagram.mss").readString().contains("component valve"));
        Workbench.waitUntil(() -> Workbench.page().getEditorReferences().length == 0);

        drawn.file().create(TEXT.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        drawn = Drawings.draw(drawn.file());
        assertPositionsKept();
    }

    @Test
    void unsavedTextIsNotOverwritten() throws Exception {
        IDocument document = document();
        document.set(NEWER);
        rename("c", "valve");
        assertRefused("unsaved changes in the text editor", TEXT);
        assertEquals(NEWER, document.get());

        textEditor().doRevertToSaved();
        Drawings.save();
        assertTrue(drawn.text().contains("component valve"));
        Workbench.waitUntil(() -> document.get().contains("component valve"));
    }

    private void assertRefused(String reason, String text) throws Exception {
        byte[] diagrams = drawn.file().getProject().getFile("m.aird").readAllBytes();
        Drawings.save();
        String said = Drawings.answer(REFUSAL, "Cancel");
        assertTrue(said.contains(reason), said);
        assertEquals(text, drawn.text());
        assertArrayEquals(diagrams, drawn.file().getProject().getFile("m.aird").readAllBytes());
        assertTrue(Drawings.editor().isDirty());
    }

    private void assertPositionsKept() {
        Map<String, Point> now = Drawings.positions();
        now.remove("z");
        assertEquals(positions, now);
    }

    private void rename(String from, String to) {
        drawn.change(() -> ((Part) drawn.element(from)).setName(to));
    }

    private void type(String text) throws CoreException {
        document().set(text);
        textEditor().doSave(new NullProgressMonitor());
        Workbench.flush();
    }

    private ITextEditor textEditor() throws CoreException {
        return (ITextEditor) IDE.openEditor(Workbench.page(), drawn.file(), "org.cofault.ui.editor.mss");
    }

    private IDocument document() throws CoreException {
        return textEditor().getDocumentProvider().getDocument(textEditor().getEditorInput());
    }
}
