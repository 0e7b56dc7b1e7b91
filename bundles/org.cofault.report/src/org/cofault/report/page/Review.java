package org.cofault.report.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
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
import org.cofault.analysis.internal.CaseProblems;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.report.internal.Mission;
import org.cofault.transform.modules.Derivation;
import org.cofault.transform.numbers.Behaviours;

/** The analyses behind a report. The mission is the last time and the lowest demand. */
public final class Review {
    private static final int CURVE_STEPS = 40;
    private static final int IMPORTANCE_STEPS = 10;
    /** The report does not wait long for cut sets. */
    private static final long MEMORY_FOR_CUT_SETS = 512 << 20;

    final ModelDocument document;
    final SystemInstance instance;
    final Request request;
    final Sweep sweep;
    /** The reliability and the expected level in each case of the sweep, in its order. */
    final List<Results> cases;
    /** The measures of the top, at every time and demand asked. */
    final Results main;

    final OptionalDouble time;
    final BigDecimal demand;
    final Optional<Results> meanTime;
    final Optional<Results> importance;
    final Optional<Results> gains;
    final Optional<Results> diagnosis;
    final Optional<Results> cutSets;
    final Optional<Results> curve;
    final Optional<Results> importanceCurve;
    /** What was solved for the diagnosis, in which every block keeps its node. Only for a small model. */
    final Optional<Derivation> derivation;

    /** Empty for a simulation, and where there is no risk to compare with. */
    final Optional<Sensitivity> sensitivity;

    private final PreparedAnalysis prepared;
    private final Progress progress;
    private final Set<Problem> remarks = new LinkedHashSet<>();

    public Review(ModelDocument document, Request given, Sweep sweep, Progress progress) throws AnalysisException {
        this.document = document;
        this.sweep = sweep;
        this.progress = progress;
        request = sweep.withFixedValues(given);
        Request ofTop = request.withPartsListed(false).withComparison(true);
        prepared = Analyser.prepare(document);
        cases = sweep.values().isEmpty() ? List.of() : swept();
        main = prepared.analyse(ofTop.withMeasures(Set.of()), progress);
        instance = new Instantiation(document.model(), request.parameters()).instance();
        remarks.addAll(main.remarks());
        time = main.times().stream().mapToDouble(Double::doubleValue).max();
        demand = main.demands().get(0);

        boolean exact = request.engine() != Engine.SIMULATION;
        boolean timed = time.orElse(0) > 0 && Behaviours.changesWithTime(instance);
        Request mission = request.withComparison(false)
                .withDemands(List.of(demand))
                .withTimes(time.stream().boxed().toList());
        meanTime = further(
                "the mean time to failure",
                timed && request.evidence().isEmpty(),
                ofTop.withDemands(main.demands()).withMeasures(Set.of(Measure.MTTF, Measure.RELIABILITY)));
        importance = further("importance", exact, mission.withMeasures(Measure.IMPORTANCE));
        gains = further(
                "the gains",
                exact && !request.ignoresCommonCauses() && Behaviours.hasCommonCauses(instance),
                mission.withMeasures(Set.of(Measure.CCF_GAIN)));
        Request ofParts = mission.withBounds(false)
                .withPartsListed(true)
                .withEventsListed(true)
                .withMeasures(Set.of(Measure.PROBABILITY, Measure.POSTERIOR, Measure.CONDITIONAL_UNRELIABILITY));
        diagnosis = further("diagnosis", true, ofParts);
        derivation = exact && diagnosis.isPresent() && Working.suits(instance)
                ? Optional.of(prepared.derivation(ofParts, progress))
                : Optional.empty();
        cutSets = further(
                        "cut sets",
                        exact,
                        mission.withMeasures(Measure.CUTS)
                                .withMemory(request.memory().orElse(MEMORY_FOR_CUT_SETS)))
                .filter(results -> results.of(Measure.CUT_SETS).get(0).value().isPresent());
        remarks.removeIf(remark ->
                remark.code().equals(Codes.NO_VALUE) && remark.arguments().contains(Measure.CUT_SETS.id()));
        curve = further(
                "the curve over time",
                timed,
                mission.withComparison(true)
                        .withTimes(grid(CURVE_STEPS))
                        .withMeasures(Set.of(Measure.RELIABILITY, Measure.UNRELIABILITY)));
        importanceCurve = further(
                "importance over time",
                timed && importance.isPresent(),
                mission.withBounds(false)
                        .withTimes(grid(IMPORTANCE_STEPS).stream()
                                .filter(moment -> moment > 0)
                                .toList())
                        .withMeasures(Set.of(Measure.FUSSELL_VESELY)));
        Result risk = Mission.result(main, Measure.UNRELIABILITY);
        sensitivity = exact && !isTooHard() && risk.value().orElse(0) > 0
                ? Optional.of(new Sensitivity(this, prepared, progress))
                : Optional.empty();
    }

    /** The warnings and notes of all analyses, each once. */
    public List<Problem> remarks() {
        return List.copyOf(remarks);
    }

    /** How often the structure was compiled for all of them. */
    public long compilations() {
        return prepared.compilations();
    }

    /** The result of a measure of the top for the mission. */
    Optional<Result> atMission(Results results, Measure measure) {
        return results.of(measure).stream()
                .filter(result ->
                        result.demand().map(own -> own.compareTo(demand) == 0).orElse(true))
                .filter(result -> result.time().isEmpty() || result.time().equals(time))
                .findFirst();
    }

    /** Also checks the units of a sweep with one case. */
    private List<Results> swept() throws AnalysisException {
        List<Results> found = new ArrayList<>();
        CaseProblems problems = new CaseProblems();
        Request own = request.withPartsListed(false)
                .withComparison(false)
                .withMeasures(Set.of(Measure.RELIABILITY, Measure.UNRELIABILITY, Measure.EXPECTED_LEVEL));
        prepared.sweep(own, sweep, progress, results -> {
            if (results.request().sweepCase().isPresent()) {
                found.add(results);
                problems.add(results.request(), results.remarks());
            }
        });
        remarks.addAll(problems.all());
        found.sort(Comparator.comparingInt(
                results -> results.request().sweepCase().orElseThrow().index()));
        return found;
    }

    /** Evenly spaced times up to the mission. Evidence of a failure is impossible at time 0. */
    private List<Double> grid(int steps) {
        int count =
                request.intervals().orElse(steps) < steps ? request.intervals().getAsInt() : steps;
        return IntStream.rangeClosed(request.evidence().isEmpty() ? 0 : 1, count)
                .mapToObj(step -> step == count ? time.orElse(0) : time.orElse(0) * step / count)
                .toList();
    }

    private boolean isTooHard() {
        return main.remarks().stream().anyMatch(remark -> remark.code().equals(Codes.BOUNDS_ONLY));
    }

    private Optional<Results> further(String what, boolean applies, Request own) {
        // What was too hard for the top would be tried again at length, and in vain.
        if (!applies || isTooHard()) {
            return Optional.empty();
        }
        try {
            Results results = prepared.analyse(own, progress);
            for (Problem remark : results.remarks()) {
                // The main analysis has said it of the times that the reader asked about.
                if (remarks.stream()
                        .noneMatch(known -> known.code().equals(remark.code())
                                && known.location().equals(remark.location())
                                && !remark.code().equals(Codes.NO_VALUE))) {
                    remarks.add(remark);
                }
            }
            return Optional.of(results);
        } catch (AnalysisException refusal) {
            remarks.add(refusal.problems().get(0).asWarning("The report goes without " + what + "."));
            return Optional.empty();
        }
    }
}
