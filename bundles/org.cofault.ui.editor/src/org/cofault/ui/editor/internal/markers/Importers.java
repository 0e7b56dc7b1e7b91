package org.cofault.ui.editor.internal.markers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cofault.dsl.ide.services.ImportVersions;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;

/** Remembers what each saved model has imported, to tell when its markers are out of date. */
final class Importers {
    private static final QualifiedName VERSIONS = new QualifiedName(MarkerBuilder.ID, "imports");

    private Importers() {}

    static void remember(IFile file, ImportVersions versions) {
        try {
            file.setSessionProperty(VERSIONS, versions);
        } catch (CoreException e) {
            // A file that was deleted meanwhile needs no markers.
            if (file.exists()) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** Nothing is remembered from before Eclipse started, so a model with imports is then checked once. */
    static List<IFile> outOfDateIn(IProject project) throws CoreException {
        List<IFile> files = new ArrayList<>();
        for (IFile file : Candidates.in(project)) {
            if (Candidates.extension(file.getName()).equals("mss")
                    && Candidates.isModel(file)
                    && (file.getSessionProperty(VERSIONS) instanceof ImportVersions read
                            ? read.haveChanged()
                            : mayImport(file))) {
                files.add(file);
            }
        }
        return files;
    }

    /** The other projects that hold what the models of this one import. */
    static IProject[] suppliersOf(IProject project) throws CoreException {
        Set<IProject> suppliers = new LinkedHashSet<>();
        for (IFile file : Candidates.in(project)) {
            for (Path imported : file.getSessionProperty(VERSIONS) instanceof ImportVersions read
                    ? read.files()
                    : OpenPsaMarkers.readBy(file)) {
                Arrays.stream(project.getWorkspace().getRoot().findFilesForLocationURI(imported.toUri()))
                        .map(IFile::getProject)
                        .forEach(suppliers::add);
            }
        }
        suppliers.remove(project);
        return suppliers.toArray(IProject[]::new);
    }

    private static boolean mayImport(IFile file) {
        try {
            return file.getLocation() != null
                    && TextFiles.decode(TextFiles.readBytes(file.getLocation().toPath()))
                            .text()
                            .contains("import");
        } catch (UnreadableFileException marked) {
            return false;
        }
    }
}
