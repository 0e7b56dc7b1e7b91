package org.cofault.analysis.internal.repair;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.model.io.Codes;
import org.cofault.solver.time.Estimate;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.numbers.Valuation;

/** F, its frequency and their means, each for every demand. What has no value throws {@link NoValue}. */
public final class Risks {
    private final AnalysisRun run;
    private final Compilation compilation;
    private final Coherence coherence;
    private final List<BigDecimal> demands;
    private final Timeline timeline;
    private final Totals downtimes = new Totals(this::unavailabilities);
    private final Totals failures = new Totals(this::frequenciesAndRisks);
    private Frequencies frequencies;
    private boolean profileNoted;

    public Risks(AnalysisRun run, Compilation compilation, List<BigDecimal> demands) {
        this(run, compilation, new Coherence(run, compilation.derived()), demands);
    }

    public Risks(AnalysisRun run, Compilation compilation, Coherence coherence, List<BigDecimal> demands) {
        this.run = run;
        this.compilation = compilation;
        this.coherence = coherence;
        this.demands = demands;
        timeline = new Timeline(run, compilation, coherence);
    }

    public Timeline timeline() {
        return timeline;
    }

    /** The measure that stands for F in importance. */
    public Estimate[] asked(Valuation valuation, double time) {
        Measure risk = run.request().importanceOf();
        return risk == Measure.MEAN_UNAVAILABILITY
                ? meanUnavailability(valuation, time)
                : Timeline.exact(
                        risk == Measure.FAILURE_FREQUENCY
                                ? frequencies(valuation, time)
                                : unavailabilities(valuation, time));
    }

    double[] unavailabilities(Valuation valuation, double time) {
        double[] top = compilation.evaluate(valuation, time).top();
        return demands.stream()
                .mapToDouble(demand -> Vectors.sum(top, 0, compilation.levelsMissing(demand)))
                .toArray();
    }

    Estimate[] meanUnavailability(Valuation valuation, double time) {
        return downtimes.mean(valuation, time);
    }

    Estimate[] meanAvailability(Valuation valuation, double time) {
        return timeline.mean(valuation, time, demands.size(), (own, moment) -> {
            double[] top = compilation.evaluate(own, moment).top();
            return demands.stream()
                    .mapToDouble(demand -> Vectors.sum(top, compilation.levelsMissing(demand), top.length))
                    .toArray();
        });
    }

    double[] frequencies(Valuation valuation, double time) {
        noteProfile();
        frequencies = frequencies == null ? Frequencies.of(run, compilation, coherence) : frequencies;
        return frequencies.at(valuation, time, demands);
    }

    Estimate[] meanFrequency(Valuation valuation, double time) {
        NoValue.throwIf(coherence.whyNoHistory().or(timeline::whyTestsHarm).or(timeline::whyStartsHarm));
        if (time > 0 && !run.plan().hasEvidence() && coherence.whyItMayRecover().isEmpty()) {
            // Such a system fails at most once.
            noteProfile();
            double[] before = unavailabilities(valuation, 0);
            double[] after = Double.isInfinite(time) ? before : unavailabilities(valuation, time);
            return IntStream.range(0, before.length)
                    .mapToObj(d -> new Estimate(
                                    after[d] - before[d], Double.isInfinite(time) ? 0 : 8 * Math.ulp(before[d]))
                            .over(time))
                    .map(mean -> mean.error() < Math.ulp(mean.value()) ? Estimate.exact(mean.value()) : mean)
                    .toArray(Estimate[]::new);
        }
        Estimate unseen = new Estimate(0, time > 0 ? timeline.unseenFailures(valuation, time) / time : 0);
        return Arrays.stream(failures.mean(valuation, time), 0, demands.size())
                .map(unseen::plus)
                .toArray(Estimate[]::new);
    }

    /** Says once that a frequency or a time to failure leaves out the changes of a profile. */
    public static void noteProfile(AnalysisRun run, Coherence coherence) {
        if (coherence.hasProfile()) {
            run.remarks()
                    .note(
                            Codes.PROFILE_FIXED,
                            "Changes of load are not counted in frequencies and times to failure, since a profile"
                                    + " does not say when they come. To count them, give the load states and"
                                    + " transitions.",
                            run.model());
        }
    }

    void noteProfile() {
        if (!profileNoted) {
            profileNoted = true;
            noteProfile(run, coherence);
        }
    }

    /** F goes along because it shows a step between two samples, where a short peak of the frequency would hide. */
    private double[] frequenciesAndRisks(Valuation valuation, double time) {
        return DoubleStream.concat(
                        Arrays.stream(frequencies(valuation, time)), Arrays.stream(unavailabilities(valuation, time)))
                .toArray();
    }

    /** Integrals from 0. Each goes on from the last, as long as the numbers stay the same. */
    private final class Totals {
        private final Timeline.Integrand integrand;
        private final NavigableMap<Double, Estimate[]> known = new TreeMap<>();
        private List<Object> setting;

        Totals(Timeline.Integrand integrand) {
            this.integrand = integrand;
        }

        Estimate[] mean(Valuation valuation, double time) {
            List<Object> wanted = List.of(valuation, compilation.laws().resolution());
            if (!wanted.equals(setting)) {
                known.clear();
                setting = wanted;
            }
            int width = this == failures ? 2 * demands.size() : demands.size();
            if (!(time > 0) || Double.isInfinite(time)) {
                return known.computeIfAbsent(
                        time > 0 ? time : -1, key -> timeline.mean(valuation, time, width, integrand));
            }
            if (!known.containsKey(time)) {
                Map.Entry<Double, Estimate[]> before =
                        known.subMap(0.0, false, time, false).lastEntry();
                Estimate[] total =
                        timeline.integral(valuation, before == null ? 0 : before.getKey(), time, width, integrand);
                Arrays.setAll(total, i -> before == null ? total[i] : total[i].plus(before.getValue()[i]));
                known.put(time, total);
            }
            return Timeline.divided(known.get(time), time);
        }
    }
}
