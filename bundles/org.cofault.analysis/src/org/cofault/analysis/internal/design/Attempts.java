package org.cofault.analysis.internal.design;

import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Optimum.Design;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.Verdict;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.AimKind;
import org.cofault.solver.Monitor;

/** Analyses designs within a time limit, counts them, and remembers the best. */
final class Attempts {
    /** The time allowed is over. */
    static final class TimeUp extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Work on one design. */
    interface Work<T> {
        T run() throws AnalysisException;
    }

    private final PreparedAnalysis prepared;
    private final Judge judge;
    private final DesignSpace space;
    private final Progress progress;
    private final int sign;
    private final long start = System.nanoTime();
    private final Map<IntBuffer, Optional<Design>> known = new LinkedHashMap<>();
    private double seconds;
    private long solved;
    private long invalid;
    private long tooHard;
    private AnalysisException lastRefusal;

    Attempts(PreparedAnalysis prepared, Judge judge, DesignSpace space, Aim aim, Progress progress) {
        this.prepared = prepared;
        this.judge = judge;
        this.space = space;
        this.progress = progress;
        sign = aim.getKind() == AimKind.MINIMISE ? 1 : -1;
    }

    /** In seconds since the first attempt. */
    void allow(double limit) {
        seconds = limit;
    }

    double elapsed() {
        return (System.nanoTime() - start) / 1e9;
    }

    long solved() {
        return solved;
    }

    long skipped() {
        return invalid + tooHard;
    }

    /** A design that was too hard may have been the best. */
    boolean leftGaps() {
        return tooHard > 0;
    }

    AnalysisException lastRefusal() {
        return lastRefusal;
    }

    Monitor monitor() {
        return new Monitor() {
            @Override
            public void poll() {
                if (progress.isCancelled() || Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                if (elapsed() > seconds) {
                    throw new TimeUp();
                }
            }
        };
    }

    Results analyse(Request request, Progress watcher) throws AnalysisException {
        return prepared.analyse(request, watcher);
    }

    <T> Optional<T> attempt(Work<T> work) {
        monitor().poll();
        progress.report("Design " + (solved + 1), Double.isFinite(seconds) ? elapsed() / seconds : 1);
        solved++;
        try {
            return Optional.of(work.run());
        } catch (AnalysisException refusal) {
            lastRefusal = refusal;
            tooHard += refusal.reason() == AnalysisException.Reason.LIMIT ? 1 : 0;
            invalid += refusal.reason() == AnalysisException.Reason.LIMIT ? 0 : 1;
            return Optional.empty();
        }
    }

    /** Empty if its model is invalid, or its aim has no value. */
    Optional<Design> of(int[] design) {
        Optional<Design> found = known.get(IntBuffer.wrap(design));
        if (found == null) {
            found = attempt(() -> judge.design(space.named(design), new Progress() {
                @Override
                public boolean isCancelled() {
                    return progress.isCancelled();
                }
            }));
            invalid += found.filter(own -> Double.isNaN(own.aim())).isPresent() ? 1 : 0;
            found = found.filter(own -> !Double.isNaN(own.aim()));
            known.put(IntBuffer.wrap(design.clone()), found);
        }
        return found;
    }

    Stream<Design> designs() {
        return known.values().stream().flatMap(Optional::stream);
    }

    Optional<Design> best() {
        return designs().min(order());
    }

    /** Those that meet the requirements come first, by their aim; then the others, by how much they miss. */
    Comparator<Design> order() {
        return Comparator.comparingDouble(Attempts::shortfall).thenComparingDouble(this::loss);
    }

    /** The aim, so that less is better. */
    double loss(Design design) {
        return sign * design.aim();
    }

    /** The sum of the misses, each as a share of its limit, or of what a limit on reliability leaves of 1. */
    private static double shortfall(Design design) {
        return design.verdicts().stream()
                .filter(verdict -> verdict.status() != Verdict.Status.MET)
                .mapToDouble(verdict -> {
                    double size = Math.abs(
                            verdict.worst().measure() == Measure.RELIABILITY ? 1 - verdict.limit() : verdict.limit());
                    double miss = -verdict.margin() / (size > 0 ? size : 1);
                    return Double.isNaN(miss) ? Double.MAX_VALUE / 1e6 : Math.max(Double.MIN_NORMAL, miss);
                })
                .sum();
    }
}
