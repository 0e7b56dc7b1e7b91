package org.cofault.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cofault.report.diagram.Colour;
import org.cofault.report.diagram.Scene;
import org.cofault.ui.tests.support.Workbench;
import org.cofault.ui.views.structure.SceneCanvas;
import org.cofault.ui.views.structure.StructureView;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class StructureViewTest {
    private IFile file;
    private IEditorPart editor;
    private IViewPart view;
    private SceneCanvas canvas;

    @BeforeEach
    void openModel() throws Exception {
        view = Workbench.page().showView(StructureView.ID);
        canvas = Views.all(view.getAdapter(Control.class), SceneCanvas.class)
                .findFirst()
                .orElseThrow();
        file = Workbench.file("plant.mss", Views.PLANT);
        editor = Workbench.open(file);
        Workbench.waitUntil(() -> canvas.boundsOf("valve").isPresent());
    }

    @Test
    void followsTheUnsavedText() throws Exception {
        Views.replace(editor, "valve)", "valve, pipe)\ncomponent pipe fixed(failure = 0.1)");
        Workbench.waitUntil(() -> canvas.boundsOf("pipe").isPresent());
        Views.replace(editor, "series(", "series((");
        Workbench.waitUntil(() -> status().contains("syntax error"));
        assertTrue(canvas.boundsOf("pipe").isPresent());
        Views.replace(editor, "series((", "series(unknown, ");
        Workbench.waitUntil(() -> status().contains("may be incomplete"));
        Workbench.page().closeEditor(editor, false);
        Workbench.waitUntil(() -> canvas.scene().isEmpty());
    }

    @Test
    void zoomsAndFits() {
        Rectangle fitted = canvas.boundsOf("valve").orElseThrow();
        Views.press(view, "Zoom In");
        Views.press(view, "Zoom In");
        assertEquals(fitted.width * 1.25 * 1.25, canvas.boundsOf("valve").orElseThrow().width, 2);
        Views.press(view, "Zoom Out");
        assertEquals(fitted.width * 1.25, canvas.boundsOf("valve").orElseThrow().width, 2);
        Views.press(view, "Fit");
        assertEquals(fitted, canvas.boundsOf("valve").orElseThrow());
    }

    @Test
    void linksTheSelectionBothWays() {
        ((ITextEditor) editor).selectAndReveal(Views.PLANT.indexOf("pumpB") + 1, 0);
        Workbench.waitUntil(() -> canvas.selected().equals("pumpB"));
        Views.press(view, "Zoom In");
        Rectangle valve = canvas.boundsOf("valve").orElseThrow();
        for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
            Event click = new Event();
            click.button = 1;
            click.x = valve.x + valve.width / 2;
            click.y = valve.y + valve.height / 2;
            canvas.notifyListeners(type, click);
        }
        Workbench.waitUntil(() -> Views.selection(editor).getOffset() == Views.PLANT.indexOf("valve"));
        assertEquals("valve", canvas.selected());
    }

    @Test
    void isShadedWhileTheResultsHold() throws Exception {
        assertFalse(isShaded());
        Views.analyse(file);
        Workbench.waitUntil(this::isShaded);
        assertEquals("Shaded by Fussell-Vesely importance at demand 1.", status());
        Workbench.screenshot("structure");
        Views.replace(editor, "0.01", "0.5");
        Workbench.waitUntil(() -> !isShaded());
    }

    @Test
    void givesItsRoomBackWithoutAModel() throws Exception {
        IWorkbenchPage page = Workbench.page();
        IEditorPart other = IDE.openEditor(page, Workbench.file("notes.txt", ""), EditorsUI.DEFAULT_TEXT_EDITOR_ID);
        Workbench.waitUntil(() -> page.getPartState(page.getReference(view)) == IWorkbenchPage.STATE_MINIMIZED);
        assertEquals(other, page.getActivePart());

        page.activate(editor);
        Workbench.waitUntil(() -> page.getPartState(page.getReference(view)) == IWorkbenchPage.STATE_RESTORED);
        assertEquals(editor, page.getActivePart());
    }

    @Test
    void showsSequencesWithoutClaimingAShading() throws Exception {
        Views.analyse(Workbench.file("leak.mss", """
                system Leak
                component pump fixed(failure = 0.75)
                initiator leak rate 2 { fork pump { works: end dry fails: end wet } }
                """));
        Workbench.waitUntil(() -> canvas.boundsOf("leak.wet").isPresent());
        assertNotEquals(canvas.boundsOf("leak.dry"), canvas.boundsOf("leak.wet"));
        assertEquals("", status());
    }

    private boolean isShaded() {
        return canvas.scene().orElseThrow().shapes().stream()
                .anyMatch(shape ->
                        shape instanceof Scene.Rectangle box && box.style().fill() == Colour.SHADE_5);
    }

    private String status() {
        return Views.all(view.getAdapter(Control.class), Label.class)
                .findFirst()
                .orElseThrow()
                .getText();
    }
}
