package org.cofault.design.ui.internal;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cofault.ui.views.analysis.Locations;
import org.cofault.ui.views.analysis.OtherEditors;
import org.eclipse.ui.IEditorInput;

/** Lets Analyse and Report take the model that a diagram shows, with its unsaved changes. */
final class Drafts implements OtherEditors.Kind {
    /** Written on the UI thread, so that an analysis never reads a model while a tool changes it. */
    private static final Map<SharedText, String> TEXTS = new ConcurrentHashMap<>();

    private static final Set<SharedText> PENDING = ConcurrentHashMap.newKeySet();

    /** Writes the draft anew, once the running change has ended. */
    static void update(SharedText shared) {
        if (PENDING.add(shared)) {
            Notice.later(() -> {
                PENDING.remove(shared);
                TEXTS.remove(shared);
                try {
                    if (shared.isLoaded() && shared.isModified()) {
                        shared.changedText().ifPresent(text -> TEXTS.put(shared, text));
                    }
                } catch (IOException e) {
                    Notice.show("Diagram Changes", e.getMessage() + " Until then, Analyse takes the saved text.");
                }
                OtherEditors.changed();
            });
        }
    }

    /** Forgets the drafts that were saved or given up. */
    static void prune() {
        if (TEXTS.keySet().removeIf(shared -> !isUnsaved(shared))) {
            OtherEditors.changed();
        }
    }

    private static boolean isUnsaved(SharedText shared) {
        return shared.isLoaded() && shared.isModified() && shared.getResourceSet() != null;
    }

    @Override
    public Optional<URI> modelOf(IEditorInput input) {
        return DiagramSession.shownBy(input).flatMap(SharedText::location);
    }

    @Override
    public Optional<String> unsavedText(URI location) {
        Optional<URI> wanted = Optional.of(Locations.key(location));
        return TEXTS.entrySet().stream()
                .filter(draft ->
                        isUnsaved(draft.getKey()) && draft.getKey().location().equals(wanted))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
