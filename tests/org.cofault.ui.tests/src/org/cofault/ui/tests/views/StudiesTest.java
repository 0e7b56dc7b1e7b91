package org.cofault.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cofault.ui.tests.support.Workbench;
import org.cofault.ui.views.structure.SceneCanvas;
import org.cofault.ui.views.structure.StructureView;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class StudiesTest {
    /** With n pumps the system fails with q ^ n, or q / 2 ^ n with the better kind. */
    private static final String STUDY = """
            system Study
            parameter q = 0.1
            choice n = 1 in 1 to 4 // pumps
            choice better = 1 - 1 in 0 to 1
            parameter cost = n + better
            component pump[n] fixed(failure = q / (1 + 19 * better))
            block pumps = parallel(pump[*])
            top pumps
            require cheap : cost <= 3
            minimise unreliability
            """;

    @Test
    void sweepsAndComparesWithABaseline() throws Exception {
        Views.analyse(Workbench.file("study.mss", STUDY));
        Views.enter("Set", "n = 1 to 3, q = 0.5");
        assertEquals(List.of("1", "2", "3"), Views.column("Sweep", "n"));
        assertEquals(List.of("0.5", "0.25", "0.125"), Views.column("Sweep", "Unreliability"));
        assertTrue(Views.headline().contains("With q = 0.5."), Views.headline());

        Views.press(Views.results(), "Pin as Baseline");
        Views.enter("Set", "n = 1, 2, 4, 9; q = 0.25");
        assertEquals(List.of("+50%", "+25%", "new"), Views.column("Sweep", "Change"));
        assertTrue(Views.messages().contains("in the case n=9"), Views.messages());
        assertTrue(
                Views.headline().endsWith("goes from 0.5 to 0.25 (-50%). The baseline is with q = 0.5."),
                Views.headline());

        Views.press(Views.results(), "Pin as Baseline");
        Views.enter("Set", "n = 2 h");
        assertTrue(Views.messages().contains("is a time"), Views.messages());
        Views.enter("Set", "q");
        assertEquals("error: Set: 'q' is not of the form NAME=VALUE.", Views.messages());
    }

    @Test
    void foldsCopiesAndRevealsLikeInstances() throws Exception {
        IViewPart structure = Workbench.page().showView(StructureView.ID);
        SceneCanvas canvas = Views.all(structure.getAdapter(Control.class), SceneCanvas.class)
                .findFirst()
                .orElseThrow();
        IEditorPart editor = Views.analyse(Workbench.file("plant.mss", """
                system Plant
                subsystem Train() {
                  component valve fixed(failure = 0.123456789)
                  top valve
                }
                block train[2] : Train()
                block both = series(train[*])
                top both
                """));
        assertEquals(List.of("train[*].valve (each of 2)"), Views.column("Importance", "Subject"));

        Views.choose("Parts", "Copy Table");
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        String copied = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        assertTrue(copied.contains("train[2].valve\t0\t0.123456789"), copied);

        Views.choose("Importance", "Fold Like Instances");
        Views.table("Importance").select(Views.column("Importance", "Subject").indexOf("train[2].valve"));
        Views.choose("Importance", "Go to Declaration");
        Workbench.waitUntil(() -> Views.selection(editor).getText().equals("valve"));
        assertEquals("train[2].valve", canvas.selected());
        Workbench.waitUntil(() -> canvas.boundsOf("train[2].valve").isPresent());
        Views.choose("Importance", "Fold Like Instances");
    }

    @Test
    void appliesTheBestDesignInOneStep() throws Exception {
        IEditorPart editor = Views.analyse(Workbench.file("study.mss", STUDY));
        Views.tab("Design");
        Views.click("Optimise");
        assertTrue(
                Views.labels("Design").contains("With n = 2, better = 1. The best design has unreliability 2.5e-5"),
                Views.labels("Design"));

        Views.click("Apply");
        assertEquals(
                STUDY.replace("n = 1 in", "n = 2 in").replace("1 - 1 in", "1 in"),
                Views.document(editor).get());
        assertEquals(List.of("2.5e-5"), Views.column("System", "Unreliability"));
        Workbench.waitUntil(() -> Views.labels("Design").contains("The model has this design."));

        editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
        assertEquals(STUDY, Views.document(editor).get());
        Workbench.waitUntil(() -> Views.button("Apply").isEnabled());

        Views.replace(editor, "<= 3", "<= 2");
        Views.click("Apply");
        assertEquals(STUDY.replace("<= 3", "<= 2"), Views.document(editor).get());
        assertTrue(Views.messages().contains("has changed since the search"), Views.messages());
    }

    @Test
    void refusesADesignWhoseImportHasChanged() throws Exception {
        IFile library = Workbench.file("data.mss", "library Data\nparameter q = 0.1\n");
        String text = STUDY.replace("parameter q = 0.1", "import \"data.mss\"");
        IEditorPart editor = Views.analyse(Workbench.write(library.getProject().getFile("study.mss"), text));
        Views.tab("Design");
        Views.click("Optimise");
        assertTrue(Views.button("Apply").isEnabled());

        Workbench.write(library, "library Data\nparameter q = 0.01\n");
        Views.click("Apply");
        assertEquals(text, Views.document(editor).get());
        assertTrue(Views.labels("Design").contains("Out of date"));
    }
}
