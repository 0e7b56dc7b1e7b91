package org.cofault.dsl.ide.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cofault.dsl.ide.live.Allowance;
import org.cofault.dsl.ide.live.HintLine;
import org.cofault.dsl.ide.live.LiveResults;
import org.cofault.dsl.ide.services.Region;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Live results as inlay hints. Nothing is computed for a file until the client asks for its hints. */
final class InlayHints {
    private static final String SETTING = "liveResults";

    /** Most results come within this time, and the client then never shows stale ones. */
    private static final long PATIENCE_MILLIS = 400;

    private final Map<URI, LiveResults> files = new ConcurrentHashMap<>();
    private volatile Runnable refresh;
    private volatile boolean enabled = true;

    /** Whether the client was given hints that are not final. */
    private final AtomicBoolean behind = new AtomicBoolean();

    /** For a client that can be told to ask again. Any other has to wait for the final hints. */
    void refreshWith(Runnable request) {
        refresh = request;
    }

    /** Takes {@code {liveResults: false}}, also within {@code {cofault: …}}. Other settings change nothing. */
    void configure(Object settings) {
        JsonElement own = settings instanceof JsonObject all && all.has("cofault")
                ? all.get("cofault")
                : settings instanceof JsonElement json ? json : null;
        if (own instanceof JsonObject object
                && object.get(SETTING) instanceof JsonPrimitive wanted
                && wanted.isBoolean()
                && wanted.getAsBoolean() != enabled) {
            enabled = wanted.getAsBoolean();
            files.keySet().forEach(this::close);
            refresh();
        }
    }

    boolean areShownIn(URI file) {
        return files.containsKey(file);
    }

    void edited(URI file, Document document) {
        Optional.ofNullable(files.get(file)).ifPresent(results -> results.edited(document::text));
    }

    void close(URI file) {
        Optional.ofNullable(files.remove(file)).ifPresent(LiveResults::cancel);
    }

    void refresh() {
        if (refresh != null) {
            refresh.run();
        }
    }

    CompletableFuture<List<InlayHint>> in(URI file, Document document, Range range) {
        if (!enabled) {
            return CompletableFuture.completedFuture(List.of());
        }
        LiveResults results = files.computeIfAbsent(file, own -> new LiveResults(Allowance.USUAL, this::arrived));
        CompletableFuture<Void> done = results.follow(document.ownServices());
        CompletableFuture<Void> due =
                refresh == null ? done : done.copy().completeOnTimeout(null, PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        return due.thenApply(now -> {
            // Set first, so that results which come in between are not missed.
            if (!done.isDone()) {
                behind.set(true);
            }
            return results.linesOf(document.text()).stream()
                    .filter(line -> range.getStart().getLine() <= line.line()
                            && line.line() <= range.getEnd().getLine())
                    .map(line -> hint(line, document))
                    .toList();
        });
    }

    private void arrived() {
        if (behind.getAndSet(false)) {
            refresh();
        }
    }

    /** The protocol has no colours, so a stale hint says that it is. */
    private static InlayHint hint(HintLine line, Document document) {
        InlayHint hint = new InlayHint(
                document.range(new Region(line.end(), 0)).getStart(),
                Either.forLeft(line.stale() ? "out of date: " + line.label() : line.label()));
        hint.setTooltip(line.detail());
        hint.setPaddingLeft(true);
        return hint;
    }
}
