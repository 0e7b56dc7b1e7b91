package org.cofault.ui.tests.editor;

import static org.cofault.ui.tests.support.Workbench.waitUntil;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Workbench.class)
class FilesTest {
    private static final String TEXT = Editing.PLANT.replace("Feed", "Kühl €").replace("\n", "\r\n");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void aFileKeepsItsEncoding(String encoding, boolean marked) throws Exception {
        String content = (marked ? "\uFEFF" : "") + TEXT;
        IFile inside = Workbench.project().getFile("plant.mss");
        inside.create(content.getBytes(encoding), IResource.NONE, null);
        Path outside = Files.write(folder.resolve("a plant é.mss"), content.getBytes(encoding));

        for (Path path : List.of(inside.getLocation().toPath(), outside)) {
            Editing editing = Editing.of(
                    OpenModel.open(Workbench.page(), path.toFile().toURI()).editor());
            assertEquals(TEXT, editing.text());
            for (String name : List.of("Plänt", "Plönt")) {
                editing.type(editing.text().substring(7, 12), name);
                editing.editor().doSave(new NullProgressMonitor());
                assertArrayEquals(content.replace("Plant", name).getBytes(encoding), Files.readAllBytes(path));
            }
        }
    }

    @Test
    void aFileOutsideTheWorkspaceIsCheckedAsYouType() throws Exception {
        Path path = Files.writeString(folder.resolve("plant.mss"), Editing.MISSPELT);
        Editing editing = Editing.of(IDE.openEditorOnFileStore(Workbench.page(), EFS.getStore(path.toUri())));
        assertEquals(Optional.empty(), editing.model().file());
        assertEquals(path, Path.of(editing.model().location()));
        waitUntil(() -> editing.errors().equals(List.of("pumb")));
    }

    @Test
    void theEditorFollowsAMovedFile() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        IFile file = editing.model().file().orElseThrow();
        IFile moved = file.getProject().getFile("moved.mss");
        file.move(moved.getFullPath(), true, null);
        waitUntil(() -> editing.model().location().equals(moved.getLocationURI()));
        editing.type("pump, valve", "pumb, valve");
        waitUntil(() -> editing.errors().equals(List.of("pumb")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "system", "system S component `a", "/* open", "system S block b = series("})
    void unfinishedTextGetsAnErrorAndNothingWorse(String text) throws Exception {
        Editing editing = Editing.of(text);
        editing.editor().selectAndReveal(text.length(), 0);
        for (String keys : List.of("F3", "M1+M2+F", "M2+M3+R")) {
            editing.press(keys);
        }
        waitUntil(() -> !editing.errors().isEmpty());
        Editing.awaitError(editing.model().file().orElseThrow());
        assertEquals(text, editing.text());
    }
}
