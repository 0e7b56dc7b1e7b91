package org.cofault.ui.tests.editor;

import static org.cofault.ui.tests.support.Workbench.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Workbench.class)
class LibraryTest {
    private static final String LIBRARY = "library Data\nparameter wear = 2 / year\n";
    private static final String USER =
            "system Plant\nimport \"data.mss\"\ncomponent pump exponential(rate = wear)\ntop pump\n";

    private static IFile userOf(IFile library) throws CoreException {
        return Workbench.write(library.getProject().getFile("plant.mss"), USER);
    }

    @Test
    void aLibraryRenewsTheMarkersOfAUserInAnotherProject() throws Exception {
        IFile library = Workbench.file("data.mss", LIBRARY.replace("year", "yaer"));
        IFile user = Workbench.file(
                "plant.mss",
                USER.replace("data.mss", "../" + library.getProject().getName() + "/data.mss"));
        assertEquals(2, Editing.awaitError(user).getAttribute(IMarker.LINE_NUMBER));
        Workbench.write(library, LIBRARY);
        waitUntil(() -> Editing.errorMarkers(user).isEmpty());
        library.delete(true, null);
        assertEquals(2, Editing.awaitError(user).getAttribute(IMarker.LINE_NUMBER));
    }

    @Test
    void savingALibraryOutsideTheWorkspaceRenewsTheMarkers(@TempDir Path folder) throws Exception {
        Path library = Files.writeString(folder.resolve("data.mss"), LIBRARY.replace("wear", "tear"));
        IFile user = Workbench.file(
                "plant.mss", USER.replace("data.mss", library.toString().replace('\\', '/')));
        Editing.awaitError(user);
        Editing data =
                Editing.of(OpenModel.open(Workbench.page(), library.toUri()).editor());
        data.type("tear", "wear");
        Workbench.page().saveEditor(data.editor(), false);
        waitUntil(() -> Editing.errorMarkers(user).isEmpty());
    }

    @Test
    void anEditorFollowsTheUnsavedTextOfALibrary() throws Exception {
        IFile library = Workbench.file("data.mss", LIBRARY);
        Editing user = Editing.of(Workbench.open(userOf(library)));
        user.caretAt("wear");
        user.press("F3");
        waitUntil(() -> Workbench.page().getActiveEditor() != user.editor());
        Editing data = Editing.of(Workbench.page().getActiveEditor());
        assertEquals("wear", data.selection().getText());
        data.type("wear", "tear");
        waitUntil(() -> user.errors().equals(List.of("wear")));
        Workbench.page().closeEditor(data.editor(), false);
        waitUntil(() -> user.errors().isEmpty());
    }

    @Test
    void renamingChangesBothFilesAndSavesNeither() throws Exception {
        IFile library = Workbench.file("data.mss", LIBRARY);
        Editing user = Editing.of(Workbench.open(userOf(library)));
        Listener typist = event -> {
            if (event.widget instanceof Shell dialog && dialog.getText().equals("Rename")) {
                event.display.asyncExec(() -> {
                    Editing.within(dialog, Text.class).findFirst().orElseThrow().setText("tear");
                    dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                });
            }
        };
        Display.getCurrent().addFilter(SWT.Show, typist);
        try {
            user.caretAt("wear");
            user.press("M2+M3+R");
            waitUntil(() -> user.text().equals(USER.replace("wear", "tear")));
        } finally {
            Display.getCurrent().removeFilter(SWT.Show, typist);
        }
        assertEquals(
                LIBRARY.replace("wear", "tear"),
                Editing.of(Workbench.open(library)).text());
        assertEquals(LIBRARY, library.readString());
    }
}
