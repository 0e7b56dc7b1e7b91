package org.cofault.report.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.Problem;

/** The results of one request, with those of further measures at the same times and demands. */
public record JoinedResults(
        Results first, List<Result> more, List<Problem> moreRemarks, Optional<Results> withoutCommonCauses)
        implements Results {
    public static Results of(Results first, Results second, Set<Measure> taken) {
        return new JoinedResults(
                first,
                second.all().stream()
                        .filter(result -> taken.contains(result.measure()))
                        .toList(),
                second.remarks(),
                first.withoutCommonCauses().map(own -> second.withoutCommonCauses()
                        .map(other -> of(own, other, taken))
                        .orElse(own)));
    }

    @Override
    public List<Result> all() {
        return Stream.concat(first.all().stream(), more.stream()).toList();
    }

    @Override
    public List<Problem> remarks() {
        return Stream.concat(first.remarks().stream(), moreRemarks.stream())
                .distinct()
                .toList();
    }

    @Override
    public String system() {
        return first.system();
    }

    @Override
    public String top() {
        return first.top();
    }

    @Override
    public Request request() {
        return first.request();
    }

    @Override
    public List<Double> times() {
        return first.times();
    }

    @Override
    public List<BigDecimal> demands() {
        return first.demands();
    }

    @Override
    public Optional<String> demandPart() {
        return first.demandPart();
    }

    @Override
    public boolean hasRepair() {
        return first.hasRepair();
    }

    @Override
    public List<Results.Summary> summaries() {
        return first.summaries();
    }

    @Override
    public List<Results.Module> modules() {
        return first.modules();
    }
}
