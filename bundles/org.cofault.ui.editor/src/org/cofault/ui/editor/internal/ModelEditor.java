package org.cofault.ui.editor.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cofault.dsl.ide.services.Lines;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.Place;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.editor.internal.live.LiveDisplay;
import org.cofault.ui.editor.internal.markers.BuilderSetup;
import org.cofault.ui.editor.internal.markers.Markers;
import org.cofault.ui.editor.internal.parsing.LiveText;
import org.cofault.ui.editor.internal.parsing.LiveText.Parse;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The Generic Editor, with the parts that it has no extension point for. The rest is listed in plugin.xml. */
@SuppressWarnings("restriction")
public final class ModelEditor extends ExtensionBasedTextEditor {
    private static final String KEY_CONTEXT = "org.cofault.ui.editor.context";

    private final EditedModel model = new EditedModel(this);
    private final LiveDisplay live = new LiveDisplay();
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

    /** Selects the place, in this editor or in that of its file. */
    public void show(Place place) {
        ITextEditor shown = isOwn(place.file()) ? this : openOther(place.file(), true);
        if (shown != null) {
            // The file may have changed since it was read, and then the line is the better guide.
            Lines then = new Lines(place.text());
            String now = shown.getDocumentProvider()
                    .getDocument(shown.getEditorInput())
                    .get();
            int start = place.region().offset();
            int offset = new Lines(now).offset(then.line(start), then.column(start));
            boolean same = now.regionMatches(
                    offset, place.text(), start, place.region().length());
            shown.selectAndReveal(offset, same ? place.region().length() : 0);
        }
    }

    /** Whether the services of this editor's text call their file so. */
    public boolean isOwn(String file) {
        return file.equals(LiveText.of(document()).fileName());
    }

    /** The editor of a model or a component list; null, with a word in the status line, if it cannot be opened. */
    public ITextEditor openOther(String file, boolean activate) {
        String editor =
                file.toLowerCase(Locale.ROOT).endsWith(".mss") ? OpenModel.EDITOR_ID : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
        try {
            if (IDE.openEditor(getSite().getPage(), Path.of(file).toUri(), editor, activate)
                    instanceof ITextEditor opened) {
                return opened;
            }
            tell(file + " is open in another kind of editor.");
        } catch (PartInitException e) {
            tell(file + " cannot be opened: " + e.getMessage());
        }
        return null;
    }

    /** Says in the status line why a command did nothing. */
    public void tell(String message) {
        setStatusLineErrorMessage(message);
    }

    /** Says in the status line what is left to do, until the file is saved. */
    public void advise(String message) {
        setStatusLineMessage(message);
    }

    @Override
    protected void editorSaved() {
        super.editorSaved();
        setStatusLineMessage(null);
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
        live.follow(document());
        model.follow(document(), getDocumentProvider().getAnnotationModel(input));
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        if (getSourceViewer() instanceof SourceViewer viewer) {
            live.install(viewer);
        }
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
        if (type == LiveDisplay.class) {
            return type.cast(live);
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
        live.dispose();
        super.dispose();
    }
}
