package org.cofault.ui.editor.internal.markers;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.ui.editor.api.ReadingChoices;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;

/** Lets the {@link ReadingChoices} follow the files that are renamed or moved in the workspace. */
final class MovedChoices {
    private MovedChoices() {}

    static void follow(IResourceChangeEvent event) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        Map<IFile, IFile> origins = new HashMap<>();
        SafeRunner.run(() -> event.getDelta().accept(delta -> {
            if (delta.getResource() instanceof IFile file
                    && delta.getMovedFromPath() != null
                    && Set.of("xml", "dft").contains(Candidates.extension(file.getName()))) {
                origins.put(file, root.getFile(delta.getMovedFromPath()));
            }
            return true;
        }));
        // A project that is renamed takes its settings along.
        origins.values().removeIf(origin -> !origin.getProject().isOpen());
        if (!origins.isEmpty()) {
            Job job = Job.createSystem("Following moved models", (ICoreRunnable) monitor -> move(origins));
            job.setRule(root);
            job.schedule();
        }
    }

    private static void move(Map<IFile, IFile> origins) throws CoreException {
        Map<Path, Path> targets = new HashMap<>();
        origins.entrySet()
                .removeIf(move ->
                        move.getKey().getLocation() == null || move.getValue().getLocation() == null);
        origins.forEach((file, origin) ->
                targets.put(origin.getLocation().toPath(), file.getLocation().toPath()));
        for (IFile file : Candidates.in(ResourcesPlugin.getWorkspace().getRoot())) {
            IFile origin = origins.getOrDefault(file, file);
            ReadingChoices old = ReadingChoices.of(origin);
            if (old.equals(ReadingChoices.NONE) || file.getLocation() == null) {
                continue;
            }
            // A link moves without its file.
            Path before = (file.isLinked() ? file : origin).getLocation().toPath();
            List<String> further = old.furtherFiles(before).stream()
                    .map(other ->
                            ReadingChoices.relative(file.getLocation().toPath(), targets.getOrDefault(other, other)))
                    .toList();
            new ReadingChoices(old.top(), further, old.dialect()).save(file);
            if (!origin.equals(file)) {
                ReadingChoices.NONE.save(origin);
            }
        }
    }
}
