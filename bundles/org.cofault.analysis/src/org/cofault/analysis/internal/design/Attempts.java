package org.cofault.analysis.internal.design;

import java.nio.IntBuffer;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Optimum.Design;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Verdict;
import org.cofault.analysis.Verification;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.AimKind;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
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

    /** Results closer than this share of their size count as equally good. */
    static final double TIE = 1e-9;

    private final Optimiser.Verifier verifier;
    private final Request request;
    private final Aim aim;
    private final DesignSpace space;
    private final Progress progress;
    private final int sign;
    private final long start = System.nanoTime();
    private final Map<IntBuffer, Optional<Design>> known = new LinkedHashMap<>();
    private final double shownLimit;
    private double seconds;
    private long solved;
    private long skipped;
    private String doubt = "";
    private AnalysisException lastRefusal;

    Attempts(
            Optimiser.Verifier verifier, Request request, DesignSpace space, Aim aim, double limit, Progress progress) {
        shownLimit = limit;
        this.verifier = verifier;
        this.request = Judge.asking(request, Systems.declared((SystemModel) aim.eContainer(), Criterion.class));
        this.aim = aim;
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
        return skipped;
    }

    /** Notes why the designs tried cannot prove anything. */
    void doubt(String why) {
        doubt = doubt.isEmpty() ? why : doubt;
    }

    /** Why the best of the designs tried may not be the best of them in truth; empty text if it is. */
    String doubt() {
        if (request.engine() == Engine.SIMULATION) {
            return "The results are simulated.";
        }
        Optional<Design> best = best().filter(Design::meetsRequirements);
        if (!doubt.isEmpty()) {
            return doubt;
        }
        if (best.stream()
                .flatMap(own -> own.verdicts().stream())
                .flatMap(verdict -> verdict.worst().range().stream())
                .anyMatch(range -> range.basis() == Result.Basis.BEST_FOUND)) {
            return "A range over the imprecise parameters is only the widest found.";
        }
        double toBeat = best.map(own ->
                        loss(own) + Judge.error(own.aim()) - TIE * Math.min(Double.MAX_VALUE, Math.abs(loss(own))))
                .orElse(Double.POSITIVE_INFINITY);
        boolean rivalled = designs()
                .filter(own -> own != best.orElse(null) && mayMeet(own.verdicts()))
                .anyMatch(own -> best.isEmpty() || loss(own) - Judge.error(own.aim()) < toBeat);
        return rivalled ? "The results are not accurate enough to rule out another design." : "";
    }

    /** Whether they are met, or undecided only for want of accuracy. */
    private static boolean mayMeet(List<Verdict> verdicts) {
        return verdicts.stream()
                .allMatch(verdict -> verdict.isMet()
                        || verdict.status() == Verdict.Status.UNDECIDED
                                && !(-verdict.margin() > 2 * Judge.error(verdict.worst()))
                                && Judge.error(verdict.worst()) > 0);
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

    /** Cancels as the search does, and leaves the reporting to it. */
    Progress quiet() {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }

    <T> Optional<T> attempt(Work<T> work) {
        monitor().poll();
        progress.report("Design " + (solved + 1) + ", time used", Math.min(1, elapsed() / shownLimit));
        solved++;
        try {
            return Optional.of(work.run());
        } catch (AnalysisException refusal) {
            lastRefusal = refusal;
            skipped++;
            if (refusal.reason() != AnalysisException.Reason.MODEL) {
                doubt("Some designs could not be analysed. "
                        + refusal.problems().get(0).statement());
            }
            return Optional.empty();
        }
    }

    /** Empty if its model is invalid, or its aim has no value. */
    Optional<Design> of(int[] design) {
        Optional<Design> found = known.get(IntBuffer.wrap(design));
        if (found == null) {
            Map<String, Integer> choices = Collections.unmodifiableMap(space.named(design));
            found = attempt(() -> verifier.verify(Judge.with(request, choices), quiet()))
                    .flatMap(checked -> design(choices, checked));
            known.put(IntBuffer.wrap(design.clone()), found);
        }
        return found;
    }

    private Optional<Design> design(Map<String, Integer> choices, Verification checked) {
        // NaN is the greatest of doubles, so a row without a value is the worst.
        Result worst = Judge.rows(aim, checked.results())
                .max(Comparator.comparingDouble(row -> sign * Judge.figure(row)))
                .orElseThrow();
        if (worst.value().isPresent()) {
            return Optional.of(new Design(choices, worst, checked.verdicts()));
        }
        skipped++;
        // A level given that the demand is met has no value if it never is. Other values may just be out of reach.
        if (worst.measure() != Measure.CONDITIONAL_LEVEL && mayMeet(checked.verdicts())) {
            doubt("The aim has no value in some designs. " + worst.note());
        }
        return Optional.empty();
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
        return sign * Judge.figure(design.aim());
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
