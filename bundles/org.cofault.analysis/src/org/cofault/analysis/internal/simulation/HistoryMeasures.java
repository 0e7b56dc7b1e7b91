package org.cofault.analysis.internal.simulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result.Basis;
import org.cofault.analysis.Result.Range;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisPlan;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.analysis.internal.repair.RepairMeasures;
import org.cofault.analysis.internal.repair.Risks;
import org.cofault.solver.LimitException;
import org.cofault.solver.simulation.Batches;
import org.cofault.solver.simulation.Histories;
import org.cofault.solver.simulation.Moments;
import org.cofault.solver.time.Schedule;

/** The measures that simulation gets from whole histories of the top. */
final class HistoryMeasures {
    private static final double NODE_VISITS = 1e9;
    /** What drawing one change costs, in visits of nodes. */
    private static final int CHANGE_COST = 20;

    private static final long FEWEST_TRIALS = 100;
    private static final String NO_RATE =
            "Simulation counts failures over a span of time, so it gives their mean frequency and not that at one"
                    + " moment.";
    private static final String NO_CYCLES = "Too few failures were seen in the long run; more samples may show some.";

    private final AnalysisRun run;
    private final Trials trials;
    private final Batches batches;
    private final Coherence coherence;
    private final Intervals intervals = new Intervals();
    private final Subject top;

    HistoryMeasures(AnalysisRun run, Trials trials, Coherence coherence, Batches batches) {
        this.run = run;
        this.trials = trials;
        this.coherence = coherence;
        this.batches = batches;
        top = Subjects.of(run.plan().top());
    }

    /** Unless their number is given, fewer trials where each takes much work. */
    static Batches affordable(AnalysisRun run, Batches batches, double workPerTrial) {
        long count = run.request().samples().orElse(Math.min(batches.trials(), Math.max(FEWEST_TRIALS, (long)
                (NODE_VISITS / workPerTrial))));
        return new Batches(count, batches.seed(), batches.threads(), batches.monitor());
    }

    List<ResultRow> rows(BigDecimal demand) {
        List<ResultRow.Key> keys = new ArrayList<>();
        for (Measure measure : run.plan().measures()) {
            List<Double> times =
                    switch (measure.family()) {
                        case MEANS, FREQUENCY, MISSION -> run.plan().moments();
                        case CYCLES -> List.of(Double.POSITIVE_INFINITY);
                        case MEAN_TIME -> List.of(AnalysisPlan.TIMELESS);
                        case TOP, PARTS, IMPORTANCE, GAINS, INTERVALS, CUT_SETS, PARAMETERS, SEQUENCES, UNCERTAINTY ->
                            List.of();
                    };
            times.forEach(time -> keys.add(new ResultRow.Key(measure, top, null, time, demand)));
        }
        Optional<String> obstacle =
                keys.isEmpty() ? Optional.empty() : coherence.whyNoLifetime().or(trials::whyNoHistories);
        if (keys.isEmpty() || obstacle.isPresent()) {
            return keys.stream().map(key -> empty(key, obstacle.orElseThrow())).toList();
        }
        if (keys.stream()
                .anyMatch(key -> key.measure() != Measure.DOWNTIME && key.measure() != Measure.MEAN_UNAVAILABILITY)) {
            Risks.noteProfile(run, coherence);
        }
        Watch watch = new Watch(trials.histories(demand));
        return keys.stream()
                .map(key -> {
                    try {
                        return row(key, watch);
                    } catch (LimitException limit) {
                        return empty(key, "It is too much work to simulate: " + limit.getMessage() + ".");
                    }
                })
                .toList();
    }

    private ResultRow row(ResultRow.Key key, Watch watch) {
        double time = key.time();
        Measure measure = key.measure();
        if (measure == Measure.MTTF) {
            return life(key, watch.lives());
        }
        if (measure == Measure.DOWNTIME && !Double.isFinite(time)) {
            return empty(key, RepairMeasures.NO_SPAN);
        }
        if (measure == Measure.MISSION_UNRELIABILITY) {
            return mission(key, watch);
        }
        if (measure == Measure.FAILURE_FREQUENCY
                && !(Double.isInfinite(time) && trials.schedules().isEmpty())) {
            return empty(key, NO_RATE);
        }
        if (!(time > 0)) {
            return empty(key, "Simulation takes a mean only over a time above 0.");
        }
        Histories.Findings seen = watch.until(time);
        double span = Double.isInfinite(time) ? watch.span : time;
        ResultRow down = scaled(key, seen.downtime(), measure == Measure.DOWNTIME ? 1 : span, span);
        ResultRow frequency =
                scaled(key, seen.failures(), span, Math.max(1, seen.failures().mean()));
        return switch (measure) {
            case DOWNTIME, MEAN_UNAVAILABILITY -> down;
            case FAILURE_FREQUENCY, MEAN_FAILURE_FREQUENCY -> frequency;
            case MEAN_DOWN_TIME ->
                period(key, down.number(), down.limits().lower(), down.limits().upper(), frequency);
            case MEAN_UP_TIME ->
                period(
                        key,
                        1 - down.number(),
                        Math.max(0, 1 - down.limits().upper()),
                        1 - down.limits().lower(),
                        frequency);
            default -> throw new IllegalArgumentException(measure + " does not come from histories.");
        };
    }

    private ResultRow mission(ResultRow.Key key, Watch watch) {
        if (Double.isInfinite(key.time())) {
            return empty(key, "A simulated mission has to end. Ask for a finite time.");
        }
        Moments failed = watch.until(key.time() > 0 ? key.time() : 0).failedOnce();
        return intervals.proportion(key, Math.round(failed.mean() * failed.count()), failed.count());
    }

    private static ResultRow life(ResultRow.Key key, Moments lives) {
        return lives.mean() == Double.POSITIVE_INFINITY
                ? key.value(lives.mean()).simulated(null).noting("In some trial the demand was never missed.")
                : Intervals.mean(key, lives.count(), lives.mean(), lives.squares(), lives.mean())
                        .noting("Every trial missed the demand in the end; a rare case"
                                + " that never does would make the mean infinite.");
    }

    private static ResultRow scaled(ResultRow.Key key, Moments seen, double divisor, double reach) {
        return Intervals.mean(
                key, seen.count(), seen.mean() / divisor, seen.squares() / divisor / divisor, reach / divisor);
    }

    /** The ends of both intervals are taken at their worst. */
    private static ResultRow period(ResultRow.Key key, double share, double least, double most, ResultRow frequency) {
        return frequency.limits().lower() == 0
                ? empty(key, NO_CYCLES)
                : key.value(share / frequency.number())
                        .simulated(new Range(
                                least / frequency.limits().upper(),
                                most / frequency.limits().lower(),
                                Basis.CONFIDENCE_95));
    }

    private static ResultRow empty(ResultRow.Key key, String why) {
        return key.undefined(why).simulated(null);
    }

    /** The histories for one demand. Each kind is drawn once. */
    private final class Watch {
        private final Histories histories;
        private final double[] ends = run.plan().moments().stream()
                .mapToDouble(time -> time > 0 ? time : 0)
                .filter(Double::isFinite)
                .toArray();
        private List<Histories.Findings> finite;
        private Histories.Findings longRun;
        private double span;

        Watch(Histories histories) {
            this.histories = histories;
        }

        Moments lives() {
            return histories.lives(batchesUntil(Double.POSITIVE_INFINITY));
        }

        Histories.Findings until(double time) {
            if (Double.isFinite(time)) {
                finite = finite == null ? histories.until(0, ends, batchesUntil(ends[ends.length - 1])) : finite;
                return finite.get(Arrays.binarySearch(ends, time));
            }
            if (longRun == null) {
                double start = trials.warmUp();
                double period = trials.schedules().isEmpty()
                        ? start
                        : Schedule.period(trials.schedules()).doubleValue();
                span = period * Math.ceil(start / period);
                longRun = histories
                        .until(start, new double[] {start + span}, batchesUntil(start + span))
                        .get(0);
            }
            return longRun;
        }

        private Batches batchesUntil(double end) {
            return affordable(
                    run,
                    batches,
                    (1 + histories.changes(end, batches.seed()))
                            * (histories.network().size() + CHANGE_COST));
        }
    }
}
