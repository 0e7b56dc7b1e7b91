package org.cofault.analysis.internal.repair;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Family;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.Subjects;
import org.cofault.solver.time.Estimate;
import org.cofault.transform.numbers.Valuation;

/** The measures of one family that follow from F and its frequency: means over time, and the lengths of periods. */
public record RepairMeasures(AnalysisRun run, Family family, Risks risks, List<BigDecimal> demands)
        implements RowSource {
    /** Why a downtime has no value. */
    public static final String NO_SPAN =
            "Downtime is counted up to a finite time. For the long run, multiply mean-unavailability by the span"
                    + " that matters, such as 8760 hours.";

    private static final String NO_CYCLES =
            "The system ends up working or failed for good, so it has no mean up time or down time.";

    @Override
    public boolean spansTime() {
        return family == Family.CYCLES;
    }

    @Override
    public List<ResultRow> rows(Valuation valuation, double asked) {
        double time = spansTime() ? Double.POSITIVE_INFINITY : asked;
        List<ResultRow> rows = new ArrayList<>();
        for (Measure measure : run.plan().measures()) {
            if (measure.family() == family) {
                List<ResultRow.Key> keys = demands.stream()
                        .map(demand -> new ResultRow.Key(
                                measure, Subjects.of(run.plan().top()), null, time, demand))
                        .toList();
                try {
                    Estimate[] values = values(measure, valuation, time);
                    IntStream.range(0, keys.size())
                            .forEach(d -> rows.add(
                                    spansTime() && !Double.isFinite(values[d].value())
                                            ? keys.get(d).undefined(NO_CYCLES)
                                            : keys.get(d).of(values[d])));
                } catch (NoValue none) {
                    keys.forEach(key -> rows.add(key.undefined(none.getMessage())));
                }
            }
        }
        return rows;
    }

    private Estimate[] values(Measure measure, Valuation valuation, double time) {
        return switch (measure) {
            case DOWNTIME -> {
                NoValue.throwIf(Optional.of(NO_SPAN).filter(why -> !Double.isFinite(time)));
                yield Timeline.divided(risks.meanUnavailability(valuation, time), 1 / time);
            }
            case MEAN_UNAVAILABILITY -> risks.meanUnavailability(valuation, time);
            case FAILURE_FREQUENCY -> Timeline.exact(risks.frequencies(valuation, time));
            case MEAN_FAILURE_FREQUENCY -> risks.meanFrequency(valuation, time);
            case MEAN_UP_TIME, MEAN_DOWN_TIME -> {
                Estimate[] frequencies = risks.meanFrequency(valuation, time);
                Estimate[] shares = measure == Measure.MEAN_UP_TIME
                        ? risks.meanAvailability(valuation, time)
                        : risks.meanUnavailability(valuation, time);
                yield IntStream.range(0, shares.length)
                        .mapToObj(d -> shares[d].over(frequencies[d]))
                        .toArray(Estimate[]::new);
            }
            default -> throw new IllegalArgumentException(measure + " has no formula for repair.");
        };
    }
}
