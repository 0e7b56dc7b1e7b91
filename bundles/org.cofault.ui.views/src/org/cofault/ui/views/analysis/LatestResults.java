package org.cofault.ui.views.analysis;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The latest outcome for each model file. Safe to use from any thread. */
public final class LatestResults {
    private static final Map<URI, AnalysisOutcome> OUTCOMES = new ConcurrentHashMap<>();
    private static final List<Consumer<URI>> LISTENERS = new CopyOnWriteArrayList<>();

    private LatestResults() {}

    /** Check {@link AnalysisOutcome#outOfDate()} before showing its numbers. */
    public static Optional<AnalysisOutcome> of(URI location) {
        return Optional.ofNullable(OUTCOMES.get(Locations.key(location)));
    }

    /** The listener gets the location of each changed outcome, on any thread. It must not block. */
    public static void addListener(Consumer<URI> listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Consumer<URI> listener) {
        LISTENERS.remove(listener);
    }

    static void put(AnalysisOutcome outcome) {
        OUTCOMES.put(outcome.location(), outcome);
        LISTENERS.forEach(listener -> listener.accept(outcome.location()));
    }

    static void remove(URI location) {
        OUTCOMES.remove(location);
        LISTENERS.forEach(listener -> listener.accept(location));
    }
}
