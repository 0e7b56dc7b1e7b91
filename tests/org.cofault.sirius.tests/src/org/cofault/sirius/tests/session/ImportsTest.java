package org.cofault.sirius.tests.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.cofault.design.services.LabelServices;
import org.cofault.design.services.ToolServices;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.Parameter;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.draw2d.geometry.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Sessions.class)
class ImportsTest {
    private static final String TEXT = """
            system S
            import "lib.mss"
            parameter q = 0.1
            component a[i = 1 to 2] fixed(failure = q * i)
            component b : T
            gate g = or(a[*], b)
            top g
            """;

    private IFile file;

    @BeforeEach
    void write() throws Exception {
        file = Workbench.file("m.mss", TEXT);
        writeLibrary("0.2");
    }

    @Test
    void openingAgainReadsAChangedLibrary() throws Exception {
        assertFalse(new LabelServices().hasError(Drawings.draw(file).element("//@declarations.0")));
        Drawings.save();
        Workbench.page().closeAllEditors(false);
        Workbench.flush();
        writeLibrary("2");
        assertTrue(new LabelServices().hasError(Drawings.draw(file).element("//@declarations.0")));
    }

    @Test
    void theDiagramFollowsTheTextAndStillSaves() throws Exception {
        DrawnModel drawn = Drawings.draw(file);
        Drawings.save();
        Map<String, Point> positions = Drawings.positions();
        String longer = TEXT.replace("1 to 2", "1 to 3");
        Workbench.write(file, longer);
        Workbench.waitUntil(
                () -> Drawings.shapes().containsKey("a") && Drawings.label("a").contains("× 3"));
        assertEquals(positions, Drawings.positions());
        drawn.change(() -> new ToolServices().retype(drawn.element("b"), "c : T"));
        assertEquals(longer.replace("b : T", "c : T").replace(", b)", ", c)"), drawn.save());
    }

    @Test
    void aNameThatHidesAnotherIsNotSaved() throws Exception {
        DrawnModel drawn = Drawings.draw(file);
        drawn.change(() -> ((Parameter) drawn.element("q")).setName("i"));
        assertTrue(Drawings.answer("Diagram Changes", "OK").contains("would mean something else in 'a'"));
        Drawings.save();
        assertTrue(Drawings.answer("Diagram Not Saved", "OK").contains("would mean something else in 'a'"));
        assertEquals(TEXT, drawn.text());
    }

    @Test
    void anOpenDiagramNoticesASavedLibrary() throws Exception {
        DrawnModel drawn = Drawings.draw(file);
        Map<String, Point> positions = Drawings.positions();
        writeLibrary("2");
        Workbench.waitUntil(() -> new LabelServices().hasError(drawn.element("//@declarations.0")));
        Workbench.flush();
        assertEquals(positions, Drawings.positions());
        assertFalse(Drawings.editor().isDirty());
    }

    @Test
    void aLibraryThatWasMissingIsReadOnceItIsThere() throws Exception {
        file.getProject().getFile("lib.mss").delete(true, null);
        DrawnModel drawn = Drawings.draw(file);
        writeLibrary("0.2");
        Workbench.waitUntil(() -> ((Import) drawn.element("//@declarations.0")).getLibrary() != null);
    }

    @Test
    void unsavedChangesOutlastASavedLibrary() throws Exception {
        DrawnModel drawn = Drawings.draw(file);
        drawn.change(() -> new ToolServices().retype(drawn.element("b"), "c : T"));
        writeLibrary("2");
        Workbench.flush();
        assertTrue(drawn.save().contains("component c : T"));
        Workbench.waitUntil(() -> new LabelServices().hasError(drawn.element("//@declarations.0")));
    }

    private void writeLibrary(String failure) throws Exception {
        Workbench.write(file.getProject().getFile("lib.mss"), "library L type T fixed(failure = " + failure + ")");
    }
}
