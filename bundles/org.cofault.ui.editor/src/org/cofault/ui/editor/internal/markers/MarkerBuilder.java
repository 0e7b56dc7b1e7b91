package org.cofault.ui.editor.internal.markers;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;

/** Validates the model files of a project that have changed or import one that has, into markers. */
public final class MarkerBuilder extends IncrementalProjectBuilder {
    public static final String ID = "org.cofault.ui.editor.builder";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        Set<IFile> files =
                new LinkedHashSet<>(delta == null ? Candidates.in(getProject()) : Candidates.changedIn(delta));
        if (delta != null) {
            files.addAll(Importers.outOfDateIn(getProject()));
        }
        check(files, monitor);
        return Importers.suppliersOf(getProject());
    }

    static void check(Collection<IFile> files, IProgressMonitor monitor) throws CoreException {
        SubMonitor progress = SubMonitor.convert(monitor, "Checking models", files.size());
        for (IFile file : files) {
            progress.subTask(file.getName());
            progress.split(1);
            Markers.replace(file, Candidates.isModel(file) ? FileCheck.markersFor(file) : List.of());
        }
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(Markers.TYPE, true, IResource.DEPTH_INFINITE);
    }

    /** No lock is needed, so a large model does not hold up saving. A file that changes meanwhile is built again. */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }
}
