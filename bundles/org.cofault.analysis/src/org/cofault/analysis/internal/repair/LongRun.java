package org.cofault.analysis.internal.repair;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Family;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.solver.network.Query;
import org.cofault.solver.time.Evolution;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;

/** Empties the results at the time 'inf' that have no limit. */
public final class LongRun {
    private static final String SAW_TOOTH =
            "Periodic tests make the risk rise and fall for ever, so in the long run ('inf') only means have a value:"
                    + " mean-unavailability, mean-failure-frequency, and importance of mean-unavailability.";

    private final AnalysisRun run;
    private final Compilation compilation;
    private Map<Integer, String> reasons;
    private Map<Subject, Integer> subjects;

    public LongRun(AnalysisRun run, Compilation compilation) {
        this.run = run;
        this.compilation = compilation;
    }

    /** For a source that is asked at each time. */
    public RowSource checked(RowSource source) {
        return source.spansTime() ? source : (valuation, time) -> checked(source.rows(valuation, time));
    }

    public List<ResultRow> checked(List<ResultRow> rows) {
        return rows.stream()
                .map(row -> whyNoLimit(row).map(row.key()::undefined).orElse(row))
                .toList();
    }

    private Optional<String> whyNoLimit(ResultRow row) {
        Family family = row.measure().family();
        boolean ofMean = run.request().importanceOf() == Measure.MEAN_UNAVAILABILITY
                && (family == Family.IMPORTANCE || row.measure() == Measure.CCF_SHARE);
        if (!Double.isInfinite(row.key().time()) || family == Family.MEANS || family == Family.MISSION || ofMean) {
            return Optional.empty();
        }
        if (reasons == null) {
            findReasons();
        }
        Query query = compilation.derived().query(List.of());
        Stream<Integer> top = row.measure() == Measure.PROBABILITY ? Stream.empty() : Stream.of(query.top());
        return Stream.of(top, query.evidence().keySet().stream(), Stream.ofNullable(subjects.get(row.subject())))
                .flatMap(nodes -> nodes)
                .map(reasons::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private void findReasons() {
        SolverModel model = compilation.derived().model();
        subjects = compilation.derived().partsAndEvents();
        Evolution[] evolutions = compilation.evolutions(Valuation.NOMINAL);
        compilation.evaluate(Valuation.NOMINAL, Double.POSITIVE_INFINITY);
        reasons = new HashMap<>();
        for (int node = 0; node < evolutions.length; node++) {
            if (evolutions[node] != null
                    && (!evolutions[node].schedules().isEmpty()
                            || Double.isNaN(compilation.weights(node)[0]))) {
                reasons.put(node, evolutions[node].schedules().isEmpty() ? Timeline.NO_LIMIT : SAW_TOOTH);
            }
            for (int input : model.network().inputs(node)) {
                reasons.computeIfAbsent(node, key -> reasons.get(input));
            }
        }
        model.patterns().forEach(pattern -> pattern.digits()
                .forEach(digit -> digit.hidden().forEach(node -> reasons.put(node, reasons.get(pattern.variable())))));
        model.modules()
                .forEach(module ->
                        module.members().keySet().forEach(node -> reasons.put(node, reasons.get(module.variable()))));
    }
}
