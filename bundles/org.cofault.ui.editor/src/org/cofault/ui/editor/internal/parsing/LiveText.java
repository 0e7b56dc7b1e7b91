package org.cofault.ui.editor.internal.parsing;

import java.lang.ref.WeakReference;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private static final long TYPING_PAUSE_MILLIS = 15;
    // A document holds its LiveText as a listener, so the two are collected together.
    private static final Map<IDocument, WeakReference<LiveText>> ALL = new WeakHashMap<>();

    private static final long IMPORTERS_PAUSE_MILLIS = 300;
    private static final Job IMPORTERS =
            Job.createSystem("Looking for changed imports", (ICoreRunnable) monitor -> renewStale());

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

    /** Soon checks each open text again whose libraries or lists have changed. */
    public static void renewImporters() {
        IMPORTERS.schedule(IMPORTERS_PAUSE_MILLIS);
    }

    private static void renewStale() {
        for (LiveText live : all()) {
            Parse parse = live.latest;
            if (parse != null
                    && !live.listeners.isEmpty()
                    && parse.text().imports().haveChanged()) {
                live.reconciler.schedule();
            }
        }
    }

    private static synchronized List<LiveText> all() {
        return ALL.values().stream()
                .map(WeakReference::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The listener is called off the UI thread: once soon, and then after each change. */
    public void addListener(Consumer<Parse> listener) {
        listeners.add(listener);
        reconciler.schedule();
    }

    public void removeListener(Consumer<Parse> listener) {
        listeners.remove(listener);
        // Closing an editor may drop its unsaved changes.
        renewImporters();
    }

    /** The parsed text, if it is up to date. This is for callers that cannot wait. */
    public Optional<ModelText> current() {
        return Optional.ofNullable(latest).filter(Parse::isCurrent).map(Parse::text);
    }

    /** Parses the document if it or what it imports has changed. Not for the UI thread. */
    public synchronized Parse parse() {
        if (latest == null
                || !latest.text().fileName().equals(fileName())
                || !latest.isCurrent()
                || latest.text().imports().haveChanged()) {
            boolean sameText = latest != null && latest.isCurrent();
            long stamp = stampOf(document);
            ModelText text = new ModelText(fileName(), document.get(), WorkbenchFiles.SURROUNDINGS);
            latest = new Parse(text, text.problems(Analyser::check), document, stamp);
            // Whoever asked, the listeners must hear of a parse that no keystroke caused.
            if (sameText) {
                reconciler.schedule();
            }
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
        WarmUp.stop();
        reconciler.cancel();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        if (!listeners.isEmpty()) {
            reconciler.schedule(TYPING_PAUSE_MILLIS);
        }
        renewImporters();
    }

    private void reconcile() {
        Parse parse = parse();
        for (Consumer<Parse> listener : listeners) {
            SafeRunner.run(() -> listener.accept(parse));
        }
        WarmUp.start(parse.text());
    }

    /** The path of the file, which imports are relative to. */
    public String fileName() {
        return WorkbenchFiles.pathOf(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .map(Path::toString)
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
