package org.cofault.dsl.ide.live;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cofault.dsl.ide.services.ModelText;

/**
 * Keeps the results beside one model's text up to date in the background. Those of an earlier version stay, as stale,
 * until they are replaced, so they also outlast a text with errors. Any thread may use it.
 */
public final class LiveResults {

    private static final long IDLE_SECONDS = 30;

    private final Executor worker = new ThreadPoolExecutor(
            0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), LiveResults::thread);
    private final Allowance allowance;
    private final Runnable listener;

    private ModelText followed;
    private String text = "";
    private List<Hint> hints = List.of();
    private CompletableFuture<Void> run = CompletableFuture.completedFuture(null);

    /** The listener is called in the background, whenever new results have come. */
    public LiveResults(Allowance allowance, Runnable listener) {
        this.allowance = allowance;
        this.listener = listener;
    }

    /**
     * Starts on this version in place of any other, unless it already has. Nothing may change or unload its model.
     *
     * @return done when all its results are in, or it is cancelled
     */
    public synchronized CompletableFuture<Void> follow(ModelText version) {
        if (version != followed || run.isCancelled()) {
            cancel();
            hints = stale(version.text());
            text = version.text();
            followed = version;
            CompletableFuture<Void> own = new CompletableFuture<>();
            run = own;
            worker.execute(() -> compute(version, own));
        }
        return run.exceptionally(cancelled -> null);
    }

    /** Stops the work, and keeps the results with their declarations. The text is asked for only if there are some. */
    public synchronized void edited(Supplier<String> now) {
        cancel();
        followed = null;
        if (!hints.isEmpty()) {
            String changed = now.get();
            hints = stale(changed);
            text = changed;
        }
    }

    /** Stops the work. */
    public synchronized void cancel() {
        run.cancel(false);
    }

    /** What to show in the text as it stands now. If that is not the version followed, all is stale. */
    public synchronized List<HintLine> linesOf(String now) {
        return HintLine.of(now, now.equals(text) ? hints : stale(now));
    }

    private List<Hint> stale(String now) {
        TextChange change = new TextChange(text, now);
        return hints.stream().flatMap(hint -> change.follow(hint).stream()).toList();
    }

    private void compute(ModelText version, CompletableFuture<Void> own) {
        try {
            new HintRun(version, allowance, own::isCancelled).computeAll((topic, found) -> {
                if (replace(topic, found, own)) {
                    listener.run();
                }
            });
        } finally {
            own.complete(null);
        }
    }

    /** Tells whether anything has changed. */
    private synchronized boolean replace(Hint.Topic topic, List<Hint> found, CompletableFuture<Void> own) {
        List<Hint> others = hints.stream().filter(hint -> hint.topic() != topic).toList();
        boolean changes = !own.isCancelled() && (!found.isEmpty() || others.size() < hints.size());
        if (changes) {
            hints = Stream.concat(others.stream(), found.stream()).toList();
        }
        return changes;
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "Cofault live results");
        thread.setDaemon(true);
        return thread;
    }
}
