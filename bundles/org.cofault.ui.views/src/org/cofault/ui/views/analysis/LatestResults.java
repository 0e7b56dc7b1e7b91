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
    private static final Map<URI, AnalysisOutcome> BASELINES = new ConcurrentHashMap<>();
    private static final List<Consumer<URI>> LISTENERS = new CopyOnWriteArrayList<>();

    private LatestResults() {}

    /** Check {@link AnalysisOutcome#outOfDate()} before showing its numbers. */
    public static Optional<AnalysisOutcome> of(URI location) {
        return Optional.ofNullable(OUTCOMES.get(Locations.key(location)));
    }

    /** The outcome that later ones are compared with. */
    public static Optional<AnalysisOutcome> baseline(URI location) {
        return Optional.ofNullable(BASELINES.get(Locations.key(location)));
    }

    /** Makes the latest outcome the baseline, or drops the baseline. */
    public static void pin(URI location, boolean pinned) {
        BASELINES.compute(Locations.key(location), (key, before) -> pinned ? OUTCOMES.get(key) : null);
        tell(Locations.key(location));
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
        tell(outcome.location());
    }

    static void remove(URI location) {
        OUTCOMES.remove(location);
        BASELINES.remove(location);
        tell(location);
    }

    static void tell(URI location) {
        LISTENERS.forEach(listener -> listener.accept(location));
    }
}
