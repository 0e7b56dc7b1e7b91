package org.cofault.ui.internal;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Makes projects and their files. A file that exists is never replaced. */
public final class Projects {
    private Projects() {}

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    /**
     * Creates the project if it is missing, and opens it.
     *
     * @param location null for a folder in the workspace
     */
    public static void provide(IProject project, URI location) throws CoreException {
        if (!project.exists()) {
            IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
            description.setLocationURI(location);
            project.create(description, null);
            project.open(null);
            project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
        }
        project.open(null);
    }

    /** Creates the file and its folders, unless it is there already. */
    public static IFile add(IFile file, byte[] content) throws CoreException {
        provideFolder(file.getParent());
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (!file.exists()) {
            file.create(content, IResource.NONE, null);
        }
        return file;
    }

    /** Models are written in UTF-8, whatever the encoding of their project. */
    public static void declareUtf8(IFile file) throws CoreException {
        if (!StandardCharsets.UTF_8.name().equals(file.getCharset())) {
            file.setCharset(StandardCharsets.UTF_8.name(), null);
        }
    }

    private static void provideFolder(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            provideFolder(folder.getParent());
            folder.create(true, true, null);
        }
    }
}
