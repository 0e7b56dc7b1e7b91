package org.cofault.ui.views.analysis;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Marks the requirements that the latest analysis found not met, for as long as that analysis is up to date. */
public final class RequirementMarkers {
    private static final String TYPE = "org.cofault.ui.views.requirement";
    private static final Set<URI> CHANGED = ConcurrentHashMap.newKeySet();

    /** One job for all models, so that an older outcome never overwrites a newer one. */
    private static final Job UPDATE = Job.createSystem("Marking requirements", (ICoreRunnable) monitor -> {
        for (URI location : List.copyOf(CHANGED)) {
            CHANGED.remove(location);
            for (IFile file : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location)) {
                mark(file, misses(location));
            }
        }
    });

    private static final Consumer<URI> LISTENER = location -> {
        CHANGED.add(location);
        UPDATE.schedule();
    };

    private RequirementMarkers() {}

    public static void start() {
        LatestResults.addListener(LISTENER);
    }

    public static void stop() {
        LatestResults.removeListener(LISTENER);
        UPDATE.cancel();
    }

    private static List<Problem> misses(URI location) {
        return LatestResults.of(location).filter(outcome -> !outcome.outOfDate()).stream()
                .flatMap(outcome -> outcome.messages().stream())
                .filter(problem -> problem.code().equals(Codes.NOT_MET))
                .toList();
    }

    private static void mark(IFile file, List<Problem> misses) throws CoreException {
        try {
            file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            for (Problem miss : misses) {
                file.createMarker(
                        TYPE,
                        Map.of(
                                IMarker.SEVERITY,
                                IMarker.SEVERITY_WARNING,
                                IMarker.MESSAGE,
                                miss.message(),
                                IMarker.LINE_NUMBER,
                                miss.location().line()));
            }
        } catch (CoreException failure) {
            // A file that is gone needs no markers.
            if (file.exists()) {
                throw failure;
            }
        }
    }
}
