package org.cofault.ui.editor.internal;

import java.util.function.Consumer;
import java.util.function.Function;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.editor.internal.markers.BuilderSetup;
import org.cofault.ui.editor.internal.markers.Markers;
import org.cofault.ui.editor.internal.parsing.LiveText;
import org.cofault.ui.editor.internal.parsing.LiveText.Parse;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The Generic Editor, with the parts that it has no extension point for. The rest is listed in plugin.xml. */
@SuppressWarnings("restriction")
public final class ModelEditor extends ExtensionBasedTextEditor {
    private static final String KEY_CONTEXT = "org.cofault.ui.editor.context";

    private final EditedModel model = new EditedModel(this);
    private OutlinePage outline;

    public ModelEditor() {
        BuilderSetup.start();
    }

    public IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }

    public boolean isOpen() {
        return getSourceViewer() != null;
    }

    /** Asks about the current text in the background. The answer comes on the UI thread, or never after closing. */
    public <T> void ask(Function<ModelText, T> question, Consumer<T> receiver) {
        askParse(parse -> question.apply(parse.text()), receiver);
    }

    public <T> void askParse(Function<Parse, T> question, Consumer<T> receiver) {
        IDocument asked = document();
        LiveText.of(asked).ask(question, answer -> {
            if (isOpen() && asked == document()) {
                receiver.accept(answer);
            }
        });
    }

    /** Changes the text in one undoable step, unless the file is read-only. */
    public void change(TextEdit change) {
        if (validateEditorInputState() && isEditable()) {
            Changes.apply(document(), change);
        } else {
            tell("The file is read-only.");
        }
    }

    /** Says in the status line why a command did nothing. */
    public void tell(String message) {
        setStatusLineErrorMessage(message);
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {KEY_CONTEXT});
    }

    @Override
    protected void setDocumentProvider(IEditorInput input) {
        setDocumentProvider(ModelDocumentProvider.INSTANCE);
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        super.doSetInput(input);
        model.follow(document(), getDocumentProvider().getAnnotationModel(input));
    }

    @Override
    protected void handleCursorPositionChanged() {
        super.handleCursorPositionChanged();
        if (isOpen()) {
            int offset = getSourceViewer().getSelectedRange().x;
            model.caretMoved(offset);
            if (outline != null) {
                outline.caretMoved(offset);
            }
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == OpenModel.class) {
            return type.cast(model);
        }
        if (type == IContentOutlinePage.class && isOpen()) {
            if (outline == null || outline.isDisposed()) {
                outline = new OutlinePage(this, model);
            }
            return type.cast(outline);
        }
        if (type == IGotoMarker.class) {
            IGotoMarker standard = super.getAdapter(IGotoMarker.class);
            return type.cast((IGotoMarker) marker -> goTo(marker, standard));
        }
        return super.getAdapter(type);
    }

    /** A marker knows its place in the saved text only, so after typing its problem is looked up again. */
    private void goTo(IMarker marker, IGotoMarker standard) {
        standard.gotoMarker(marker);
        if (isDirty() && Markers.isAboutText(marker)) {
            askParse(
                    Markers.finder(marker),
                    found -> found.ifPresent(problem -> selectAndReveal(problem.offset(), problem.length())));
        }
    }

    @Override
    public void dispose() {
        model.close();
        super.dispose();
    }
}
