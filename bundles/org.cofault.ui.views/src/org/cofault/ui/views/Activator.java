package org.cofault.ui.views;

import java.net.URI;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cofault.ui.editor.api.HoverExtras;
import org.cofault.ui.views.analysis.ChangeWatcher;
import org.cofault.ui.views.analysis.LevelHovers;
import org.cofault.ui.views.analysis.RequirementMarkers;
import org.cofault.ui.views.analysis.SolverJob;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Connects the results to the workspace and the editor while the bundle is active. */
public final class Activator implements BundleActivator {
    private final ChangeWatcher watcher = new ChangeWatcher();
    private final BiFunction<URI, String, Optional<String>> hovers = LevelHovers::of;

    @Override
    public void start(BundleContext context) {
        watcher.start();
        RequirementMarkers.start();
        HoverExtras.register(hovers);
    }

    @Override
    public void stop(BundleContext context) {
        HoverExtras.unregister(hovers);
        watcher.stop();
        RequirementMarkers.stop();
        Job.getJobManager().cancel(SolverJob.FAMILY);
    }
}
