package org.cofault.ui.internal.wizards;

import java.util.Optional;
import org.cofault.ui.internal.Editors;
import org.cofault.ui.internal.Projects;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** A small model in an existing project. */
public final class NewModelWizard extends CofaultWizard implements INewWizard {
    private WizardNewFileCreationPage page;

    public NewModelWizard() {
        super("New Cofault Model");
    }

    @Override
    public void addPages() {
        Optional<IContainer> folder = startingFolder();
        page = new WizardNewFileCreationPage(
                "model", new StructuredSelection(folder.stream().toList())) {
            @Override
            protected void createAdvancedControls(Composite parent) {
                // A new model is never a link.
            }

            @Override
            protected IStatus validateLinkedResource() {
                return Status.OK_STATUS;
            }
        };
        page.setTitle(getWindowTitle());
        page.setDescription(
                folder.isPresent()
                        ? "Create a small model to start from."
                        : "A model needs a project. Create one first with File > New > Cofault Project.");
        page.setFileExtension("mss");
        page.setFileName("model.mss");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IPath path = page.getContainerFullPath().append(page.getFileName());
        Optional<IFile> model = inBackground(() -> {
            String name = path.removeFileExtension().lastSegment();
            IFile file = Projects.add(Projects.root().getFile(path), StarterModel.named(name));
            Projects.declareUtf8(file);
            return file;
        });
        model.ifPresent(Editors::show);
        return model.isPresent();
    }
}
