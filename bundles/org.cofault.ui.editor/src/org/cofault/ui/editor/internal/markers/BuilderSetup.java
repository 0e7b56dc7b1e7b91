package org.cofault.ui.editor.internal.markers;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.cofault.ui.editor.internal.parsing.LiveText;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;

/** Gives the builder to each project that holds a model, so that a project needs no nature and no setting up. */
public final class BuilderSetup implements IStartup {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    @Override
    public void earlyStartup() {
        start();
    }

    /** The editor calls this too, because users can switch early start-up off. */
    public static void start() {
        if (STARTED.getAndSet(true)) {
            return;
        }
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.addResourceChangeListener(BuilderSetup::workspaceChanged, IResourceChangeEvent.POST_CHANGE);
        Arrays.stream(workspace.getRoot().getProjects()).forEach(BuilderSetup::consider);
        workspace.addResourceChangeListener(MovedChoices::follow, IResourceChangeEvent.POST_CHANGE);
        OutsideChanges.watch();
    }

    static boolean hasBuilder(IProject project) throws CoreException {
        return Arrays.stream(project.getDescription().getBuildSpec())
                .anyMatch(command -> command.getBuilderName().equals(MarkerBuilder.ID));
    }

    private static void workspaceChanged(IResourceChangeEvent event) {
        LiveText.renewImporters();
        for (IResourceDelta delta : event.getDelta().getAffectedChildren()) {
            IProject project = (IProject) delta.getResource();
            boolean redescribed = (delta.getFlags() & (IResourceDelta.OPEN | IResourceDelta.DESCRIPTION)) != 0;
            SafeRunner.run(() -> {
                if (project.isOpen()
                        && !hasBuilder(project)
                        && (redescribed || !Candidates.changedIn(delta).isEmpty())) {
                    consider(project);
                }
            });
        }
    }

    private static void consider(IProject project) {
        Job job = Job.createSystem("Looking for models", monitor -> {
            if (project.isOpen()
                    && !hasBuilder(project)
                    && Candidates.in(project).stream().anyMatch(Candidates::isModel)) {
                addBuilder(project);
            }
        });
        job.setRule(project.getWorkspace().getRoot());
        job.schedule();
    }

    private static void addBuilder(IProject project) throws CoreException {
        IProjectDescription description = project.getDescription();
        ICommand command = description.newCommand();
        command.setBuilderName(MarkerBuilder.ID);
        description.setBuildSpec(Stream.concat(Arrays.stream(description.getBuildSpec()), Stream.of(command))
                .toArray(ICommand[]::new));
        project.setDescription(description, null);
    }
}
