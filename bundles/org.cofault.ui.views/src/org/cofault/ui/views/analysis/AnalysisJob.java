package org.cofault.ui.views.analysis;

import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.Verification;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Requirement;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.Requirements;

/** Runs the stages for one model, and publishes the outcome after each. */
final class AnalysisJob extends SolverJob {
    private final URI location;
    private final TypedRequest question;
    private final Map<Stage, Results> results = new EnumMap<>(Stage.class);
    private final Map<Stage, AnalysisOutcome.Absence> absences = new EnumMap<>(Stage.class);
    private final Set<Problem> messages = new LinkedHashSet<>();
    private final Map<String, Location> declarations = new HashMap<>();
    private volatile ModelSource source;

    AnalysisJob(URI location, TypedRequest question) {
        super("Analysing " + Locations.fileName(location));
        this.location = location;
        this.question = question;
    }

    /** What is being analysed; empty until it has been read. */
    Optional<ModelSource> source() {
        return Optional.ofNullable(source);
    }

    AnalysisOutcome outcome(AnalysisOutcome.State state) {
        List<Problem> gravestFirst = messages.stream()
                .map(problem -> ViewProblems.reword(problem.seenFrom(Path.of(location))))
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
        return new AnalysisOutcome(location, question, state, results, absences, gravestFirst, declarations, false);
    }

    @Override
    protected void work() {
        source = ModelSource.of(location);
        ModelDocument document = source.read();
        messages.addAll(document.problems());
        Optional<Request> request = request();
        if (request.isPresent() && document.isSound()) {
            for (NamedDeclaration declaration : Systems.declared(document.model(), NamedDeclaration.class)) {
                Finding place = new Finding(Severity.NOTE, "", "", declaration);
                declarations.put(declaration.getName(), document.locator().apply(place));
            }
            try {
                runStages(Analyser.prepare(document), Instantiation.of(document.model()), request.get());
            } catch (AnalysisException refusal) {
                messages.addAll(refusal.problems());
            }
        }
        stopIfCancelled();
        Analyses.publish(this, outcome(AnalysisOutcome.State.FINISHED));
    }

    private Optional<Request> request() {
        try {
            return Optional.of(question.request());
        } catch (IllegalArgumentException bad) {
            messages.add(ViewProblems.error(location, bad.getMessage()));
            return Optional.empty();
        }
    }

    private void runStages(PreparedAnalysis prepared, SystemInstance instance, Request asked) {
        run(Stage.TOP, prepared, Stage.TOP.first(asked));
        Results top = results.get(Stage.TOP);
        publishProgress();
        if (top == null) {
            // What stops the top stops the rest too, but the mean time needs no time.
            if (has(Codes.NO_TIME)) {
                run(Stage.MTTF, prepared, Stage.MTTF.first(asked));
            }
            return;
        }
        if (!Systems.declared(instance, Requirement.class).isEmpty()) {
            verify(prepared, asked);
        }
        Outlook outlook = Outlook.of(instance.getSource(), top);
        for (Stage stage : EnumSet.complementOf(EnumSet.of(Stage.TOP))) {
            if (has(Codes.BOUNDS_ONLY)) {
                absences.put(
                        stage, new AnalysisOutcome.Absence("The model is too hard for " + stage.subject() + ".", true));
            } else {
                stage.whyNot(instance, top, outlook)
                        .ifPresentOrElse(
                                why -> absences.put(stage, new AnalysisOutcome.Absence(why, false)),
                                () -> run(stage, prepared, stage.request(instance, asked, top, outlook)));
                publishProgress();
            }
        }
    }

    private void verify(PreparedAnalysis prepared, Request asked) {
        try {
            Verification verification = prepared.verify(asked, step(Stage.TOP.ordinal(), Stage.values().length));
            messages.addAll(new Requirements(verification.verdicts()).problems());
        } catch (AnalysisException refusal) {
            messages.add(refusal.problems().get(0).asWarning("The requirements are not verified."));
        }
    }

    private boolean has(String code) {
        return messages.stream().anyMatch(message -> message.code().equals(code));
    }

    private void publishProgress() {
        stopIfCancelled();
        Analyses.publish(this, outcome(AnalysisOutcome.State.RUNNING));
    }

    private void run(Stage stage, PreparedAnalysis prepared, Request request) {
        try {
            Results found = prepared.analyse(request, step(stage.ordinal(), Stage.values().length));
            results.put(stage, found);
            found.remarks().stream()
                    .filter(remark -> stage == Stage.TOP || isNews(stage, remark))
                    .forEach(messages::add);
        } catch (AnalysisException refusal) {
            Problem first = refusal.problems().get(0);
            absences.put(
                    stage,
                    new AnalysisOutcome.Absence(ViewProblems.reword(first).message(), true));
            if (stage == Stage.TOP) {
                messages.addAll(refusal.problems());
            } else if (stage == Stage.CURVE || stage == Stage.BAND) {
                // The other stages have a tab in which to say it.
                messages.add(first.asWarning("The results go without " + stage.subject() + "."));
            }
        }
    }

    /** Later stages repeat the remarks of the top, in other words where their times differ. */
    private boolean isNews(Stage stage, Problem remark) {
        return remark.code().equals(Codes.NO_VALUE)
                ? stage != Stage.CURVE && stage != Stage.BAND && stage != Stage.CUT_SETS && stage != Stage.REPAIR
                : messages.stream()
                        .noneMatch(known -> known.code().equals(remark.code())
                                && known.location().equals(remark.location()));
    }
}
