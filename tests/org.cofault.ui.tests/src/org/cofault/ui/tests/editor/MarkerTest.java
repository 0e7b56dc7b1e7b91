package org.cofault.ui.tests.editor;

import static org.cofault.ui.tests.support.Workbench.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofault.exchange.ModelFiles;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class MarkerTest {
    @Test
    void aPlainProjectGetsMarkersThatGoWhenTheFileIsMended() throws Exception {
        IFile file = Workbench.file("plant.mss", Editing.MISSPELT);
        IMarker marker = Editing.awaitError(file);
        assertEquals(8, marker.getAttribute(IMarker.LINE_NUMBER));
        assertEquals(Editing.MISSPELT.indexOf("pumb"), marker.getAttribute(IMarker.CHAR_START));
        assertEquals(Editing.MISSPELT.indexOf("pumb") + 4, marker.getAttribute(IMarker.CHAR_END));
        assertEquals(0, file.getProject().getDescription().getNatureIds().length);
        Workbench.write(file, Editing.PLANT);
        waitUntil(() -> Editing.errorMarkers(file).isEmpty());
    }

    @Test
    void aChangeFromOutsideIsFoundOnReturningToTheWindow() throws Exception {
        IFile file = Workbench.file("plant.mss", Editing.MISSPELT);
        Editing.awaitError(file);
        Path path = file.getLocation().toPath();
        Files.writeString(path, Editing.PLANT);
        assertTrue(path.toFile().setLastModified(file.getLocalTimeStamp() + 5000));
        Workbench.page().getWorkbenchWindow().getShell().notifyListeners(SWT.Activate, new Event());
        waitUntil(() -> Editing.errorMarkers(file).isEmpty());
    }

    @Test
    void aSavedFaultIsShownOnceAndFoundAfterTyping() throws Exception {
        IFile file = Workbench.file("plant.mss", Editing.MISSPELT);
        IMarker marker = Editing.awaitError(file);
        Editing editing = Editing.of(Workbench.open(file));
        waitUntil(() -> !editing.errors().isEmpty());
        Workbench.screenshot("markers");
        assertEquals(List.of("pumb"), editing.errors());
        editing.type("system", "// longer\nsystem");
        IDE.gotoMarker(editing.editor(), marker);
        waitUntil(() -> "pumb".equals(editing.selection().getText()));
        editing.type("pumb", "pump");
        waitUntil(() -> editing.errors().isEmpty());
        assertEquals(1, Editing.errorMarkers(file).size());
    }

    @Test
    void checksGalileoFiles() throws Exception {
        IFile file = Workbench.file("tree.dft", "toplevel \"T\";\n\"A\" lambda=0.1;\n\"T\" and \"A\" \"B\";\n");
        IMarker marker = Editing.awaitError(file);
        assertEquals(3, marker.getAttribute(IMarker.LINE_NUMBER));
    }

    @Test
    void checksOnlyItsOwnXmi() throws Exception {
        IFile foreign = Workbench.file("other.xmi", "<other:Thing xmlns:other=\"urn:other\"/>");
        IFile own = foreign.getProject().getFile("plant.xmi");
        ModelFiles.write(
                ModelFiles.parse("plant.mss", Editing.PLANT).model(),
                own.getLocation().toPath());
        Workbench.write(own, Files.readString(own.getLocation().toPath()).replace("\"0.2\"", "\"1.2\""));
        assertTrue(Editing.awaitError(own).getAttribute(IMarker.LINE_NUMBER, 0) > 2);
        assertEquals(List.of(), Editing.errorMarkers(foreign));
    }

    @Test
    void aFileThatIsNoLongerAModelLosesItsMarkers() throws Exception {
        IFile file = Workbench.file("plant.mss", Editing.MISSPELT);
        Editing.awaitError(file);
        file.move(file.getFullPath().addFileExtension("txt"), true, null);
        waitUntil(() -> Editing.errorMarkers(file.getProject()).isEmpty());
    }

    @Test
    void aBinaryFileGetsAMarker() throws Exception {
        IFile file = Workbench.file("plant.mss", "\0\0\0\0");
        assertTrue(Editing.awaitError(file).getAttribute(IMarker.MESSAGE, "").contains("binary"));
    }

    @Test
    void aFixFromTheProblemsViewMendsTheFile() throws Exception {
        IFile file = Workbench.file("plant.mss", Editing.MISSPELT);
        fix(Editing.awaitError(file));
        waitUntil(() -> Editing.errorMarkers(file).isEmpty());
        assertEquals(Editing.PLANT, file.readString());
    }

    @Test
    void aFixFromTheProblemsViewAddsAMissingOtherwise() throws Exception {
        String table = "table(pump, valve) {\n  when 1, 1 then 1\n}";
        IFile file = Workbench.file("plant.mss", Editing.PLANT.replace("series(pump, valve)", table));
        fix(Editing.awaitError(file));
        waitUntil(() -> Editing.errorMarkers(file).isEmpty());
        assertTrue(file.readString().contains("otherwise"));
    }

    @Test
    void aFixFromTheProblemsViewLeavesUnsavedChangesUnsaved() throws Exception {
        IFile file = Workbench.file("plant.mss", Editing.MISSPELT);
        IMarker marker = Editing.awaitError(file);
        Editing editing = Editing.of(Workbench.open(file));
        editing.type("system", "// longer\nsystem");
        fix(marker);
        waitUntil(() -> editing.text().equals("// longer\n" + Editing.PLANT));
        assertEquals(Editing.MISSPELT, file.readString());
    }

    private static void fix(IMarker marker) {
        assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
        IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
    }
}
