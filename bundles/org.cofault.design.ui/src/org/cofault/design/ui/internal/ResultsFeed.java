package org.cofault.design.ui.internal;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.cofault.design.Shading;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.LatestResults;
import org.cofault.ui.views.analysis.Locations;
import org.cofault.ui.views.analysis.OtherEditors;

/** Gives the results layer the latest importance, as long as that is about the model that the diagram shows. */
final class ResultsFeed {
    private static final AtomicBoolean STARTED = new AtomicBoolean();
    private static final Map<URI, Map<String, Double>> SHOWN = new ConcurrentHashMap<>();

    /** The models that a diagram has changed since their analysis started. */
    private static final Set<URI> EDITED = ConcurrentHashMap.newKeySet();

    private ResultsFeed() {}

    static void start() {
        if (DiagramSession.isInstalled() && !STARTED.getAndSet(true)) {
            LatestResults.addListener(location -> {
                if (LatestResults.of(location).filter(ResultsFeed::isFreshRun).isPresent()) {
                    EDITED.remove(Locations.key(location));
                }
                Notice.later(() -> update(location));
            });
            OtherEditors.add(new Drafts());
            Shading.register(ResultsFeed::importance);
        }
    }

    /** Blanks the layer in the edit's own refresh. A later one would stand between the edit and its undo. */
    static void outdate(URI location) {
        EDITED.add(location);
        SHOWN.put(location, Map.of());
    }

    private static boolean isFreshRun(AnalysisOutcome outcome) {
        return outcome.state() == AnalysisOutcome.State.RUNNING
                && outcome.shading().isEmpty()
                && !outcome.outOfDate();
    }

    private static OptionalDouble importance(URI location, String part) {
        Double value = SHOWN.computeIfAbsent(Locations.key(location), ResultsFeed::latest)
                .get(part);
        boolean current = value != null
                && DiagramSession.all().stream()
                        .flatMap(session -> textsAt(location, session))
                        .noneMatch(text -> text.syntaxError().isPresent());
        return current ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private static Map<String, Double> latest(URI location) {
        return LatestResults.of(location)
                .filter(outcome -> !outcome.outOfDate() && !EDITED.contains(Locations.key(location)))
                .map(AnalysisOutcome::shading)
                .map(ResultsFeed::withArrays)
                .orElse(Map.of());
    }

    /** Adds for each array the highest importance among its elements. */
    private static Map<String, Double> withArrays(Map<String, Double> byPart) {
        Map<String, Double> all = new HashMap<>(byPart);
        byPart.forEach(
                (name, value) -> all.merge(name.replaceFirst("\\[-?\\d+]$", Shading.EVERY_ELEMENT), value, Math::max));
        return all;
    }

    private static void update(URI location) {
        Map<String, Double> latest = latest(location);
        if (!latest.equals(Objects.requireNonNullElse(SHOWN.put(Locations.key(location), latest), Map.of()))) {
            DiagramSession.all().stream()
                    .filter(session -> textsAt(location, session).findAny().isPresent())
                    .forEach(DiagramSession::refreshEditors);
        }
    }

    private static Stream<SharedText> textsAt(URI location, DiagramSession session) {
        return session.texts().stream().filter(text -> text.location().equals(Optional.of(Locations.key(location))));
    }
}
