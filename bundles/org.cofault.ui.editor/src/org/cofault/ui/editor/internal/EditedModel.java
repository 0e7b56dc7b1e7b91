package org.cofault.ui.editor.internal;

import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.editor.internal.parsing.LiveText;
import org.cofault.ui.editor.internal.parsing.LiveText.Parse;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Passes on the parses and the caret of one editor, whichever file that shows. */
final class EditedModel implements OpenModel {
    private static final long CARET_PAUSE_MILLIS = 200;

    /** The views wait this long, so that the marks and the live results have the cores first. */
    private static final long VIEWS_PAUSE_MILLIS = 200;

    private final ModelEditor editor;
    private final ListenerList<Consumer<ModelText>> listeners = new ListenerList<>();
    private final ListenerList<Consumer<String>> caretListeners = new ListenerList<>();
    private final Job caretLookup = Job.createSystem("Following the caret", (ICoreRunnable) monitor -> lookUpCaret());
    private final Job views = Job.createSystem("Updating the views", (ICoreRunnable) monitor -> tellListeners());
    private Consumer<Parse> follower;
    private volatile IDocument document;
    private volatile ModelText latest;
    private volatile int caret;

    EditedModel(ModelEditor editor) {
        this.editor = editor;
    }

    void follow(IDocument next, IAnnotationModel annotations) {
        close();
        document = next;
        if (next != null) {
            follower = parse -> {
                ProblemAnnotations.show(parse, annotations);
                publish(parse.text());
            };
            LiveText.of(next).addListener(follower);
        }
    }

    void close() {
        views.cancel();
        caretLookup.cancel();
        if (document != null) {
            LiveText.of(document).removeListener(follower);
        }
    }

    void caretMoved(int offset) {
        caret = offset;
        caretLookup.cancel();
        if (!caretListeners.isEmpty()) {
            caretLookup.schedule(CARET_PAUSE_MILLIS);
        }
    }

    private void publish(ModelText text) {
        if (text != latest) {
            boolean first = latest == null;
            latest = text;
            views.cancel();
            views.schedule(first ? 0 : VIEWS_PAUSE_MILLIS);
        }
    }

    private void tellListeners() {
        ModelText text = latest;
        listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(text)));
    }

    private void lookUpCaret() {
        int offset = caret;
        Parse parse = LiveText.of(document).parse();
        parse.text()
                .nameAt(offset)
                .ifPresent(name -> parse.show(() -> {
                    if (offset == caret && editor.isOpen()) {
                        caretListeners.forEach(listener -> SafeRunner.run(() -> listener.accept(name)));
                    }
                }));
    }

    @Override
    public ITextEditor editor() {
        return editor;
    }

    @Override
    public Optional<IFile> file() {
        return Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput()));
    }

    @Override
    public URI location() {
        IEditorInput input = editor.getEditorInput();
        if (input instanceof IURIEditorInput stored && stored.getURI() != null) {
            return stored.getURI();
        }
        // Text from a file's history, say, is stored nowhere.
        return URI.create("unsaved:/" + System.identityHashCode(input) + "/model.mss");
    }

    @Override
    public String text() {
        return document == null ? "" : document.get();
    }

    @Override
    public ModelText latest() {
        return latest;
    }

    @Override
    public void addListener(Consumer<ModelText> listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(Consumer<ModelText> listener) {
        listeners.remove(listener);
    }

    @Override
    public void reveal(String name) {
        if (editor.isOpen()) {
            editor.ask(
                    text -> text.regionOf(name),
                    found -> found.ifPresentOrElse(
                            region -> editor.selectAndReveal(region.offset(), region.length()),
                            () -> editor.tell("The text does not declare '" + name + "'.")));
        }
    }

    @Override
    public void addCaretListener(Consumer<String> listener) {
        caretListeners.add(listener);
    }

    @Override
    public void removeCaretListener(Consumer<String> listener) {
        caretListeners.remove(listener);
    }
}
