package org.cofault.ui.internal.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.cofault.ui.internal.Editors;
import org.cofault.ui.internal.Examples;
import org.cofault.ui.internal.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.service.prefs.BackingStoreException;

/** Shows the model that the launcher was given, or else the examples if the workspace is new. */
public final class Opening implements IStartup {
    private static final String SIZED = "windowSized";
    private static final String EXAMPLES_OFFERED = "examplesOffered";

    @Override
    public void earlyStartup() {
        if (!Application.isRunning()) {
            return;
        }
        // The help holds no pages for Eclipse's own dialogs, so this hides the dialogs' help buttons.
        TrayDialog.setDialogHelpAvailable(false);
        Display display = PlatformUI.getWorkbench().getDisplay();
        try {
            if (isFirstTime(SIZED)) {
                display.asyncExec(Opening::enlargeWindow);
            }
            fileToShow().ifPresent(file -> display.asyncExec(() -> Editors.show(file)));
            UpdateSites.offer();
        } catch (CoreException | IOException | BackingStoreException e) {
            IStatus failure = Status.error("Cannot prepare the workspace. " + e.getMessage(), e);
            StatusManager.getManager().handle(failure, StatusManager.SHOW | StatusManager.LOG);
        }
    }

    private static Optional<IFile> fileToShow() throws CoreException, IOException, BackingStoreException {
        Optional<Path> model = Application.model();
        if (model.isPresent()) {
            return Optional.of(LinkedModels.fileFor(model.get()));
        }
        boolean noOwnProjects = Arrays.stream(Projects.root().getProjects())
                .allMatch(project -> project.getName().equals(LinkedModels.PROJECT_NAME));
        if (isFirstTime(EXAMPLES_OFFERED) && noOwnProjects) {
            IProject project = Projects.root().getProject(Examples.PROJECT_NAME);
            Projects.provide(project, null);
            return Optional.of(Examples.copyTo(project));
        }
        return Optional.empty();
    }

    private static boolean isFirstTime(String step) throws BackingStoreException {
        IEclipsePreferences done = InstanceScope.INSTANCE.getNode("org.cofault.ui");
        if (done.getBoolean(step, false)) {
            return false;
        }
        done.putBoolean(step, true);
        done.flush();
        return true;
    }

    /** Eclipse's default size leaves too little room for text and diagram side by side. */
    private static void enlargeWindow() {
        Shell shell = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        int width = Math.min(screen.width, 1600);
        int height = Math.min(screen.height, 1000);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
    }
}
