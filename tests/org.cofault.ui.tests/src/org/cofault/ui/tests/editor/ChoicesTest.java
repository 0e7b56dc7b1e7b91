package org.cofault.ui.tests.editor;

import static org.cofault.ui.tests.support.Workbench.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.exchange.GalileoDialect;
import org.cofault.ui.editor.api.ReadingChoices;
import org.cofault.ui.tests.support.Workbench;
import org.cofault.ui.views.analysis.ModelSource;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.preference.IPreferencePage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class ChoicesTest {
    private static final String TREE = """
            <opsa-mef>
              <define-fault-tree name="F">
                <define-gate name="both"><and><basic-event name="a"/><basic-event name="b"/></and></define-gate>
                <define-gate name="any"><or><basic-event name="a"/><basic-event name="b"/></or></define-gate>
              </define-fault-tree>
            </opsa-mef>
            """;
    private static final String DATA = """
            <opsa-mef><model-data>
              <define-basic-event name="a"><float value="0.1"/></define-basic-event>
              <define-basic-event name="b"><float value="0.2"/></define-basic-event>
            </model-data></opsa-mef>
            """;
    private static final ReadingChoices CHOSEN = new ReadingChoices("any", List.of("data.xml"), GalileoDialect.STORM);

    private static IFile beside(IFile file, String name, String text) throws CoreException {
        return Workbench.write(file.getProject().getFile(name), text);
    }

    private static String marked(IMarker marker) throws CoreException {
        return ((IFile) marker.getResource())
                .readString()
                .substring(marker.getAttribute(IMarker.CHAR_START, 0), marker.getAttribute(IMarker.CHAR_END, 0));
    }

    @Test
    void markersAndAnalysesFollowTheChoices() throws Exception {
        IFile tree = Workbench.file("tree.xml", TREE);
        IFile data = beside(tree, "data.xml", DATA);
        beside(tree, "other.xml", "<project><broken></project>");
        new ReadingChoices("", List.of("data.xml"), GalileoDialect.STORM).save(tree);
        waitUntil(() -> Editing.errorMarkers(tree.getProject()).size() == 1
                && Editing.errorMarkers(tree).size() == 1
                && Editing.errorMarkers(tree)
                        .get(0)
                        .getAttribute(IMarker.MESSAGE, "")
                        .endsWith("Properties > Cofault."));
        IMarker twoTops = Editing.awaitError(tree);
        assertEquals("<define-gate name=\"any\">", marked(twoTops));
        assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(twoTops));

        CHOSEN.save(tree);
        waitUntil(() -> Editing.errorMarkers(tree.getProject()).isEmpty());
        Results results = Analyser.analyse(ModelSource.of(tree.getLocationURI()).read(), Request.defaults());
        assertEquals(0.28, results.of(Measure.UNRELIABILITY).get(0).value().orElseThrow(), 1e-12);

        Workbench.write(data, DATA.replace("0.2", "1.25"));
        assertEquals(3, Editing.awaitError(data).getAttribute(IMarker.LINE_NUMBER));
        data.delete(true, null);
        assertTrue(Editing.awaitError(tree).getAttribute(IMarker.MESSAGE, "").contains("'data.xml' cannot be read"));
    }

    @Test
    void anIncludedFileIsNotCheckedAlone() throws Exception {
        IFile tree =
                Workbench.file("tree.xml", TREE.replace("</opsa-mef>", "<xi:include href=\"data.xml\"/></opsa-mef>"));
        new ReadingChoices("any", List.of(), GalileoDialect.STORM).save(tree);
        Editing.awaitError(tree);
        beside(tree, "data.xml", DATA);
        waitUntil(() -> Editing.errorMarkers(tree.getProject()).isEmpty());
    }

    @Test
    void theChoicesFollowMovedFiles() throws Exception {
        IFile tree = Workbench.file("tree.xml", TREE);
        IFile data = beside(tree, "data.xml", DATA);
        CHOSEN.save(tree);
        tree.getProject().getFolder("sub").create(true, true, null);
        IFile moved = tree.getProject().getFile("sub/moved.xml");
        tree.move(moved.getFullPath(), true, null);
        waitUntil(() -> ReadingChoices.of(moved).further().equals(List.of("../data.xml")));
        data.move(data.getFullPath().removeLastSegments(1).append("events.xml"), true, null);
        waitUntil(() -> ReadingChoices.of(moved).further().equals(List.of("../events.xml")));
        assertEquals("any", ReadingChoices.of(moved).top());
        assertEquals(ReadingChoices.NONE, ReadingChoices.of(tree));
    }

    @Test
    void thePageOffersTheTops() throws Exception {
        IFile tree = Workbench.file("tree.xml", TREE);
        beside(tree, "data.xml", DATA);
        new ReadingChoices("", List.of("data.xml"), GalileoDialect.STORM).save(tree);
        PreferenceDialog dialog = PreferencesUtil.createPropertyDialogOn(
                Workbench.page().getWorkbenchWindow().getShell(), tree, "org.cofault.ui.editor.choices", null, null);
        dialog.setBlockOnOpen(false);
        dialog.open();
        try {
            IPreferencePage page = (IPreferencePage) dialog.getSelectedPage();
            Combo top =
                    Editing.within(page.getControl(), Combo.class).findFirst().orElseThrow();
            waitUntil(() -> top.getItemCount() > 0);
            assertEquals(List.of("both", "any"), List.of(top.getItems()));
            top.select(1);
            Workbench.screenshot("choices");
            assertTrue(page.performOk());
        } finally {
            dialog.close();
        }
        assertEquals(CHOSEN, ReadingChoices.of(tree));
    }

    @Test
    void aGalileoFileIsReadInItsDialect() throws Exception {
        IFile tree = Workbench.file(
                "tree.dft", "toplevel \"T\";\n\"T\" seq \"A\" \"B\";\n\"A\" lambda=0.1;\n\"B\" lambda=0.1;\n");
        IMarker marker = Editing.awaitError(tree);
        assertEquals("\"T\"", marked(marker));
        assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
        new ReadingChoices("", List.of(), GalileoDialect.DFTCALC).save(tree);
        waitUntil(() -> Editing.errorMarkers(tree).isEmpty());
    }
}
