package org.cofault.ui.views.analysis;

import java.net.URI;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** Starts analyses, at most one at a time for each model, and keeps {@link LatestResults} true to the models. */
public final class Analyses {
    private static final String PREFERENCES = "org.cofault.ui.views";
    private static final String ON_SAVE = "analyseOnSave";
    private static final Map<URI, TypedRequest> QUESTIONS = new ConcurrentHashMap<>();
    private static final Map<URI, AnalysisJob> JOBS = new ConcurrentHashMap<>();
    /** The jobs whose model has changed since they read it. */
    private static final Set<AnalysisJob> OVERTAKEN = Collections.newSetFromMap(new WeakHashMap<>());

    private Analyses() {}

    /** Analyses a model with its current question, in place of an analysis that is still running. */
    public static void start(URI location) {
        URI key = Locations.key(location);
        AnalysisJob job = new AnalysisJob(key, question(key));
        job.addJobChangeListener(IJobChangeListener.onDone(event -> ended(key, job)));
        AnalysisJob earlier;
        synchronized (Analyses.class) {
            earlier = JOBS.put(key, job);
            LatestResults.put(job.outcome(AnalysisOutcome.State.RUNNING));
        }
        if (earlier != null) {
            earlier.cancel();
        }
        job.schedule();
    }

    public static void cancel(URI location) {
        Optional.ofNullable(JOBS.get(Locations.key(location))).ifPresent(Job::cancel);
    }

    public static TypedRequest question(URI location) {
        return QUESTIONS.getOrDefault(Locations.key(location), TypedRequest.DEFAULT);
    }

    /** Sets the question of the next analysis or report. */
    public static synchronized void ask(URI location, TypedRequest question) {
        URI key = Locations.key(location);
        QUESTIONS.put(key, question);
        mark(key);
    }

    /** Whether a model that has been analysed is analysed again each time it is saved. */
    public static boolean repeatsOnSave() {
        return InstanceScope.INSTANCE.getNode(PREFERENCES).getBoolean(ON_SAVE, false);
    }

    /** The workspace keeps the choice when it closes. */
    public static void repeatOnSave(boolean wanted) {
        InstanceScope.INSTANCE.getNode(PREFERENCES).putBoolean(ON_SAVE, wanted);
    }

    static synchronized void publish(AnalysisJob job, AnalysisOutcome outcome) {
        URI key = outcome.location();
        if (JOBS.get(key) == job && LatestResults.of(key).orElseThrow().state() == AnalysisOutcome.State.RUNNING) {
            LatestResults.put(outcome.with(outcome.state(), isOutOfDate(job, outcome)));
        }
    }

    /** Compares each analysed model with what it is now. It reads files. */
    static void compareWithModels() {
        DesignSearches.compareWithModels();
        JOBS.forEach((location, job) -> job.source().ifPresent(analysed -> {
            ModelSource now = ModelSource.of(location);
            boolean changed = !analysed.saysTheSameAs(now) || analysed.includesChanged();
            if (analysed.exists() && !now.exists()) {
                forget(location, job);
            } else if (changed && !now.isUnsaved() && repeatsOnSave()) {
                start(location);
            } else {
                setOvertaken(location, job, changed);
            }
        }));
    }

    private static void forget(URI location, AnalysisJob job) {
        synchronized (Analyses.class) {
            if (JOBS.remove(location, job)) {
                QUESTIONS.remove(location);
                LatestResults.remove(location);
            }
        }
        job.cancel();
    }

    private static synchronized void setOvertaken(URI location, AnalysisJob job, boolean changed) {
        if (changed ? OVERTAKEN.add(job) : OVERTAKEN.remove(job)) {
            mark(location);
        }
    }

    private static void mark(URI location) {
        LatestResults.of(location).ifPresent(outcome -> {
            boolean outOfDate = isOutOfDate(JOBS.get(location), outcome);
            if (outOfDate != outcome.outOfDate()) {
                LatestResults.put(outcome.with(outcome.state(), outOfDate));
            }
        });
    }

    private static boolean isOutOfDate(AnalysisJob job, AnalysisOutcome outcome) {
        return OVERTAKEN.contains(job) || !outcome.question().equals(question(outcome.location()));
    }

    private static synchronized void ended(URI location, AnalysisJob job) {
        LatestResults.of(location)
                .ifPresent(outcome -> publish(job, outcome.with(AnalysisOutcome.State.CANCELLED, false)));
    }
}
