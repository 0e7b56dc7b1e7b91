package org.cofault.ui.editor.api;

import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;
import org.cofault.dsl.ide.services.ModelText;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** A model in the text editor, with its unsaved changes. An editor has the same one for as long as it is open. */
public interface OpenModel {
    String EDITOR_ID = "org.cofault.ui.editor.mss";
    String CONTENT_TYPE = "org.cofault.mss";

    /** The model of the editor, which may be null or of another kind. */
    static Optional<OpenModel> of(IEditorPart editor) {
        return Optional.ofNullable(editor).map(part -> part.getAdapter(OpenModel.class));
    }

    /** Opens or activates the editor of a {@code .mss} file, inside the workspace or outside it. */
    static OpenModel open(IWorkbenchPage page, URI location) throws PartInitException {
        return of(IDE.openEditor(page, location, EDITOR_ID, true))
                .orElseThrow(() -> new PartInitException(location + " is open in another kind of editor."));
    }

    ITextEditor editor();

    /** The file, if it is in the workspace. */
    Optional<IFile> file();

    /** Where the text is stored. This changes with Save As, and when the file is moved. */
    URI location();

    /** The text as it stands now. */
    String text();

    /** The text as it was last parsed, or null before that. */
    ModelText latest();

    /** The listener is called off the UI thread, each time that changed text has been parsed. */
    void addListener(Consumer<ModelText> listener);

    void removeListener(Consumer<ModelText> listener);

    /** Selects the declaration of the name as soon as the text is parsed. The editor does not take the focus. */
    void reveal(String name);

    /** The listener is called on the UI thread with the name at the caret, or else of the declaration around it. */
    void addCaretListener(Consumer<String> listener);

    void removeCaretListener(Consumer<String> listener);
}
