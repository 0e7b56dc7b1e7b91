package org.cofault.ui.editor.internal.markers;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.ui.editor.api.ReadingChoices;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;

/** Validates the model files of a project that have changed or import one that has, into markers. */
public final class MarkerBuilder extends IncrementalProjectBuilder {
    public static final String ID = "org.cofault.ui.editor.builder";
    private static final IPath CHOICES = IPath.forPosix(".settings/" + ReadingChoices.SETTINGS + ".prefs");

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        Set<IFile> files =
                new LinkedHashSet<>(delta == null ? Candidates.in(getProject()) : Candidates.changedIn(delta));
        if (delta != null) {
            files.addAll(Importers.outOfDateIn(getProject()));
        }
        if (delta != null && delta.findMember(CHOICES) != null) {
            Candidates.in(getProject()).stream()
                    .filter(file -> Candidates.extension(file.getName()).equals("dft"))
                    .forEach(files::add);
        }
        files.removeIf(file -> Candidates.isXml(file) && file.getLocation() != null);
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        check(files, progress.split(1));
        OpenPsaMarkers.update(getProject(), progress.split(1));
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
        OpenPsaMarkers.forget(getProject());
    }

    /** No lock is needed, so a large model does not hold up saving. A file that changes meanwhile is built again. */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }
}
