package org.cofault.analysis.internal.sequences;

import java.util.ArrayList;
import java.util.List;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Family;
import org.cofault.analysis.internal.AnalysisPlan;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.Answer;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.Repeater;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.bounds.Bounds;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.analysis.internal.dynamic.ModuleLaws;
import org.cofault.analysis.internal.dynamic.Refinement;
import org.cofault.analysis.internal.dynamic.Resolution;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.TestedLaw;
import org.cofault.model.query.EventPath;
import org.cofault.transform.modules.Derivation;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.numbers.Valuation;
import org.cofault.transform.tobn.Variant;

/** Answers a request about the sequences of event trees. */
public final class SequenceAnswer {
    private static final String NO_LIMIT =
            "With periodic tests or a formula of the time, a sequence has no value at the time 'inf'.";

    private final AnalysisRun run;
    private final List<EventPath> paths;
    private final ModuleLaws laws;

    public SequenceAnswer(AnalysisRun run) {
        this.run = run;
        paths = EventPath.allOf(run.model());
        laws = new ModuleLaws(run);
    }

    public Answer answer() {
        check();
        Target target = target();
        if (target == null && !run.plan().asks(Family.SEQUENCES) && !run.plan().hasEvidence()) {
            return new Answer(List.of(), List.of(), List.of());
        }
        if (paths.isEmpty()) {
            run.remarks()
                    .note(
                            Codes.NO_SEQUENCE,
                            "The system has no initiator, so there are no sequences to give.",
                            run.model());
            return new Answer(List.of(), List.of(), List.of());
        }
        DerivedModel derived = folded();

        // With neither frequencies nor a target, the paths still show whether the evidence is possible.
        PathOdds odds = run.plan().asks(Family.SEQUENCES) || target == null ? new PathOdds(run, derived, laws) : null;

        List<RowSource> sources = sources(odds, derived, target);

        Bounds bounds = new Bounds(
                run,
                new Coherence(run, derived.about(derived.model().paths().get(0))),
                () -> (odds == null ? 0 : odds.work()) + (target == null ? 0 : target.work()));
        List<ResultRow> rows = new ArrayList<>(new Refinement(run, laws, () -> run.plan().moments().stream()
                        .flatMap(time -> sources.stream().flatMap(source -> bounds.rows(source, time).stream()))
                        .toList())
                .rows());
        if (target != null && run.plan().asks(Family.CUT_SETS)) {
            rows.addAll(
                    new TargetCutSets(run, target.hasSwitches() ? new Target(run, paths, laws, false) : target).rows());
        }
        if (Behaviours.of(run.model())
                .anyMatch(behaviour -> behaviour instanceof TestedLaw || Behaviours.hasNoHistory(behaviour))) {
            rows.replaceAll(
                    row -> Double.isInfinite(row.key().time()) ? row.key().undefined(NO_LIMIT) : row);
        }
        double iterated = laws.patterns().relativeError();
        rows.replaceAll(row -> iterated > 0 ? row.withRelativeError(iterated) : row);
        return new Answer(
                        List.of(),
                        rows,
                        odds == null
                                ? target.ways().stream()
                                        .flatMap(way -> way.compilation().modules().stream())
                                        .distinct()
                                        .toList()
                                : odds.modules())
                .repeatedBy(() -> new SequenceAnswer(run).repeater(laws.resolution()));
    }

    /** Null unless the request names one. */
    private Target target() {
        return run.request().sequence().isPresent()
                ? new Target(run, paths, laws, run.plan().asks(Family.IMPORTANCE))
                : null;
    }

    private Repeater repeater(Resolution resolution) {
        laws.resolve(resolution);
        DerivedModel derived = folded();
        return Repeater.of(
                sources(run.plan().asks(Family.SEQUENCES) ? new PathOdds(run, derived, laws) : null, derived, target()),
                run.plan().moments());
    }

    private List<RowSource> sources(PathOdds odds, DerivedModel derived, Target target) {
        List<RowSource> sources = new ArrayList<>();
        if (odds != null) {
            sources.add(new SequenceFrequencies(run, paths, derived.model().paths(), odds));
        }
        if (target != null && (run.plan().asks(Family.IMPORTANCE) || run.plan().asks(Measure.CCF_SHARE))) {
            sources.add(new TargetImportance(run, target));
        }
        if (target != null && run.plan().asksDiagnosis()) {
            sources.add(new TargetDiagnosis(run, target));
        }
        return sources;
    }

    /** The models from which all paths are solved together. */
    public Derivation derivation() {
        DerivedModel derived = folded();
        List<Integer> nodes = derived.model().paths();
        Compilation all = new Compilation(
                run, nodes.isEmpty() ? derived : derived.about(nodes.get(0)), laws, nodes, run.budget());
        all.evaluate(Valuation.NOMINAL, run.plan().lastTime());
        return all.derivation();
    }

    private DerivedModel folded() {
        return new DerivedModel(
                run,
                new Variant(
                        run.request().ignoresCommonCauses(), run.plan().namesEvent(), component -> false, false, true));
    }

    private void check() {
        if (run.request().engine() == Engine.SIMULATION) {
            throw new BadRequest(
                    Codes.NOT_SIMULATED,
                    "Simulation gives no sequences of event trees.",
                    Advice.of("Use an exact engine, which gives bounds where a sequence is too hard."),
                    run.model());
        }
        List<String> others = run.plan().measures().stream()
                .filter(measure -> !AnalysisPlan.fitsSequence(measure))
                .map(Measure::id)
                .toList();
        if (run.request().sequence().isPresent()
                && (!others.isEmpty() || run.request().importanceOf() != Measure.UNRELIABILITY)) {
            throw new BadRequest(
                    Codes.BAD_REQUEST,
                    (others.isEmpty() ? "--importance-of" : String.join(", ", others)) + " cannot be about a sequence.",
                    Advice.of("Ask for frequency, importance, diagnosis, ccf-share or cut sets."),
                    run.model());
        }
    }
}
