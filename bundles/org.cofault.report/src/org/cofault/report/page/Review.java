package org.cofault.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.Verification;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.Requirement;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Draws;
import org.cofault.report.internal.Mission;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.Sequences;
import org.cofault.report.internal.SweptCases;
import org.cofault.transform.modules.Derivation;
import org.cofault.transform.numbers.Behaviours;

/** The analyses behind a report.  */
public final class Review {

    private static final int IMPORTANCE_STEPS = 10;
    /** The report does not wait long for cut sets. */
    private static final long MEMORY_FOR_CUT_SETS = 512 << 20;

    final ModelDocument document;
    final SystemInstance instance;
    /** Without the draws and the sequence, which only some sections take. */
    final Request request;

    final Request asked;
    final Sweep sweep;
    final SweptCases cases = new SweptCases();
    /** The measures of the top and the event trees, at every time and demand asked. */
    final Results main;

    final Outlook outlook;
    final Mission mission;

    /** What importance, the shares of causes and the sensitivity are about. */
    final Measure risk;

    /** When the system is looked at in detail. With tests that is at its worst, and else at the mission's time. */
    final Mission moment;

    /** The default measures of the top, with the moment among their times. */
    final Results snapshot;

    final Optional<Results> meanTime;
    final Optional<Results> importance;
    final Optional<Results> shares;
    final Optional<Results> diagnosis;
    final Optional<Results> cutSets;
    final Optional<Results> curve;
    final Optional<Results> importanceCurve;
    /** What was solved for the diagnosis, in which every block keeps its node. Only for a small model. */
    final Optional<Derivation> derivation;

    /** Empty for a simulation, and where there is no risk to compare with. */
    final Optional<Sensitivity> sensitivity;

    /** What leads to one outcome of the event trees. Empty if none comes about. */
    final Optional<Outcome> outcome;

    final Drawn drawn;

    /** The analyses of one sequence or end state, for the mission. */
    record Outcome(
            String name,
            Optional<Results> importance,
            Optional<Results> shares,
            Optional<Results> diagnosis,
            Optional<Results> cutSets) {}

    /**
     * The analyses with draws of the uncertain data.
     *
     * @param answers for the mission: that of the top, and that of the event trees
     * @param absence why a model with uncertain data has none
     */
    record Drawn(List<Results> answers, Optional<Results> curve, Optional<String> absence) {}

    /** Empty without requirements, and if their analysis is refused. */
    final Optional<Verification> verification;

    private final PreparedAnalysis prepared;
    private final Progress progress;
    private final Set<Problem> remarks = new LinkedHashSet<>();

    public Review(ModelDocument document, Request given, Sweep sweep, Progress progress) throws AnalysisException {
        this.document = document;
        this.sweep = sweep;
        this.progress = progress;
        asked = sweep.withFixedValues(given);
        // Without draws it has no threads either, which only draws and the sweep can use.
        request =
                (asked.draws().isPresent() || !sweep.values().isEmpty() ? asked.withDraws(0) : asked).withoutSequence();
        Request plain = request.withImportanceOf(Measure.UNRELIABILITY)
                .withComparison(false)
                .withPartsListed(false);
        prepared = Analyser.prepare(document);
        sweep(plain);
        Results top = prepared.analyse(plain.withComparison(true).withMeasures(Set.of()), progress);
        instance = new Instantiation(document.model(), request.parameters()).instance();
        outlook = Outlook.of(document.model(), top);
        main = outlook.completed(top, moreMeasures(top), prepared, progress);
        remarks.addAll(main.remarks());
        mission = Mission.of(main);
        boolean averaged = outlook.kind() == Outlook.Kind.SAFETY
                && mission.time().orElse(0) > 0
                && mission.known(main, Measure.MEAN_UNAVAILABILITY).isPresent();
        risk = averaged && !request.choosesImportance() ? Measure.MEAN_UNAVAILABILITY : request.importanceOf();

        boolean exact = hasTop() && request.engine() != Engine.SIMULATION;
        List<Double> curveTimes =
                hasTop() && Behaviours.changesWithTime(instance) ? outlook.curveTimes(main) : List.of();
        curve = further(
                "the curve over time",
                !curveTimes.isEmpty(),
                mission.narrow(plain)
                        .withComparison(!averaged)
                        .withTimes(curveTimes)
                        .withMeasures(Set.of(Measure.RELIABILITY, Measure.UNRELIABILITY)));
        moment = peak().filter(worst -> averaged)
                .map(worst -> new Mission(worst.time(), mission.demand()))
                .orElse(mission);
        snapshot = further(
                        "the levels at the peak",
                        !moment.equals(mission),
                        moment.narrow(plain).withComparison(true).withMeasures(Set.of()))
                .orElse(main);
        verification = verified(plain);
        meanTime = firstFailure(plain);

        Request ranking = mission.narrow(plain).withImportanceOf(risk);
        importance = further("importance", exact, ranking.withMeasures(Measure.IMPORTANCE));
        shares = further(
                "the shares of the common causes",
                exact && hasCauses(),
                ranking.withMeasures(Set.of(Measure.CCF_SHARE)));
        importanceCurve = importanceOverTime(ranking, !curveTimes.isEmpty() && importance.isPresent());

        Request ofParts = moment.narrow(plain)
                .withBounds(false)
                .withPartsListed(true)
                .withEventsListed(true)
                .withMeasures(Set.of(Measure.PROBABILITY, Measure.POSTERIOR, Measure.CONDITIONAL_UNRELIABILITY));
        diagnosis = further(
                "diagnosis", moment.known(snapshot, Measure.UNRELIABILITY).isPresent(), ofParts);
        derivation = exact && diagnosis.isPresent() && Working.suits(instance)
                ? Optional.of(prepared.derivation(ofParts, progress))
                : Optional.empty();
        cutSets = exact && !isTooHard() ? cutSets(moment.narrow(plain)) : Optional.empty();
        sensitivity = mission.known(main, risk)
                .filter(base -> exact && !isTooHard() && base.value().orElseThrow() > 0)
                .map(base -> new Sensitivity(this, base, prepared, progress));
        outcome = outcome(mission.narrow(plain));
        drawn = drawn(curveTimes);
    }

    boolean hasTop() {
        return !main.top().isEmpty();
    }

    private boolean hasCauses() {
        return !request.ignoresCommonCauses() && Behaviours.hasCommonCauses(instance);
    }

    private Optional<Outcome> outcome(Request at) throws AnalysisException {
        Sequences sequences = new Sequences(main);
        Optional<String> target = asked.sequence().or(() -> sequences.riskiest(instance));
        if (target.isEmpty()) {
            return Optional.empty();
        }
        String name = target.get();
        Request own = at.withSequence(name);
        if (sequences.find(Measure.FREQUENCY, name).isEmpty()) {
            // The analysis refuses an unknown name, with advice.
            prepared.analyse(own, progress);
        }
        // Other sequences that are too hard do not stand in the way of this one.
        if (sequences
                .find(Measure.FREQUENCY, name)
                .filter(found -> found.value().isPresent() && !ResultWords.isEnclosed(found))
                .isEmpty()) {
            return Optional.of(
                    new Outcome(name, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty()));
        }
        return Optional.of(new Outcome(
                name,
                attempt("importance for " + name, own.withMeasures(Measure.IMPORTANCE)),
                hasCauses()
                        ? attempt(
                                "the shares of the common causes in " + name,
                                own.withMeasures(Set.of(Measure.CCF_SHARE)))
                        : Optional.empty(),
                attempt(
                        "the diagnosis of " + name,
                        own.withBounds(false).withMeasures(Measure.with(Measure.Trait.DIAGNOSIS))),
                cutSets(own)));
    }

    /** Draws that were asked for are not given up in silence, so their refusal is that of the report. */
    private Drawn drawn(List<Double> curveTimes) throws AnalysisException {
        Draws draws = new Draws(instance, asked, main, outlook);
        if (draws.whyNot().isPresent()) {
            return new Drawn(List.of(), Optional.empty(), draws.whyNot().filter(why -> draws.hasSources()));
        }
        List<Request> requests = new ArrayList<>();
        if (hasTop()) {
            requests.add(draws.ofTop(risk));
        }
        outcome.ifPresent(own -> requests.add(draws.ofSequences(own.name)));
        List<Results> answers = new ArrayList<>();
        for (Request own : requests) {
            if (asked.draws().isPresent()) {
                answers.add(noted(prepared.analyse(own, progress)));
            } else {
                further("draws of the uncertain data", true, own).ifPresent(answers::add);
            }
        }
        return new Drawn(
                answers,
                draws.ofCurve(curveTimes).flatMap(own -> further("the band over time", !answers.isEmpty(), own)),
                Optional.of("The model has uncertain data, but this report has no draws of it.")
                        .filter(why -> answers.isEmpty()));
    }

    /**
     * The highest unreliability on the curve; of those that differ only by rounding, the last. A simulation has none,
     * since the highest of many estimates is too high.
     */
    Optional<Result> peak() {
        return curve.stream()
                .flatMap(results -> results.of(Measure.UNRELIABILITY).stream())
                .filter(result -> result.value().isPresent() && result.accuracy() != Result.Accuracy.SIMULATED)
                .max(Comparator.<Result, Float>comparing(
                                result -> (float) result.value().orElseThrow())
                        .thenComparingDouble(result -> result.time().orElseThrow()));
    }

    private Optional<Verification> verified(Request plain) {
        try {
            return Systems.declared(instance, Requirement.class).isEmpty()
                    ? Optional.empty()
                    : Optional.of(prepared.verify(plain, progress));
        } catch (AnalysisException refusal) {
            remarks.add(refusal.problems().get(0).asWarning("The report goes without the requirements."));
            return Optional.empty();
        }
    }

    private Set<Measure> moreMeasures(Results top) {
        Set<Measure> more = new HashSet<>(outlook.leading());
        if (outlook.kind() == Outlook.Kind.AVAILABILITY
                && Behaviours.of(instance).noneMatch(Behaviours::hasNoHistory)) {
            more.addAll(Set.of(
                    Measure.MEAN_UNAVAILABILITY,
                    Measure.FAILURE_FREQUENCY,
                    Measure.MEAN_UP_TIME,
                    Measure.MEAN_DOWN_TIME));
        }
        if (!more.isEmpty() && !top.times().isEmpty() && top.times().stream().allMatch(Double::isFinite)) {
            more.add(Measure.DOWNTIME);
        }
        if (request.importanceOf() != Measure.UNRELIABILITY) {
            more.add(request.importanceOf());
        }
        if (request.engine() == Engine.SIMULATION && more.remove(Measure.FAILURE_FREQUENCY)) {
            more.add(Measure.MEAN_FAILURE_FREQUENCY);
        }
        return more;
    }

    /** Not with periodic tests: the answer does not need it, and the chain would have to be followed through each. */
    private Optional<Results> firstFailure(Request plain) {
        OptionalDouble end = Mission.lastFinite(main);
        // Either measure beside the MTTF keeps the analysis from noting that the time is unused.
        Measure timed = main.hasRepair() && end.isPresent() ? Measure.MISSION_UNRELIABILITY : Measure.RELIABILITY;
        return further(
                "the mean time to failure",
                hasTop()
                        && mission.time().orElse(0) > 0
                        && Behaviours.changesWithTime(instance)
                        && request.evidence().isEmpty()
                        && outlook.tests().isEmpty(),
                plain.withComparison(true)
                        .withTimes(end.stream().boxed().toList())
                        .withDemands(main.demands())
                        .withMeasures(Set.of(Measure.MTTF, timed)));
    }

    /** With tests, a few evenly spaced times would catch the teeth at random. */
    private Optional<Results> importanceOverTime(Request ranking, boolean applies) {
        List<Double> times = Outlook.steps(request, Mission.lastFinite(main).orElse(0), IMPORTANCE_STEPS).stream()
                .filter(time -> time > 0)
                .toList();
        return further(
                "importance over time",
                applies && outlook.tests().isEmpty(),
                ranking.withBounds(false).withTimes(times).withMeasures(Set.of(Measure.FUSSELL_VESELY)));
    }

    private Optional<Results> cutSets(Request at) {
        Optional<Results> found = attempt(
                        "cut sets",
                        at.withMeasures(Measure.CUTS)
                                .withMemory(request.memory().orElse(MEMORY_FOR_CUT_SETS)))
                .filter(results -> results.of(Measure.CUT_SETS).get(0).value().isPresent());
        remarks.removeIf(remark ->
                remark.code().equals(Codes.NO_VALUE) && remark.arguments().contains(Measure.CUT_SETS.id()));
        return found;
    }

    /** The warnings and notes of all analyses, each once. */
    public List<Problem> remarks() {
        return List.copyOf(remarks);
    }

    /** How often the structure was compiled for all of them. */
    public long compilations() {
        return prepared.compilations();
    }

    private boolean isTooHard() {
        return main.remarks().stream().anyMatch(remark -> remark.code().equals(Codes.BOUNDS_ONLY));
    }

    private Optional<Results> further(String what, boolean applies, Request own) {
        // What was too hard for the top would be tried again at length, and in vain.
        return !applies || isTooHard() ? Optional.empty() : attempt(what, own);
    }

    private Optional<Results> attempt(String what, Request own) {
        try {
            return Optional.of(noted(prepared.analyse(own, progress)));
        } catch (AnalysisException refusal) {
            remarks.add(refusal.problems().get(0).asWarning("The report goes without " + what + "."));
            return Optional.empty();
        }
    }

    private Results noted(Results results) {
        for (Problem remark : results.remarks()) {
            // The main analysis has said it of the times that the reader asked about.
            if (remarks.stream()
                    .noneMatch(known -> known.code().equals(remark.code())
                            && known.location().equals(remark.location())
                            && !remark.code().equals(Codes.NO_VALUE))) {
                remarks.add(remark);
            }
        }
        return results;
    }

    private void sweep(Request plain) throws AnalysisException {
        if (!sweep.values().isEmpty()) {
            Request shared = asked.threads().isPresent()
                    ? plain.withThreads(asked.threads().getAsInt())
                    : plain;
            cases.solve(prepared, document.model(), shared, sweep, progress);
            remarks.addAll(cases.remarks());
        }
    }
}
