package org.cofault.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Workbench.class)
class NewWizardsTest {
    @BeforeEach
    void avoidTheQuestionAboutThePerspective() throws Exception {
        PlatformUI.getWorkbench()
                .showPerspective("org.cofault.ui.perspective", Workbench.page().getWorkbenchWindow());
    }

    @Test
    void newProjectOpensAModelWithoutProblems() throws Exception {
        try (OpenWizard wizard = open("newProject")) {
            wizard.field("Project name:").setText("Dam");
            Workbench.screenshot("new-project");
            wizard.press("Finish");
        }
        assertEquals("Dam.mss", Workbench.page().getActiveEditor().getTitle());
        assertEquals(
                List.of(),
                read(Workbench.root().getProject("Dam").getFile("Dam.mss")).problems());
    }

    @Test
    void newProjectInAFolderWithAModelKeepsThatModel(@TempDir Path folder) throws Exception {
        Path model = Files.writeString(folder.resolve("Dam.mss"), "system Mine");
        try (OpenWizard wizard = open("newProject")) {
            wizard.field("Project name:").setText("Dam");
            wizard.press("Use default location");
            wizard.field("Location:").setText(folder.toString());
            wizard.press("Finish");
        }
        assertEquals("Dam.mss", Workbench.page().getActiveEditor().getTitle());
        assertEquals("system Mine", Files.readString(model));
    }

    @ParameterizedTest
    @CsvSource({"pump-station,PumpStation", "top,Top", "2 pumps,2Pumps", "a`b%s,ABS", "---,Model"})
    void newModelIsSoundWhateverItsFileIsCalled(String file, String system) throws Exception {
        IProject project = Workbench.project();
        try (OpenWizard wizard = open("newModel", project)) {
            wizard.field("File name:").setText(file);
            wizard.press("Finish");
        }
        ModelDocument document = read(project.getFile(file + ".mss"));
        assertEquals(List.of(), document.problems());
        assertEquals(system, document.model().getName());
    }

    @Test
    void newModelRefusesANameThatIsTaken() throws Exception {
        try (OpenWizard wizard = open("newModel", Workbench.file("taken.mss", "system Taken"))) {
            assertTrue(wizard.button("Finish").isEnabled());
            wizard.field("File name:").setText("taken.mss");
            Workbench.screenshot("new-model");
            assertFalse(wizard.button("Finish").isEnabled());
        }
    }

    @Test
    void examplesAreThoseOfTheCheckout() throws Exception {
        try (OpenWizard wizard = open("examples")) {
            wizard.press("Finish");
        }
        Path examples = Path.of(System.getProperty("cofault.root"), "examples");
        Path copies =
                Workbench.root().getProject("Cofault Examples").getLocation().toPath();
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path example : files.filter(Files::isRegularFile).toList()) {
                assertEquals(-1, Files.mismatch(example, copies.resolve(examples.relativize(example))), "" + example);
            }
        }
        assertTrue(Workbench.page().getActiveEditor().getTitle().endsWith(".mss"));
        try (OpenWizard again = open("examples")) {
            assertEquals("Cofault Examples 2", again.field("Project name:").getText());
        }
    }

    @Test
    void perspectiveShowsStructureAndResults() {
        Workbench.page().resetPerspective();
        List<String> views = Arrays.stream(Workbench.page().getViewReferences())
                .map(IViewReference::getId)
                .toList();
        List<String> expected =
                List.of("org.cofault.ui.views.structure", "org.cofault.ui.views.results", IPageLayout.ID_PROBLEM_VIEW);
        assertTrue(views.containsAll(expected), views::toString);
    }

    private static OpenWizard open(String id, Object... selection) throws CoreException {
        return new OpenWizard(PlatformUI.getWorkbench().getNewWizardRegistry(), "org.cofault.ui." + id, selection);
    }

    private static ModelDocument read(IFile file) {
        return ModelFiles.read(file.getLocation().toPath());
    }
}
