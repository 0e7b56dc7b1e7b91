package org.cofault.design.ui.internal;

import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cofault.design.Shading;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.LatestResults;
import org.cofault.ui.views.analysis.Locations;
import org.cofault.ui.views.analysis.OtherEditors;

/** Gives the shapes the latest importance, as long as that is about the model that the diagram shows. */
final class ResultsFeed {
    /** The models that a diagram has changed since their analysis started. */
    private static final Set<URI> EDITED = ConcurrentHashMap.newKeySet();
    /** Kept until a result or a model changes, since every shape asks. */
    private static final Map<SharedText, Optional<Shading>> SHOWN = new ConcurrentHashMap<>();

    private static final AtomicBoolean PENDING = new AtomicBoolean();

    private ResultsFeed() {}

    static void start() {
        LatestResults.addListener(location -> {
            if (LatestResults.of(location).filter(ResultsFeed::isFreshRun).isPresent()) {
                EDITED.remove(Locations.key(location));
            }
            update();
        });
        OtherEditors.add(new Drafts());
    }

    /** Blanks the shapes at once, before the results know of the edit. */
    static void outdate(URI location) {
        EDITED.add(location);
        update();
    }

    static void update() {
        SHOWN.clear();
        if (!PENDING.getAndSet(true)) {
            Notice.later(() -> {
                PENDING.set(false);
                SHOWN.clear();
                ImportanceBadge.refreshAll();
                Touches.refreshAll();
            });
        }
    }

    static Optional<Shading> shading(SharedText text) {
        return SHOWN.computeIfAbsent(text, ResultsFeed::latest);
    }

    /** The latest outcome, if it is about the model as the diagrams show it. */
    static Optional<AnalysisOutcome> current(SharedText text) {
        return text.location()
                .filter(location ->
                        !EDITED.contains(location) && text.syntaxError().isEmpty())
                .flatMap(LatestResults::of)
                .filter(outcome -> !outcome.outOfDate());
    }

    private static Optional<Shading> latest(SharedText text) {
        return current(text).map(outcome -> new Shading(text.model(), outcome.shading()));
    }

    private static boolean isFreshRun(AnalysisOutcome outcome) {
        return outcome.state() == AnalysisOutcome.State.RUNNING
                && outcome.shading().isEmpty()
                && !outcome.outOfDate();
    }
}
