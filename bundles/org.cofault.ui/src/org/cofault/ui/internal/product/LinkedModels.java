package org.cofault.ui.internal.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cofault.ui.internal.Projects;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/** Gives a file on disk a place in the workspace without copying it, since only such files can have markers. */
public final class LinkedModels {
    public static final String PROJECT_NAME = "Linked Models";

    private LinkedModels() {}

    /** The workspace file for a path: one that is there already, or else a new link. */
    public static IFile fileFor(Path path) throws CoreException, IOException {
        Path real = path.toRealPath();
        IProject project = Projects.root().getProject(PROJECT_NAME);
        if (project.exists()) {
            project.open(null);
        }
        for (Path spelling : List.of(path.toAbsolutePath(), real)) {
            for (IFile known : Projects.root().findFilesForLocationURI(spelling.toUri())) {
                if (known.getProject().isOpen()) {
                    known.refreshLocal(IResource.DEPTH_ZERO, null);
                    if (known.exists()) {
                        return known;
                    }
                }
            }
        }
        Projects.provide(project, null);
        IFile link = freePlace(project, path.getFileName().toString());
        link.createLink(real.toUri(), IResource.NONE, null);
        return link;
    }

    /** Files of the same name go into numbered folders, so that each keeps its name. */
    private static IFile freePlace(IProject project, String name) throws CoreException {
        IContainer parent = project;
        for (int number = 2; parent.findMember(name) != null; number++) {
            parent = project.getFolder(Integer.toString(number));
        }
        if (parent instanceof IFolder folder && !folder.exists()) {
            folder.create(true, true, null);
        }
        return parent.getFile(IPath.fromOSString(name));
    }
}
