package org.cofault.analysis.internal.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.Result.Basis;
import org.cofault.analysis.Result.Range;
import org.cofault.analysis.internal.ResultRow;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.TDistribution;

/** Turns counts into estimates with 95% confidence intervals. */
final class Intervals {
    private static final double TAIL = 0.025;
    private static final double ACCURACY = 1e-18;

    private final Map<List<Long>, Double> lowerLimits = new HashMap<>();

    /** After Clopper and Pearson (1934), which stays honest when an event was seen rarely or never. */
    ResultRow proportion(ResultRow.Key key, long hits, long trials) {
        ResultRow row = key.probability(hits, trials - hits, "No trial met the condition; more samples may.");
        return trials == 0
                ? row.simulated(null)
                : row.simulated(new Range(lower(hits, trials), 1 - lower(trials - hits, trials), Basis.CONFIDENCE_95));
    }

    /** By Student's t, from the mean and the sum of squared deviations from it. Values up to the reach away from the
     * mean may have been missed altogether, so the interval is never narrower than that allows.
     */
    static ResultRow mean(ResultRow.Key key, long trials, double mean, double squares, double reach) {
        if (trials < 2) {
            return key.undefined("Too few trials met the condition; more samples may.")
                    .simulated(null);
        }
        double margin = new TDistribution(trials - 1).inverseCumulativeProbability(1 - TAIL)
                * Math.sqrt(squares / (trials - 1) / trials);
        margin = Math.max(margin, -Math.log(TAIL) / trials * reach);
        return key.value(mean).simulated(new Range(Math.max(0, mean - margin), mean + margin, Basis.CONFIDENCE_95));
    }

    private double lower(long hits, long trials) {
        return hits == 0
                ? 0
                : lowerLimits.computeIfAbsent(
                        List.of(hits, trials), key -> new BetaDistribution(hits, trials - hits + 1, ACCURACY)
                                .inverseCumulativeProbability(TAIL));
    }
}
