package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure.Family;
import org.cofault.analysis.internal.AnalysisPlan;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.Answer;
import org.cofault.analysis.internal.Repeater;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.bounds.Bounds;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.analysis.internal.dynamic.Refinement;
import org.cofault.analysis.internal.repair.FirstFailures;
import org.cofault.analysis.internal.repair.LongRun;
import org.cofault.analysis.internal.repair.RepairMeasures;
import org.cofault.analysis.internal.repair.Risks;
import org.cofault.analysis.internal.sequences.SequenceAnswer;
import org.cofault.model.io.Codes;
import org.cofault.model.query.Systems;
import org.cofault.transform.Refusal;
import org.cofault.transform.modules.Derivation;
import org.cofault.transform.numbers.Valuation;

/** Answers a request with the exact engines. */
public final class ExactAnswer {
    private final AnalysisRun run;
    private final Compilation plain;
    private final List<BigDecimal> demands;
    private final Coherence coherence;
    private final LongRun longRun;
    private Risks risks;
    private FirstFailures firstFailures;

    private ExactAnswer(AnalysisRun run, Compilation plain) {
        this.run = run;
        this.plain = plain;
        demands = demands(run, plain.levels(plain.derived().model().top()));
        coherence = new Coherence(run, plain.derived());
        longRun = new LongRun(run, plain);
    }

    /** Falls back on guaranteed bounds if the structure is too hard, or if it looks so and they are narrow. */
    public static Answer to(AnalysisRun run) {
        DerivedModel derived = DerivedModel.plain(run);
        GuaranteedBounds bounds = new GuaranteedBounds(run, derived);
        boolean hasty = bounds.applies() && run.request().memory().isEmpty();
        while (true) {
            run.budget().setHasty(hasty);
            Compilation plain;
            try {
                plain = new Compilation(run, derived, derived.asked(), run.budget());
            } catch (Refusal refusal) {
                if (!run.budget().wasGivenUpEarly() || bounds.areNarrow()) {
                    return bounds.answer(refusal);
                }
                hasty = false;
                continue;
            } finally {
                run.budget().setHasty(false);
            }
            return new ExactAnswer(run, plain).answer();
        }
    }

    /** Answers a request that has a time if it needs one, and gives the models that were solved for it. */
    public static Derivation derivation(AnalysisRun run) {
        if (!run.plan().asksOfTop() || Systems.top(run.model()).isEmpty()) {
            return new SequenceAnswer(run).derivation();
        }
        DerivedModel derived = DerivedModel.plain(run);
        Compilation plain = new Compilation(run, derived, derived.asked(), run.budget());
        new ExactAnswer(run, plain).answer();
        plain.evaluate(Valuation.NOMINAL, run.plan().lastTime());
        return plain.derivation();
    }

    /** The demands stated, or else the lowest of the top's levels above 0. */
    public static List<BigDecimal> demands(AnalysisRun run, List<BigDecimal> levels) {
        BigDecimal best = levels.get(levels.size() - 1);
        List<BigDecimal> demands = run.plan().statedDemands();
        if (demands.isEmpty()) {
            demands = List.of(levels.stream()
                    .filter(level -> level.signum() > 0)
                    .findFirst()
                    .orElse(BigDecimal.ONE));
        }
        for (BigDecimal demand : demands) {
            if (demand.compareTo(best) > 0 && run.plan().load().isEmpty()) {
                run.remarks()
                        .warn(
                                Codes.DEMAND_UNREACHABLE,
                                "The demand " + Systems.text(demand) + " is never met: '"
                                        + run.plan().top().getName() + "' reaches " + Systems.text(best) + " at best.",
                                run.plan().top());
            }
        }
        return demands;
    }

    private List<RowSource> sources() {
        return Arrays.stream(Family.values())
                // The top is always evaluated, which shows whether the evidence is possible.
                .filter(family -> family == Family.TOP || run.plan().asks(family))
                .flatMap(this::sources)
                .map(longRun::checked)
                .toList();
    }

    /** It has numbers of its own, on the circuits and at the resolution of this answer. */
    private Repeater repeater() {
        Compilation own = new Compilation(run, plain.derived(), plain.derived().asked(), run.budget());
        own.laws().resolve(plain.laws().resolution());
        Repeater repeater =
                Repeater.of(new ExactAnswer(run, own).sources(), run.plan().moments());
        return TopInLanes.suits(run, own) ? new TopInLanes(run, own, repeater) : repeater;
    }

    private Answer answer() {
        List<RowSource> sources = sources();
        List<ResultRow> rows = new ArrayList<>(new Refinement(run, plain.laws(), () -> rows(sources)).rows());
        if (run.plan().asks(Family.CUT_SETS)) {
            rows.addAll(longRun.checked(new CutSetMeasures(run, plain, coherence).rows(demands)));
        }
        double iterated = plain.laws().patterns().relativeError();
        if (iterated > 0) {
            rows.replaceAll(row -> row.withRelativeError(iterated));
        }
        boolean discrete =
                run.request().intervals().isPresent() || run.request().isStrict();
        if (!coherence.isDynamic()
                && !coherence.isCoupled()
                && (discrete
                        || run.request().engine() == Engine.MARKOV
                        || run.request().engine() == Engine.QUADRATURE)) {
            run.remarks()
                    .note(
                            Codes.NOTHING_DYNAMIC,
                            "The model has no dynamic gate or restriction, so it"
                                    + " is solved exactly, without intervals or chains.",
                            run.model());
        }
        return new Answer(demands, rows, plain.modules()).repeatedBy(this::repeater);
    }

    /** Cut sets have none, since which of them are listed changes with the values. */
    private Stream<RowSource> sources(Family family) {
        return switch (family) {
            case TOP -> Stream.of(new TopMeasures(run, plain, demands));
            case PARTS -> Stream.of(new PartMeasures(run, plain, demands));
            case IMPORTANCE -> Stream.of(new Importance(run, plain, demands));
            case GAINS -> Stream.of(new CauseGains(run, plain, demands));
            case MEAN_TIME -> Stream.of(new MeanTime(run, plain, coherence, firstFailures(), demands));
            case MEANS, FREQUENCY, CYCLES -> Stream.of(new RepairMeasures(run, family, risks(), demands));
            case MISSION -> Stream.of(firstFailures());
            case INTERVALS -> Stream.of(new IntervalMeasures(run, plain, coherence, demands));
            case CUT_SETS, PARAMETERS, SEQUENCES, UNCERTAINTY -> Stream.empty();
        };
    }

    private Risks risks() {
        risks = risks == null ? new Risks(run, plain, coherence, demands) : risks;
        return risks;
    }

    private FirstFailures firstFailures() {
        firstFailures =
                firstFailures == null ? new FirstFailures(run, plain, coherence, risks(), demands) : firstFailures;
        return firstFailures;
    }

    private List<ResultRow> rows(List<RowSource> sources) {
        Bounds bounds = new Bounds(run, coherence, plain::work);
        List<ResultRow> rows = new ArrayList<>();
        List<Double> moments = run.plan().moments();
        for (int i = 0; i < moments.size(); i++) {
            run.monitor().report("Evaluating", (double) i / moments.size());
            double time = moments.get(i);
            sources.stream()
                    .filter(source -> !source.spansTime())
                    .forEach(source -> rows.addAll(bounds.rows(source, time)));
        }
        sources.stream()
                .filter(RowSource::spansTime)
                .forEach(source -> rows.addAll(bounds.rows(source, AnalysisPlan.TIMELESS)));
        return rows;
    }
}
