package org.cofault.analysis.internal.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.Answer;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.exact.ExactAnswer;
import org.cofault.analysis.internal.sequences.SequenceAnswer;
import org.cofault.analysis.internal.simulation.SimulatedAnswer;
import org.cofault.analysis.internal.uncertainty.Uncertainty;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Part;
import org.cofault.model.query.Systems;
import org.cofault.transform.Refusal;

/** Runs one analysis from the request to the results. */
public final class Study {

    private Study() {}

    public static Results answer(ModelDocument document, AnalysisRun run) {
        Request request = run.request();
        if (!request.ignoresCommonCauses()) {
            run.remarks().addAll(SplitWarnings.of(run.model(), run.plan().times()));
        }
        Answer answer = solved(run);
        List<ResultRow> rows = new ArrayList<>(answer.rows());
        if (run.plan().asks(Measure.PARAMETER)) {
            rows.addAll(ParameterValues.rows(run));
            answer = answer.repeatedBy(() -> valuation -> ParameterValues.rows(run, valuation));
        }
        Uncertainty uncertainty = run.plan().draws() > 0 ? new Uncertainty(run, answer) : null;
        if (uncertainty != null) {
            rows.addAll(uncertainty.shares());
            rows.removeIf(row -> !run.plan().shows(row.measure()));
        }
        rows.sort(Comparator.comparing(ResultRow::measure));
        if (run.plan().load().isPresent()) {
            rows.replaceAll(ResultRow::withoutDemand);
        }
        if (uncertainty != null) {
            rows.replaceAll(uncertainty::bounded);
        }
        Rankings.noteOverlaps(rows);
        run.remarks().addAll(TrapWarnings.of(run, rows));
        Optional<Results> baseline = baseline(document, run, answer);
        rows.stream()
                .filter(row -> row.value().isEmpty())
                .collect(Collectors.groupingBy(
                        ResultRow::note,
                        LinkedHashMap::new,
                        Collectors.mapping(row -> row.measure().id(), Collectors.toCollection(LinkedHashSet::new))))
                .forEach((why, measures) -> run.remarks().add(leftEmpty(why, List.copyOf(measures), run)));
        List<Result> results = uncertainty == null
                ? List.copyOf(rows)
                : rows.stream().map(uncertainty::spread).toList();
        List<Finding> remarks = new ArrayList<>(run.remarks().all());
        if (request.demands().isEmpty() && document.problems().stream().anyMatch(Study::isAboutDemand)) {
            remarks.removeIf(remark -> remark.code().equals(Codes.DEMAND_UNREACHABLE));
        }
        return new Findings(
                run.model().getName(),
                Systems.top(run.model()).map(Part::getName).orElse(""),
                request,
                run.plan().times(),
                demands(run, answer),
                run.plan().load().map(Part::getName),
                run.plan().hasRepair(),
                results,
                Rankings.summaries(rows),
                remarks.stream().map(document::locate).toList(),
                answer.modules(),
                baseline);
    }

    private static List<BigDecimal> demands(AnalysisRun run, Answer answer) {
        return run.plan().load().isPresent() ? List.of() : answer.demands();
    }

    private static Answer solved(AnalysisRun run) {
        if (!run.plan().asks(Measure.Family.SEQUENCES)
                && run.request().sequence().isEmpty()
                && Systems.top(run.model()).isPresent()) {
            return ofTop(run);
        }
        Answer sequences = new SequenceAnswer(run).answer();
        return run.plan().asksOfTop() ? ofTop(run).and(sequences) : sequences;
    }

    private static Answer ofTop(AnalysisRun run) {
        if (run.request().engine() == Engine.SIMULATION) {
            return new SimulatedAnswer(run).answer();
        }
        boolean needsNoEngine = run.plan().measures().equals(Set.of(Measure.PARAMETER))
                && !run.plan().hasEvidence();
        return needsNoEngine ? new Answer(run.plan().statedDemands(), List.of(), List.of()) : ExactAnswer.to(run);
    }

    private static Finding leftEmpty(String why, List<String> measures, AnalysisRun run) {
        String message = "Some values are left empty, in " + String.join(", ", measures) + ". " + why;
        return new Finding(Severity.NOTE, Codes.NO_VALUE, message, run.model()).withArguments(measures);
    }

    private static Optional<Results> withoutComparison(Finding refusal, AnalysisRun run) {
        String statement = "There is no comparison without common causes. " + refusal.statement();
        run.remarks()
                .add(new Finding(Severity.NOTE, Codes.NO_COMPARISON, statement, run.model())
                        .withAdvice(refusal.advice()));
        return Optional.empty();
    }

    private static boolean isAboutDemand(Problem problem) {
        return problem.code().equals(Codes.DEMAND_UNREACHABLE);
    }

    private static Optional<Results> baseline(ModelDocument document, AnalysisRun run, Answer answer) {
        if (!run.request().compares()
                || run.plan().causes().isEmpty()
                || run.request().sequence().isPresent()) {
            return Optional.empty();
        }
        Set<Measure> measures = answer.rows().stream()
                .map(ResultRow::measure)
                .filter(measure -> measure.is(Trait.COMPARED) && run.plan().shows(measure))
                .collect(Collectors.toSet());
        if (measures.isEmpty()) {
            return Optional.empty();
        }
        Request localised = run.request()
                .withComparison(false)
                .withDraws(0)
                .withCommonCausesIgnored(true)
                .withPartsListed(false)
                .withMeasures(measures)
                .withImportanceOf(Measure.UNRELIABILITY)
                .withDemands(demands(run, answer));
        try {
            return Optional.of(answer(document, AnalysisRun.of(run.model(), localised, run.cache(), run.monitor())));
        } catch (BadRequest bad) {
            return withoutComparison(bad.finding(), run);
        } catch (Refusal refused) {
            return withoutComparison(refused.finding(), run);
        }
    }

    private record Findings(
            String system,
            String top,
            Request request,
            List<Double> times,
            List<BigDecimal> demands,
            Optional<String> demandPart,
            boolean hasRepair,
            List<Result> all,
            List<Results.Summary> summaries,
            List<Problem> remarks,
            List<Results.Module> modules,
            Optional<Results> withoutCommonCauses)
            implements Results {}
}
