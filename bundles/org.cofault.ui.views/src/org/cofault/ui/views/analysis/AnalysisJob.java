package org.cofault.ui.views.analysis;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.Verdict;
import org.cofault.analysis.Verification;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.Requirements;
import org.cofault.report.internal.Sequences;
import org.cofault.report.internal.SweptCases;

/** Runs the stages for one model, and publishes the outcome after each. */
final class AnalysisJob extends SolverJob {
    private final URI location;
    private final TypedRequest question;
    private final Map<Stage, Results> results = new EnumMap<>(Stage.class);
    private final Map<Stage, AnalysisOutcome.Absence> absences = new EnumMap<>(Stage.class);
    private final Set<Problem> messages = new LinkedHashSet<>();
    private final Map<String, Location> declarations = new HashMap<>();
    private final Set<Stage> stages = EnumSet.noneOf(Stage.class);
    private volatile ModelSource source;
    private Outlook outlook;
    private boolean hasAim;
    private Optional<String> riskiest = Optional.empty();
    private List<Verdict> verdicts = List.of();
    private Optional<SweptCases> swept = Optional.empty();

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
        Optional<AnalysisOutcome.Overview> overview = Optional.ofNullable(outlook)
                .map(own -> new AnalysisOutcome.Overview(own, Set.copyOf(stages), hasAim, riskiest, verdicts, swept));
        return new AnalysisOutcome(
                location, question, state, results, absences, overview, gravestFirst, declarations, false);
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
                runStages(Analyser.prepare(document), document.model(), request.get());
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

    private void runStages(PreparedAnalysis prepared, SystemModel model, Request asked) {
        run(Stage.TOP, prepared, Stage.TOP.first(asked));
        Results top = results.get(Stage.TOP);
        if (top == null) {
            publishProgress();
            // What stops the top stops the rest too, but the mean time needs no time.
            if (has(Codes.NO_TIME)) {
                run(Stage.MTTF, prepared, Stage.MTTF.first(asked));
            }
            return;
        }
        SystemInstance instance = new Instantiation(model, asked.parameters()).instance();
        Sweep sweep = question.sweep();
        outlook = Outlook.of(model, top);
        hasAim = !Systems.declared(model, Aim.class).isEmpty();
        riskiest = new Sequences(top).riskiest(instance);
        Stream.of(Stage.values())
                .filter(stage -> stage.applies(instance, top, outlook, sweep))
                .forEach(stages::add);
        if (has(Codes.BOUNDS_ONLY)) {
            // What was too hard for the top would be tried again at length, and in vain. Its warning says so.
            stages.retainAll(Set.of(Stage.TOP, Stage.REQUIREMENTS, Stage.SWEEP));
        }
        for (Stage stage : stages.stream().filter(own -> own != Stage.TOP).toList()) {
            publishProgress();
            Optional<String> leftOut = stage.whyLeftOut(instance, top, outlook);
            if (stage == Stage.REQUIREMENTS) {
                verify(prepared, stage.request(instance, asked, top, outlook));
            } else if (stage == Stage.SWEEP) {
                sweep(prepared, model, stage.request(instance, asked, top, outlook), sweep);

            } else if (leftOut.isPresent()) {
                absences.put(stage, new AnalysisOutcome.Absence(leftOut.get(), false));
            } else {
                run(stage, prepared, stage.request(instance, asked, top, outlook));
            }
        }
    }

    private void verify(PreparedAnalysis prepared, Request asked) {
        try {
            Verification verification = prepared.verify(asked, progress(Stage.REQUIREMENTS));
            results.put(Stage.REQUIREMENTS, verification.results());
            verdicts = verification.verdicts();
            messages.addAll(new Requirements(verdicts).problems());
        } catch (AnalysisException refusal) {
            refuse(Stage.REQUIREMENTS, refusal);
            messages.add(refusal.problems().get(0).asWarning("The requirements are not verified."));
        }
    }

    /** The cases that were answered stand, also if others are refused. */
    private void sweep(PreparedAnalysis prepared, SystemModel model, Request request, Sweep sweep) {
        SweptCases cases = new SweptCases();
        try {
            cases.solve(prepared, model, request, sweep, progress(Stage.SWEEP));
        } catch (AnalysisException refusal) {
            refuse(Stage.SWEEP, refusal);
            messages.addAll(refusal.problems());
        }
        messages.addAll(cases.remarks());
        swept = Optional.of(cases);
        cases.all().stream().findFirst().ifPresent(first -> results.put(Stage.SWEEP, first));
    }

    private Progress progress(Stage stage) {
        return step(stage.ordinal(), Stage.values().length);
    }

    private void refuse(Stage stage, AnalysisException refusal) {
        absences.put(
                stage,
                new AnalysisOutcome.Absence(
                        ViewProblems.reword(refusal.problems().get(0)).message(), true));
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
            Results found = solve(stage, prepared, request);
            results.put(stage, found);
            found.remarks().stream()
                    .filter(remark -> stage == Stage.TOP || isNews(stage, remark))
                    .forEach(messages::add);
        } catch (AnalysisException refusal) {
            Problem first = refusal.problems().get(0);
            refuse(stage, refusal);
            if (stage == Stage.TOP) {
                messages.addAll(refusal.problems());
            } else if (stage == Stage.CURVE || stage == Stage.BAND || stage == Stage.OUTCOME_DRAWS) {
                // The other stages have a tab in which to say it.
                messages.add(first.asWarning("The results go without " + stage.subject() + "."));
            }
        }
    }

    /** The top goes by way of a sweep of one case, since only that checks the units of the values that are set. */
    private Results solve(Stage stage, PreparedAnalysis prepared, Request request) throws AnalysisException {
        if (stage != Stage.TOP || request.parameters().isEmpty()) {
            return prepared.analyse(request, progress(stage));
        }
        List<Results> found = new ArrayList<>();
        prepared.sweep(request, question.fixedValues(), progress(stage), found::add);
        return found.get(0);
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
