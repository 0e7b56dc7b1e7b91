package org.cofault.ui.internal.wizards;

import org.cofault.ui.internal.Examples;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;

/** A project with a copy of every example. */
public final class ExamplesWizard extends ProjectWizard {
    public ExamplesWizard() {
        super("Cofault Examples", "Create a project with a copy of the example models.", Examples.PROJECT_NAME);
    }

    @Override
    IFile fill(IProject project) throws CoreException {
        return Examples.copyTo(project);
    }
}
