package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.internal.Answer;
import org.cofault.analysis.internal.Coherence;
import org.cofault.analysis.internal.Compilation;
import org.cofault.analysis.internal.Derived;
import org.cofault.analysis.internal.Question;
import org.cofault.analysis.internal.Row;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.bounds.Bounds;
import org.cofault.analysis.internal.dynamic.Refinement;
import org.cofault.model.io.Codes;
import org.cofault.model.query.Systems;
import org.cofault.transform.Refusal;

/** Answers a question with the exact engines. */
public final class ExactAnswer {
    private final Question question;
    private final Compilation plain;
    private final List<BigDecimal> demands;
    private final Coherence coherence;

    private ExactAnswer(Question question, Compilation plain) {
        this.question = question;
        this.plain = plain;
        demands = demands(question, plain.levels(plain.derived().model().top()));
        coherence = new Coherence(question, plain.derived());
    }

    /** Falls back on guaranteed bounds if the structure is too hard. */
    public static Answer to(Question question) {
        Derived derived = Derived.plain(question);
        Compilation plain;
        try {
            plain = new Compilation(question, derived, derived.asked(), question.budget());
        } catch (Refusal refusal) {
            return new EnclosedAnswer(question, derived, refusal).answer();
        }
        return new ExactAnswer(question, plain).answer();
    }

    /** The demands stated, or else the lowest of the top's levels above 0. */
    public static List<BigDecimal> demands(Question question, List<BigDecimal> levels) {
        BigDecimal best = levels.get(levels.size() - 1);
        List<BigDecimal> demands = question.statedDemands();
        if (demands.isEmpty()) {
            demands = List.of(levels.stream()
                    .filter(level -> level.signum() > 0)
                    .findFirst()
                    .orElse(BigDecimal.ONE));
        }
        for (BigDecimal demand : demands) {
            if (demand.compareTo(best) > 0) {
                question.warn(
                        Codes.DEMAND_UNREACHABLE,
                        "The demand " + Systems.text(demand) + " is never met: '"
                                + question.top().getName() + "' reaches " + Systems.text(best) + " at best.",
                        question.top());
            }
        }
        return demands;
    }

    private Answer answer() {
        List<RowSource> sources = new ArrayList<>(List.of(new TopMeasures(question, plain, demands)));
        if (question.asks(Measure.PROBABILITY) || question.asksDiagnosis()) {
            sources.add(new PartMeasures(question, plain, demands));
        }
        if (question.asksImportance()) {
            sources.add(new Importance(question, plain, demands));
        }
        if (question.asks(Measure.CCF_GAIN)) {
            sources.add(new CauseGains(question, plain, demands));
        }
        List<Row> rows = new ArrayList<>(new Refinement(question, () -> rows(sources)).rows());
        if (question.asksCutSets()) {
            rows.addAll(new CutSetMeasures(question, plain, coherence).rows(demands));
        }
        boolean discrete =
                question.request().intervals().isPresent() || question.request().isStrict();
        if (!coherence.isDynamic()
                && (discrete
                        || question.request().engine() == Engine.MARKOV
                        || question.request().engine() == Engine.QUADRATURE)) {
            question.note(
                    "nothing-dynamic",
                    "The model has no dynamic gate or restriction, so it"
                            + " is solved exactly, without intervals or chains.",
                    question.model());
        }
        return new Answer(demands, rows, plain.modules());
    }

    private List<Row> rows(List<RowSource> sources) {
        Bounds bounds = new Bounds(question, coherence, plain::work);
        List<Row> rows = new ArrayList<>();
        List<Double> moments = question.moments();
        for (int i = 0; i < moments.size(); i++) {
            question.monitor().report("Evaluating", (double) i / moments.size());
            for (RowSource source : sources) {
                rows.addAll(bounds.rows(source, moments.get(i)));
            }
        }
        if (question.asks(Measure.MTTF)) {
            rows.addAll(bounds.rows(new MeanTime(question, plain, coherence, demands), Question.TIMELESS));
        }
        if (question.asks(Measure.FAILURE_INTERVAL)) {
            rows.addAll(bounds.rows(new IntervalMeasures(question, plain, coherence, demands), Question.TIMELESS));
        }
        return rows;
    }
}
