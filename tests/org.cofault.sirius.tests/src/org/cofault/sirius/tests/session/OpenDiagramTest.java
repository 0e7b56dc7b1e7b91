package org.cofault.sirius.tests.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Sessions.class)
class OpenDiagramTest {
    private static final String PARTS =
            "system S\ncomponent a fixed(failure = 0.1)\ncomponent b fixed(failure = 0.2)\n";

    private static String kindOf(IEditorPart editor) {
        return DialectManager.INSTANCE
                .getDescription(((DialectEditor) editor).getRepresentation())
                .getName();
    }

    @Test
    void opensTheFittingDiagramAndLeavesTheTextAlone() throws Exception {
        for (Map.Entry<String, String> fit : Map.of(
                        "block g = series(a,b)", "BlockDiagram", "gate g = or(a,b)", "FaultTree")
                .entrySet()) {
            String text = PARTS + fit.getKey() + " top g";
            DrawnModel drawn = Drawings.draw(Workbench.file("my plant é.mss", text));
            assertEquals(fit.getValue(), kindOf(Drawings.editor()));
            assertTrue(drawn.file().getProject().getFile("my plant é.aird").exists());
            assertFalse(Drawings.editor().isDirty());
            assertEquals(text, drawn.text());
            Sessions.closeAll();
        }
    }

    @Test
    void reachesTheOtherRepresentationsAndMakesEachOnce() throws Exception {
        DrawnModel drawn = Drawings.draw(Workbench.file("m.mss", PARTS + "block g = series(a, b) top g"));
        for (String kind : List.of("FaultTree", "ComponentTable", "BlockDiagram", "FaultTree")) {
            assertEquals(kind, kindOf(Drawings.runOpenDiagram(drawn.file(), kind)));
        }
        assertEquals(
                3,
                DialectManager.INSTANCE
                        .getAllRepresentationDescriptors(drawn.session())
                        .size());
    }

    @Test
    void startsAModelInAFileWithoutOne() throws Exception {
        assertEquals(
                "system plant\n", Drawings.draw(Workbench.file("plant.mss", "")).text());
        assertEquals(
                "// to do\nsystem `top`\n",
                Drawings.draw(Workbench.file("top.mss", "// to do")).text());
    }

    @Test
    void refusesTextWithASyntaxError() throws Exception {
        IFile file = Workbench.file("m.mss", PARTS + "block g = series(a b)");
        assertFalse(Drawings.runOpenDiagram(file, null) instanceof DialectEditor);
        assertEquals("m.mss has a syntax error on line 4. Mend the text first.", Drawings.answer("Open Diagram", "OK"));
        assertFalse(file.getProject().getFile("m.aird").exists());
    }
}
