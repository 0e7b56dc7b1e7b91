package org.cofault.ui.views.analysis;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Optimum;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;

/** Runs the optimiser, at most once at a time for each model. The listeners of {@link LatestResults} hear of it. */
public final class DesignSearches {
    private static final Map<URI, DesignSearch> SEARCHES = new ConcurrentHashMap<>();
    private static final Map<URI, Job> JOBS = new ConcurrentHashMap<>();

    private DesignSearches() {}

    public static Optional<DesignSearch> of(URI location) {
        return Optional.ofNullable(SEARCHES.get(Locations.key(location)));
    }

    /** Searches with the current question of the model, in place of a search that is still running. */
    public static synchronized void start(URI location, Duration limit) {
        URI key = Locations.key(location);
        cancel(key);
        SearchJob job = new SearchJob(key, Analyses.question(key), limit);
        job.addJobChangeListener(
                IJobChangeListener.onDone(event -> end(key, job, DesignSearch.of(DesignSearch.State.CANCELLED))));
        JOBS.put(key, job);
        SEARCHES.put(key, DesignSearch.of(DesignSearch.State.RUNNING));
        LatestResults.tell(key);
        job.schedule();
    }

    public static void cancel(URI location) {
        Optional.ofNullable(JOBS.get(Locations.key(location))).ifPresent(Job::cancel);
    }

    /** The search as it stands to the model at this very moment. It reads files. */
    public static Optional<DesignSearch> compared(URI location) {
        URI key = Locations.key(location);
        of(key).filter(search -> search.found().isPresent()).ifPresent(search -> {
            ModelSource now = ModelSource.of(key);
            DesignSearch next = search.comparedWith(now);
            if (now.exists() ? next != search && SEARCHES.replace(key, search, next) : SEARCHES.remove(key, search)) {
                LatestResults.tell(key);
            }
        });
        return of(key);
    }

    static void compareWithModels() {
        SEARCHES.keySet().forEach(DesignSearches::compared);
    }

    private static synchronized void end(URI location, Job job, DesignSearch search) {
        if (JOBS.remove(location, job)) {
            SEARCHES.put(location, search);
            LatestResults.tell(location);
            ChangeWatcher.compareSoon();
        }
    }

    private static final class SearchJob extends SolverJob {
        private final URI location;
        private final TypedRequest question;
        private final Duration limit;

        SearchJob(URI location, TypedRequest question, Duration limit) {
            super("Optimising " + Locations.fileName(location));
            this.location = location;
            this.question = question;
            this.limit = limit;
        }

        @Override
        protected void work() {
            DesignSearch search = search();
            stopIfCancelled();
            end(location, this, search);
        }

        private DesignSearch search() {
            Request request;
            Sweep values;
            try {
                request = Stage.TOP.first(question.request()).withComparison(false);
                values = question.sweep();
            } catch (IllegalArgumentException bad) {
                return refused(List.of(ViewProblems.error(location, bad.getMessage())));
            }
            if (values.size() > 1) {
                return refused(List.of(ViewProblems.error(
                        location,
                        "Set: The search takes one case, so give '"
                                + values.swept().get(0) + "' one value or none.")));
            }
            ModelSource source = ModelSource.of(location);
            ModelDocument document = source.read();
            try {
                PreparedAnalysis prepared = Analyser.prepare(document);
                if (!values.values().isEmpty()) {
                    // Only a sweep checks the units of its values.
                    prepared.sweep(request, values, step(0, 1), results -> {});
                }
                Optimum optimum = prepared.optimise(request, limit, step(0, 1));
                Optional<ChoiceEdit> edit = ChoiceEdit.of(
                                document.model(), optimum.results().request().parameters())
                        .filter(own -> optimum.best().meetsRequirements());
                DesignSearch.Found found = new DesignSearch.Found(optimum, source, edit);
                return new DesignSearch(DesignSearch.State.CURRENT, Optional.of(found), List.of())
                        .comparedWith(ModelSource.of(location));
            } catch (AnalysisException refusal) {
                return refused(refusal.problems());
            }
        }

        private DesignSearch refused(List<Problem> problems) {
            return new DesignSearch(
                    DesignSearch.State.REFUSED,
                    Optional.empty(),
                    problems.stream()
                            .map(problem -> ViewProblems.reword(problem.seenFrom(Path.of(location))))
                            .toList());
        }
    }
}
