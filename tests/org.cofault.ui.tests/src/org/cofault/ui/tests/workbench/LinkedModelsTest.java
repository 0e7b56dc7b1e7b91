package org.cofault.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cofault.ui.internal.product.LinkedModels;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Workbench.class)
class LinkedModelsTest {
    @TempDir
    Path folder;

    @Test
    void aFileOutsideTheWorkspaceIsEditedInPlace() throws Exception {
        Path model = Files.writeString(folder.resolve("a b#1.mss"), "system Old");
        IFile link = LinkedModels.fileFor(model);
        Workbench.write(link, "system New");
        assertEquals("system New", Files.readString(model));
        assertEquals(link, LinkedModels.fileFor(model));
    }

    @Test
    void filesOfOneNameKeepItAndStayApart() throws Exception {
        Path first = Files.writeString(folder.resolve("a.mss"), "system First");
        Path second =
                Files.writeString(Files.createDirectory(folder.resolve("other")).resolve("a.mss"), "system Second");
        IFile firstLink = LinkedModels.fileFor(first);
        IFile secondLink = LinkedModels.fileFor(second);
        assertEquals("a.mss", secondLink.getName());
        assertEquals("system First", firstLink.readString());
        assertEquals("system Second", secondLink.readString());
    }

    @Test
    void aFileOfAProjectNeedsNoLink() throws Exception {
        IProject project = Workbench.project();
        Path unseen = Files.writeString(project.getLocation().toPath().resolve("new.mss"), "system New");
        assertEquals(project.getFile("new.mss"), LinkedModels.fileFor(unseen));
        assertFalse(Workbench.root().getProject(LinkedModels.PROJECT_NAME).exists());
    }
}
