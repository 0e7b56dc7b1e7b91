package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.call;
import static org.cofault.design.ui.internal.Reflection.constant;
import static org.cofault.design.ui.internal.Reflection.type;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;

/** Has a model read anew when a file that it imports was saved. Sirius knows only of the model's own file. */
final class ImportWatcher {
    private static final Set<String> EXTENSIONS = Set.of("mss", "csv");
    private static final String RESOURCES = "common.tools.api.resource.ResourceSetSync";

    private ImportWatcher() {}

    static void start() {
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(
                        event -> {
                            if (mayBeImported(event.getDelta())) {
                                Notice.later(() -> DiagramSession.all().forEach(ImportWatcher::follow));
                            }
                        },
                        IResourceChangeEvent.POST_CHANGE);
    }

    /** Unsaved changes would be lost by reading, so with them it waits for the save. */
    static void follow(DiagramSession session) {
        if (session.editors().isEmpty() || !session.isIdle()) {
            return;
        }
        for (SharedText text : session.texts()) {
            if (text.isLoaded() && text.file().exists() && !text.isModified() && text.isBehindImports()) {
                call(
                        call(type(RESOURCES), "getOrInstallResourceSetSync", session.domain()),
                        "statusChanged",
                        text,
                        constant(RESOURCES + "$ResourceStatus", "SYNC"),
                        constant(RESOURCES + "$ResourceStatus", "EXTERNAL_CHANGED"));
            }
        }
        session.showState();
    }

    private static boolean mayBeImported(IResourceDelta delta) {
        return delta.getResource() instanceof IFile file
                ? delta.getFlags() != IResourceDelta.MARKERS
                        && EXTENSIONS.contains(
                                String.valueOf(file.getFileExtension()).toLowerCase(Locale.ROOT))
                : Stream.of(delta.getAffectedChildren()).anyMatch(ImportWatcher::mayBeImported);
    }
}
