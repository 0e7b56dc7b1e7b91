package org.cofault.ui.internal.wizards;

import org.cofault.ui.internal.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;

/** A project with one small model. */
public final class NewProjectWizard extends ProjectWizard {
    public NewProjectWizard() {
        super("New Cofault Project", "Create a project with a small model to start from.", "Plant");
    }

    @Override
    IFile fill(IProject project) throws CoreException {
        String name = project.getName();
        return Projects.add(project.getFile(name + ".mss"), StarterModel.named(name));
    }
}
