package org.cofault.ui.internal.wizards;

import java.net.URI;
import java.util.Optional;
import org.cofault.ui.internal.Editors;
import org.cofault.ui.internal.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;

/** Creates a project, fills it, and opens a model of it in the Cofault perspective. */
abstract class ProjectWizard extends CofaultWizard implements INewWizard, IExecutableExtension {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
    private IConfigurationElement declaration;

    ProjectWizard(String title, String description, String initialName) {
        super(title);
        page.setTitle(title);
        page.setDescription(description);
        page.setInitialProjectName(unusedName(initialName));
    }

    /** Adds the content, and returns the file to open. */
    abstract IFile fill(IProject project) throws CoreException;

    @Override
    public void setInitializationData(IConfigurationElement element, String propertyName, Object data) {
        declaration = element;
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        URI location = page.useDefaults() ? null : page.getLocationURI();
        Optional<IFile> model = inBackground(() -> {
            Projects.provide(project, location);
            return fill(project);
        });
        model.ifPresent(file -> {
            BasicNewProjectResourceWizard.updatePerspective(declaration);
            Editors.show(file);
        });
        return model.isPresent();
    }

    private static String unusedName(String wanted) {
        String name = wanted;
        for (int number = 2; Projects.root().getProject(name).exists(); number++) {
            name = wanted + " " + number;
        }
        return name;
    }
}
