package org.cofault.analysis.internal.study;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.Analysis;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.RequestTraps;

/** Decides which of the {@link RequestTraps} bear on what is asked. */
public final class TrapWarnings {

    private TrapWarnings() {}

    /** For a model as it stands. Without times, it answers only for the mean time to failure. */
    public static List<Finding> of(SystemInstance model, List<Double> times) {
        RequestTraps traps = new RequestTraps(model);
        Optional<BigDecimal> demand = Systems.declared(model, Analysis.class).stream()
                .flatMap(analysis -> analysis.getDemands().stream())
                .min(Comparator.naturalOrder());
        if (demand.isEmpty() && Systems.demandPart(model).isEmpty()) {
            traps.checkDefaultDemand();
        }
        if (times.isEmpty()) {
            traps.checkMeanTime(demand.orElse(BigDecimal.ZERO));
        } else {
            traps.checkArrivals(Collections.max(times));
        }
        return traps.findings();
    }

    /** For the results of an analysis. */
    static List<Finding> of(AnalysisRun run, List<ResultRow> rows) {
        RequestTraps traps = new RequestTraps(run.model());
        if (run.plan().statedDemands().isEmpty() && !run.plan().asksOnly(Trait.WITHOUT_DEMAND)) {
            traps.checkDefaultDemand();
        }
        List<ResultRow> means = rows.stream()
                .filter(row -> row.measure() == Measure.MTTF && row.value().isPresent())
                .toList();
        means.stream()
                .filter(row -> Double.isInfinite(row.value().orElseThrow()))
                .flatMap(row -> row.demand().stream())
                .min(Comparator.naturalOrder())
                .ifPresent(traps::checkMeanTime);
        if (!run.request().ignoresCommonCauses()) {
            Stream.concat(
                            run.plan().moments().stream().filter(time -> !time.isNaN()),
                            means.stream().map(row -> row.value().orElseThrow()))
                    .max(Comparator.naturalOrder())
                    .ifPresent(traps::checkArrivals);
        }
        return traps.findings();
    }
}
