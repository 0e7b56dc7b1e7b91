package org.cofault.ui.views.analysis;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.ui.IEditorInput;

/** Editors of a model that are not on its text, such as diagrams. Analyses take their unsaved changes too. */
public final class OtherEditors {
    private static final List<Kind> KINDS = new CopyOnWriteArrayList<>();

    /** One kind of such editors. */
    public interface Kind {
        /** The model that an open editor with this input shows. */
        Optional<URI> modelOf(IEditorInput input);

        /** The text that a save would write, if there are unsaved changes. Called on any thread. */
        Optional<String> unsavedText(URI location);
    }

    private OtherEditors() {}

    public static void add(Kind kind) {
        KINDS.add(kind);
    }

    /** To be called when an unsaved text has changed or gone. */
    public static void changed() {
        ChangeWatcher.compareSoon();
    }

    static Optional<URI> modelOf(IEditorInput input) {
        return KINDS.stream().flatMap(kind -> kind.modelOf(input).stream()).findFirst();
    }

    static Optional<String> unsavedText(URI location) {
        return KINDS.stream()
                .flatMap(kind -> kind.unsavedText(location).stream())
                .findFirst();
    }
}
