package org.cofault.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofault.exchange.Conversions;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Workbench.class)
class ConversionWizardsTest {
    private static final String TREE = "toplevel T;\nT and A B;\nA lambda=0.5;\nB lambda=0.25;\n";
    private static final String MODEL = "system S\ncomponent pump exponential(rate = 0.5)\ntop pump\n";

    @TempDir
    Path folder;

    @Test
    void importWritesTextAndOpensIt() throws Exception {
        IProject project = Workbench.project();
        try (OpenWizard wizard = importing(TREE, project)) {
            wizard.press("Finish");
        }
        assertTrue(project.getFile("tree.mss").readString().contains("and(A, B)"));
        assertEquals("tree.mss", Workbench.page().getActiveEditor().getTitle());
    }

    @Test
    void importReplacesAFileOnlyWithConsent() throws Exception {
        IFile existing = Workbench.file("tree.mss", MODEL);
        try (OpenWizard wizard = importing(TREE, existing)) {
            assertFalse(wizard.button("Finish").isEnabled());
            assertTrue(wizard.error().startsWith("tree.mss exists"), wizard.error());
            wizard.press("Replace the file if it exists");
            wizard.press("Finish");
        }
        assertTrue(existing.readString().contains("and(A, B)"));
    }

    @Test
    void importOfAFaultyFileShowsWhereAndWritesNothing() throws Exception {
        IProject project = Workbench.project();
        try (OpenWizard wizard = importing(TREE.replace("A B", "A C"), project)) {
            wizard.press("Finish");
            Workbench.screenshot("import-faults");
            assertEquals("The model has errors, so nothing was written.", wizard.error());
            assertTrue(wizard.all(Text.class).stream()
                    .anyMatch(text -> text.isVisible() && text.getText().contains("Line 2, column 9: error")));
        }
        assertFalse(Files.exists(project.getFile("tree.mss").getLocation().toPath()));
    }

    @Test
    void importTakesAListButNoNetwork() throws Exception {
        IProject project = Workbench.project();
        Path network = Files.writeString(folder.resolve("parts.xdsl"), "<smile/>");
        Path list = Files.writeString(folder.resolve("parts.csv"), "Name;Law;Rate\npump;exponential;0,5\n");
        try (OpenWizard wizard = importing(TREE, project)) {
            wizard.field("From file:").setText(network.toString());
            assertFalse(wizard.button("Finish").isEnabled());
            wizard.field("From file:").setText(list.toString());
            wizard.press("Finish");
        }
        assertTrue(project.getFile("parts.mss").readString().contains("component pump exponential(rate = 0.5)"));
    }

    @Test
    void exportOffersNetworksButNoList() throws Exception {
        try (OpenWizard wizard = exporting(Workbench.file("s.mss", MODEL))) {
            List<String> offered = List.of(wizard.all(Combo.class).get(0).getItems());
            assertTrue(offered.containsAll(List.of(".xmlbif", ".xdsl")));
            assertFalse(offered.contains(".csv"));
            wizard.field("To file:").setText(folder.resolve("s.csv").toString());
            assertFalse(wizard.button("Finish").isEnabled());
            wizard.field("To file:").setText(folder.resolve("s.xdsl").toString());
            wizard.press("Finish");
            assertTrue(wizard.error().startsWith("The system changes with time"), wizard.error());
        }
    }

    @Test
    void exportOffersEveryFormatAndWritesTheChosenOne() throws Exception {
        IFile model = Workbench.file("s.mss", MODEL);
        try (OpenWizard wizard = exporting(model)) {
            Combo format = wizard.all(Combo.class).get(0);
            assertEquals(Conversions.targets(), List.of(format.getItems()));
            format.select(format.indexOf(".dft"));
            format.notifyListeners(SWT.Selection, new Event());
            Workbench.screenshot("export");
            wizard.press("Finish");
        }
        assertTrue(model.getProject().getFile("s.dft").readString().contains("lambda=0.5"));
    }

    @Test
    void exportKeepsAFileThatAppearedMeanwhile() throws Exception {
        Path target = folder.resolve("s.xmi");
        try (OpenWizard wizard = exporting(Workbench.file("s.mss", MODEL))) {
            wizard.field("To file:").setText(target.toString());
            Files.writeString(target, "precious");
            wizard.press("Finish");
            assertTrue(wizard.error().startsWith("s.xmi exists"), wizard.error());
        }
        assertEquals("precious", Files.readString(target));
    }

    @Test
    void exportNeverWritesAModelOntoItself() throws Exception {
        IFile model = Workbench.file("s.mss", MODEL);
        try (OpenWizard wizard = exporting(model)) {
            wizard.press("Replace the file if it exists");
            wizard.field("To file:").setText(model.getLocation().toOSString());
            assertFalse(wizard.button("Finish").isEnabled());
        }
    }

    @Test
    void exportSaysWhyItCannotWrite() throws Exception {
        try (OpenWizard wizard = exporting(Workbench.file("s.mss", MODEL))) {
            wizard.field("To file:").setText(folder.resolve("missing/s.xmi").toString());
            wizard.press("Finish");
            assertTrue(wizard.error().endsWith("its folder does not exist."), wizard.error());
        }
    }

    private OpenWizard importing(String tree, IResource selection) throws Exception {
        Path source = Files.writeString(folder.resolve("tree.dft"), tree);
        OpenWizard wizard =
                new OpenWizard(PlatformUI.getWorkbench().getImportWizardRegistry(), "org.cofault.ui.import", selection);
        wizard.field("From file:").setText(source.toString());
        return wizard;
    }

    private static OpenWizard exporting(IFile model) throws CoreException {
        return new OpenWizard(PlatformUI.getWorkbench().getExportWizardRegistry(), "org.cofault.ui.export", model);
    }
}
