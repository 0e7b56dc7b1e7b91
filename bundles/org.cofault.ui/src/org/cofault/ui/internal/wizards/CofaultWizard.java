package org.cofault.ui.internal.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.cofault.ui.internal.Projects;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;

/** What the wizards share: their look, the selection they start from, and work off the UI thread. */
abstract class CofaultWizard extends Wizard implements IWorkbenchWizard {
    private IStructuredSelection selection = StructuredSelection.EMPTY;

    CofaultWizard(String title) {
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
        ResourceLocator.imageDescriptorFromBundle(CofaultWizard.class, "icons/banner.svg")
                .ifPresent(this::setDefaultPageImageDescriptor);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection currentSelection) {
        selection = currentSelection;
    }

    /** The selected resource, or else the file in the active editor. */
    Optional<IResource> startingPoint() {
        return Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .or(() -> Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                        .map(IWorkbenchWindow::getActivePage)
                        .map(IWorkbenchPage::getActiveEditor)
                        .map(editor -> ResourceUtil.getResource(editor.getEditorInput())));
    }

    /** Where a new file most likely belongs. */
    Optional<IContainer> startingFolder() {
        return startingPoint()
                .map(resource -> resource instanceof IContainer container ? container : resource.getParent())
                .filter(IContainer::isAccessible)
                .or(() -> Arrays.stream(Projects.root().getProjects())
                        .filter(IProject::isOpen)
                        .findFirst());
    }

    /** The result of the work, or nothing if it failed. The page then says why. */
    <T> Optional<T> inBackground(Callable<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            getContainer().run(true, false, monitor -> {
                monitor.beginTask(getWindowTitle(), IProgressMonitor.UNKNOWN);
                try {
                    result.set(work.call());
                } catch (Exception e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException e) {
            Throwable cause = e.getCause();
            boolean foreseen = cause instanceof CoreException || cause instanceof IOException;
            if (!foreseen) {
                Platform.getLog(CofaultWizard.class).error(getWindowTitle() + " failed.", cause);
            }
            ((WizardPage) getContainer().getCurrentPage())
                    .setErrorMessage(foreseen ? cause.getMessage() : cause.toString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.ofNullable(result.get());
    }
}
