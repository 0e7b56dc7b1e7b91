package org.cofault.ui.editor.internal.markers;

import org.cofault.ui.editor.internal.parsing.LiveText;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Picks up the models that other programs have changed, whenever the user comes back to the workbench. */
final class OutsideChanges implements IWindowListener {
    private final Job refresh = Job.createSystem("Looking for changed models", OutsideChanges::refreshAll);

    private OutsideChanges() {}

    static void watch() {
        OutsideChanges changes = new OutsideChanges();
        PlatformUI.getWorkbench().addWindowListener(changes);
        FileBuffers.getTextFileBufferManager().addFileBufferListener(new OutsideSaves(changes.refresh));
        changes.refresh.schedule();
    }

    private static void refreshAll(IProgressMonitor monitor) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        for (IProject project : root.getProjects()) {
            try {
                if (project.isOpen() && BuilderSetup.hasBuilder(project)) {
                    refresh(project);
                    // A library or a list may lie outside the workspace, where no build hears of it.
                    if (root.getWorkspace().isAutoBuilding()) {
                        MarkerBuilder.check(Importers.outOfDateIn(project), null);
                        OpenPsaMarkers.update(project, null);
                    }
                }
            } catch (CoreException e) {
                // A project that was closed or deleted meanwhile has nothing to refresh.
                if (project.isOpen()) {
                    throw e;
                }
            }
        }
    }

    private static void refresh(IProject project) throws CoreException {
        for (IFile file : Candidates.in(project)) {
            if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
                file.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        }
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {
        LiveText.renewImporters();
        refresh.schedule();
    }

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {}

    @Override
    public void windowClosed(IWorkbenchWindow window) {}

    @Override
    public void windowOpened(IWorkbenchWindow window) {}
}
