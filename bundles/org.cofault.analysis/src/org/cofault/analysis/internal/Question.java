package org.cofault.analysis.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.internal.dynamic.ModuleLaws;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Part;
import org.cofault.model.query.Systems;
import org.cofault.model.query.TimeRanges;
import org.cofault.solver.Budget;
import org.cofault.solver.Monitor;
import org.cofault.transform.numbers.Behaviours;
import org.eclipse.emf.ecore.EObject;

/** A request, checked and completed from its model. */
public final class Question {
    /** Stands for the time in a model that is analysed at none. */
    public static final double TIMELESS = Double.NaN;

    private static final int MOST_PARTS_UNASKED = 200;
    private static final int MOST_INTERVALS_UNASKED = 100;
    private static final int MOST_INTERVALS = 100_000;
    private static final int MOST_THREADS = 1024;
    private static final long MOST_SAMPLES = 1_000_000_000_000L;

    private final SystemInstance model;
    private final Request request;
    private final Set<Measure> measures;
    private final List<Double> times;
    private final List<Finding> remarks = new ArrayList<>();
    private final boolean listsParts;
    private final Monitor monitor;
    private final Budget budget;
    private final ModuleLaws moduleLaws = new ModuleLaws(this);

    Question(SystemInstance model, Request request, Monitor monitor) {
        this.model = model;
        this.request = request;
        this.monitor = monitor;
        boolean unasked = request.measures().isEmpty();
        measures = unasked
                ? EnumSet.range(Measure.PROBABILITY, Measure.CONDITIONAL_LEVEL)
                : EnumSet.copyOf(request.measures());
        if (unasked && request.intervals().orElse(Integer.MAX_VALUE) <= MOST_INTERVALS_UNASKED) {
            measures.add(Measure.FAILURE_INTERVAL);
        }
        times = request.times().isEmpty() ? timesOf(model) : sorted(request.times().stream());
        boolean tooMany = unasked && Systems.declared(model, Part.class).size() > MOST_PARTS_UNASKED;
        listsParts = request.listsParts() && !tooMany;
        if (request.listsParts() && tooMany) {
            note("parts-unlisted", "Only the top is listed; the measure 'probability' lists every part.", model);
        }
        Runtime heap = Runtime.getRuntime();
        long free = heap.maxMemory() - (heap.totalMemory() - heap.freeMemory());
        budget = new Budget(request.memory().orElse(Math.max(free / 2, heap.maxMemory() / 4)), monitor);
        check();
    }

    /** The times of the model's analysis block, ascending. A range always includes its end. */
    public static List<Double> timesOf(SystemInstance model) {
        return sorted(Systems.declared(model, Analysis.class).stream()
                .flatMap(analysis -> analysis.getTimes().stream())
                .flatMap(range -> TimeRanges.expand(range.getStart(), range.getEnd(), range.getStep()).stream()));
    }

    public SystemInstance model() {
        return model;
    }

    public Request request() {
        return request;
    }

    public Part top() {
        return Systems.top(model).orElseThrow();
    }

    public Monitor monitor() {
        return monitor;
    }

    public Budget budget() {
        return budget;
    }

    public ModuleLaws moduleLaws() {
        return moduleLaws;
    }

    /** NaN if there is no time. */
    public double lastTime() {
        return times.isEmpty() ? TIMELESS : times.get(times.size() - 1);
    }

    public Set<Measure> measures() {
        return measures;
    }

    public boolean asks(Measure... any) {
        return Arrays.stream(any).anyMatch(measures::contains);
    }

    public boolean asksImportance() {
        return !Collections.disjoint(measures, Measure.IMPORTANCE);
    }

    public boolean asksCutSets() {
        return !Collections.disjoint(measures, Measure.CUTS);
    }

    public boolean asksDiagnosis() {
        return asks(Measure.POSTERIOR, Measure.CONDITIONAL_UNRELIABILITY);
    }

    public boolean listsParts() {
        return listsParts && asks(Measure.PROBABILITY);
    }

    public boolean hasEvidence() {
        return !request.evidence().isEmpty();
    }

    public List<Double> times() {
        return times;
    }

    /** The times at which to evaluate: those asked, {@link #TIMELESS}, or none if no measure needs one. */
    public List<Double> moments() {
        if (EnumSet.of(Measure.MTTF, Measure.CUT_SETS).containsAll(measures)) {
            return List.of();
        }
        return times.isEmpty() ? List.of(TIMELESS) : times;
    }

    /** The demands of the request or the model, ascending; empty if the default applies. */
    public List<BigDecimal> statedDemands() {
        List<BigDecimal> stated = request.demands().isEmpty()
                ? Systems.declared(model, Analysis.class).stream()
                        .flatMap(analysis -> analysis.getDemands().stream())
                        .toList()
                : request.demands();
        return List.copyOf(new TreeSet<>(stated));
    }

    /** The groups and the propagating components that the analysis takes into account. */
    public List<NamedDeclaration> causes() {
        return Systems.declared(model, NamedDeclaration.class).stream()
                .filter(declaration -> !request.ignoresCommonCauses())
                .filter(declaration -> declaration instanceof CcfGroup
                        || declaration instanceof Component component
                                && !Behaviours.victims(Systems.behaviour(component))
                                        .isEmpty())
                .toList();
    }

    private boolean changesWithTime() {
        return request.ignoresCommonCauses()
                ? Behaviours.of(model).anyMatch(Behaviours::changesWithTime)
                : Behaviours.changesWithTime(model);
    }

    public boolean hasRepair() {
        return Behaviours.of(model).anyMatch(Behaviours::canRecover);
    }

    public List<Finding> remarks() {
        return remarks;
    }

    public void note(String code, String message, EObject element) {
        remark(new Finding(Severity.NOTE, code, message, element));
    }

    public void warn(String code, String message, EObject element) {
        remark(new Finding(Severity.WARNING, code, message, element));
    }

    private synchronized void remark(Finding finding) {
        if (!remarks.contains(finding)) {
            remarks.add(finding);
        }
    }

    private void check() {
        require(times.stream().allMatch(time -> time >= 0 && Double.isFinite(time)), "A time must be 0 or more.");
        require(
                statedDemands().stream().allMatch(demand -> demand.signum() > 0),
                "A demand must be above 0. If a decimal comma was meant, write a point.");
        long samples = request.samples().orElse(2);
        require(samples >= 2 && samples <= MOST_SAMPLES, "The number of samples must be from 2 to 10^12.");
        int threads = request.threads().orElse(1);
        require(threads >= 1 && threads <= MOST_THREADS, "The number of threads must be from 1 to 1024.");
        require(request.memory().orElse(1) > 0, "The memory allowed must be above 0.");
        require(
                request.samples().isEmpty() && request.threads().isEmpty() || request.engine() == Engine.SIMULATION,
                "Samples and threads apply to the simulation engine only.");
        if (!request.times().isEmpty() && moments().isEmpty() && asks(Measure.MTTF)) {
            note("time-unused", "The mean time to failure does not depend on the times asked.", model);
        }
        int intervals = request.intervals().orElse(1);
        require(intervals >= 1 && intervals <= MOST_INTERVALS, "The number of intervals must be from 1 to 100000.");
        require(
                request.intervals().isEmpty() && !request.isStrict()
                        || request.engine() == Engine.AUTO
                        || request.engine() == Engine.BN,
                "Intervals and the strict rule apply to the bn engine only.");
        require(request.intervals().isEmpty() || lastTime() > 0, "Intervals need a time above 0.");
        require(
                request.intervals().isPresent() || !asks(Measure.FAILURE_INTERVAL),
                "The measure 'failure-interval' needs --intervals.");
        if (times.isEmpty() && !moments().isEmpty() && changesWithTime()) {
            throw new BadRequest(
                    "no-time",
                    "The system changes with time, but no time is given. Add one with --time or in an analysis"
                            + " block, or ask only for the measure 'mttf'.",
                    model);
        }
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            throw new BadRequest("bad-request", message, model);
        }
    }

    private static List<Double> sorted(Stream<Double> times) {
        return times.map(time -> time + 0.0).distinct().sorted().toList();
    }
}
