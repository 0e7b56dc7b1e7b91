package org.cofault.ui.editor.internal.parsing;

import java.lang.ref.WeakReference;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cofault.analysis.Analyser;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.TextProblem;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.ui.PlatformUI;

/** Keeps a parse of a document up to date in the background. All editors of a document share it. */
public final class LiveText implements IDocumentListener {
    private static final long TYPING_PAUSE_MILLIS = 40;
    // A document holds its LiveText as a listener, so the two are collected together.
    private static final Map<IDocument, WeakReference<LiveText>> ALL = new WeakHashMap<>();

    private final IDocument document;
    private final ListenerList<Consumer<Parse>> listeners = new ListenerList<>();
    private final Job reconciler = Job.createSystem("Checking the model", (ICoreRunnable) monitor -> reconcile());
    private volatile Parse latest;

    /** The document as it was at one modification stamp. */
    public record Parse(ModelText text, List<TextProblem> problems, IDocument document, long stamp) {
        /** Whether the offsets still hold. The answer lasts only on the UI thread. */
        public boolean isCurrent() {
            return stamp == stampOf(document);
        }

        /** Runs the action on the UI thread, unless the document has changed by then. */
        public void show(Runnable action) {
            onUiThread(() -> {
                if (isCurrent()) {
                    action.run();
                }
            });
        }
    }

    private LiveText(IDocument document) {
        this.document = document;
        reconciler.setPriority(Job.SHORT);
    }

    public static synchronized LiveText of(IDocument document) {
        WeakReference<LiveText> known = ALL.get(document);
        LiveText live = known == null ? null : known.get();
        if (live == null) {
            live = new LiveText(document);
            document.addDocumentListener(live);
            ALL.put(document, new WeakReference<>(live));
        }
        return live;
    }

    /** The listener is called off the UI thread: once soon, and then after each change. */
    public void addListener(Consumer<Parse> listener) {
        listeners.add(listener);
        reconciler.schedule();
    }

    public void removeListener(Consumer<Parse> listener) {
        listeners.remove(listener);
    }

    /** The parsed text, if it is up to date. This is for callers that cannot wait. */
    public Optional<ModelText> current() {
        return Optional.ofNullable(latest).filter(Parse::isCurrent).map(Parse::text);
    }

    /** Parses the document if it has changed. Not for the UI thread. */
    public synchronized Parse parse() {
        if (latest == null || !latest.isCurrent()) {
            long stamp = stampOf(document);
            ModelText text = new ModelText(fileName(), document.get());
            latest = new Parse(text, text.problems(Analyser::check), document, stamp);
        }
        return latest;
    }

    /** Asks a question in the background, again if the user types meanwhile, and answers on the UI thread. */
    public <T> void ask(Function<Parse, T> question, Consumer<T> receiver) {
        Job.createSystem("Reading the model", monitor -> {
                    Parse parse = parse();
                    T answer = question.apply(parse);
                    onUiThread(() -> {
                        if (parse.isCurrent()) {
                            receiver.accept(answer);
                        } else {
                            ask(question, receiver);
                        }
                    });
                })
                .schedule();
    }

    /** Where the document is stored, if it is a file. */
    public Optional<URI> location() {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .map(ITextFileBuffer::getFileStore)
                .map(IFileStore::toURI);
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        reconciler.cancel();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        if (!listeners.isEmpty()) {
            reconciler.schedule(TYPING_PAUSE_MILLIS);
        }
    }

    private void reconcile() {
        Parse parse = parse();
        for (Consumer<Parse> listener : listeners) {
            SafeRunner.run(() -> listener.accept(parse));
        }
    }

    private String fileName() {
        return location()
                .map(URI::getPath)
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .orElse("model.mss");
    }

    private static long stampOf(IDocument document) {
        return ((IDocumentExtension4) document).getModificationStamp();
    }

    private static void onUiThread(Runnable action) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(action);
        }
    }
}
