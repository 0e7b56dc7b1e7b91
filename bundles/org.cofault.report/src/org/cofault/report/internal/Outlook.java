package org.cofault.report.internal;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.Measured;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.TestedLaw;
import org.cofault.model.mss.Top;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Systems;
import org.cofault.solver.time.Schedule;
import org.cofault.transform.numbers.Behaviours;
import org.eclipse.emf.ecore.EObject;

/**
 * Which question a model is about, and so which answer comes first.
 *
 * @param tests the rhythms of its periodic tests
 * @param steady whether it has a load, and nothing in it changes with time
 * @param inHours whether it is known to count time in hours, since it uses units
 * @param hourlyFrequencies whether the frequencies of its sequences are known to be per hour
 */
public record Outlook(Kind kind, Set<Schedule> tests, boolean steady, boolean inHours, boolean hourlyFrequencies) {
    private static final int CURVE_STEPS = 40;
    private static final int SAW_STEPS = 120;
    private static final int USUAL_TEETH = 60;
    private static final int MOST_TEETH = 1000;
    private static final int TEETH_OF_THE_LONG_RUN = 3;

    /** The multiplications that may go into means which nobody has asked for, and what goes into that count. */
    private static final double EFFORT = 2e10;

    private static final int EVALUATIONS_PER_SPAN = 50;
    private static final int SPANS_WITHOUT_TESTS = 5;

    public enum Kind {
        RELIABILITY,
        AVAILABILITY,
        /** Some components are tested, as those of a safety function are. */
        SAFETY,
        /** The demand is a part. */
        LOAD
    }

    /** Instantiates the model only if it has tests or a load. */
    public static Outlook of(SystemModel written, Results results) {
        boolean hourly = hasHourlyFrequencies(written);
        if (results.top().isEmpty()) {
            return new Outlook(Kind.RELIABILITY, Set.of(), false, hourly, hourly);
        }
        boolean loaded = results.demandPart().isPresent();
        if (!loaded && !(results.hasRepair() && has(written, TestedLaw.class::isInstance))) {
            return new Outlook(
                    results.hasRepair() ? Kind.AVAILABILITY : Kind.RELIABILITY,
                    Set.of(),
                    false,
                    results.hasRepair() && has(written, Outlook::isUnit),
                    hourly);
        }
        SystemInstance model = new Instantiation(written, results.request().parameters()).instance();
        Set<Schedule> tests = Behaviours.of(model)
                .filter(TestedLaw.class::isInstance)
                .map(law -> schedule((TestedLaw) law))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new Outlook(
                loaded ? Kind.LOAD : tests.isEmpty() ? Kind.AVAILABILITY : Kind.SAFETY,
                tests,
                loaded && !Behaviours.changesWithTime(model),
                has(written, Outlook::isUnit),
                hourly);
    }

    /** An initiator without a rate gives probabilities, which have no unit. */
    static boolean hasHourlyFrequencies(SystemModel written) {
        List<Initiator> initiators = Systems.declared(written, Initiator.class);
        return !initiators.isEmpty()
                && initiators.stream().allMatch(initiator -> initiator.getFrequency() != null)
                && has(written, Outlook::isUnit);
    }

    private static boolean isUnit(EObject element) {
        return element instanceof Measured
                || element instanceof ParameterReference name && name.getParameter() instanceof Unit;
    }

    /** What the answer needs besides the default measures. */
    public Set<Measure> leading() {
        return switch (kind) {
            case RELIABILITY, AVAILABILITY -> Set.of();
            case SAFETY -> Set.of(Measure.MEAN_UNAVAILABILITY, Measure.MEAN_FAILURE_FREQUENCY);
            case LOAD -> Set.of(Measure.MEAN_UNAVAILABILITY, Measure.EXPECTED_SHORTFALL);
        };
    }

    /** Whether means over time say something here, and are cheap enough to be taken unasked. */
    public boolean affordsMeans(Results top) {
        double size = top.request().engine() == Engine.SIMULATION
                ? 0
                : top.modules().stream().mapToDouble(Results.Module::size).sum();
        return top.request().evidence().isEmpty()
                && top.remarks().stream().noneMatch(remark -> remark.code().equals(Codes.BOUNDS_ONLY))
                && size * evaluationsOfMeans(top.times()) <= EFFORT;
    }

    /** Roughly how often the model is evaluated for its means up to some times. */
    public double evaluationsOfMeans(List<Double> times) {
        double span = times.stream()
                .mapToDouble(time -> time.isInfinite() && !tests.isEmpty()
                        ? Schedule.period(tests).doubleValue()
                        : time)
                .max()
                .orElse(0);
        return steady
                ? 1
                : EVALUATIONS_PER_SPAN
                        * (SPANS_WITHOUT_TESTS
                                + tests.stream()
                                        .mapToDouble(own -> span / own.interval())
                                        .sum());
    }

    /** Adds more measures of the top, if {@link #affordsMeans}. A refusal becomes a warning. */
    public Results completed(Results top, Set<Measure> more, PreparedAnalysis prepared, Progress progress) {
        if (more.isEmpty() || !affordsMeans(top)) {
            return top;
        }
        Request request = top.request()
                .withMeasures(more)
                .withImportanceOf(Measure.UNRELIABILITY)
                .withDemands(top.demands());
        try {
            Results found = prepared.analyse(request, progress);
            // A note explains a measure that has no value, so it needs no table of dashes.
            Set<Measure> shown = new HashSet<>(leading());
            found.all().stream()
                    .filter(result -> result.value().isPresent())
                    .forEach(result -> shown.add(result.measure()));
            return JoinedResults.of(top, found, shown);
        } catch (AnalysisException refusal) {
            String names = more.stream().sorted().map(Measure::id).collect(Collectors.joining(", "));
            return new JoinedResults(
                    top,
                    List.of(),
                    List.of(refusal.problems().get(0).asWarning("The results go without " + names + ".")),
                    top.withoutCommonCauses());
        }
    }

    /**
     * The times of a curve up to the last finite time asked, or none. With tests, it has the time of each, which
     * counts as before it, and the moment after, and ends early if they are too many to draw.
     */
    public List<Double> curveTimes(Results top) {
        double asked = Mission.lastFinite(top)
                .orElse(tests.stream()
                        .mapToDouble(own -> own.first() + (TEETH_OF_THE_LONG_RUN - 1) * own.interval())
                        .max()
                        .orElse(0));
        // Intervals have values at their ends alone.
        if (tests.isEmpty() || top.request().intervals().isPresent()) {
            return steps(top.request(), asked, CURVE_STEPS);
        }
        boolean simulated = top.request().engine() == Engine.SIMULATION;
        List<Double> due = tests.stream()
                .flatMap(own -> IntStream.rangeClosed(0, MOST_TEETH).mapToObj(own::time))
                .filter(time -> time > 0 && time <= asked)
                .distinct()
                .sorted()
                .toList();
        // The highest peaks come with the rarest tests, which are worth many more teeth.
        double rarest = tests.stream().mapToDouble(own -> own.time(1)).max().orElseThrow();
        int drawn = simulated || !affordsMeans(top)
                ? USUAL_TEETH
                : (int) Math.min(
                        MOST_TEETH,
                        Math.max(
                                USUAL_TEETH,
                                due.stream().filter(time -> time <= rarest).count()));
        double end = due.size() > drawn ? due.get(drawn - 1) : asked;
        SortedSet<Double> times = new TreeSet<>(steps(top.request(), end, simulated ? CURVE_STEPS : SAW_STEPS));
        for (double test : due.subList(0, Math.min(due.size(), drawn))) {
            times.add(test);
            // Evidence of a failure is impossible just after a test.
            if (test < end && top.request().evidence().isEmpty()) {
                times.add(Math.nextUp(test));
            }
        }
        return List.copyOf(times);
    }

    /** Evenly spaced times up to an end, or none if that is 0. Evidence of a failure is impossible at time 0. */
    public static List<Double> steps(Request request, double end, int steps) {
        int count = Math.min(steps, request.intervals().orElse(steps));
        return IntStream.rangeClosed(request.evidence().isEmpty() ? 0 : 1, end > 0 ? count : -1)
                .mapToObj(step -> step == count ? end : end * step / count)
                .toList();
    }

    private static Schedule schedule(TestedLaw law) {
        double interval = Systems.nominal(law.getInterval()).doubleValue();
        return new Schedule(
                law.getFirst() == null
                        ? interval
                        : Systems.nominal(law.getFirst()).doubleValue(),
                interval);
    }

    private static boolean has(SystemModel written, Predicate<EObject> test) {
        for (SystemModel file : Systems.files(written)) {
            for (Iterator<EObject> contents = file.eAllContents(); contents.hasNext(); ) {
                if (test.test(contents.next())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The default measures, but for the levels of the top, which would be too many for each case. */
    public static Set<Measure> measuresOfSweep(SystemModel written) {
        Set<Measure> measures = EnumSet.noneOf(Measure.class);
        if (!Systems.declared(written, Initiator.class).isEmpty()) {
            measures.addAll(Set.of(Measure.FREQUENCY, Measure.EXPECTED_CONSEQUENCE));
        }
        if (measures.isEmpty() || !Systems.declared(written, Top.class).isEmpty()) {
            measures.addAll(Set.of(Measure.RELIABILITY, Measure.UNRELIABILITY, Measure.EXPECTED_LEVEL));
        }
        return measures;
    }
}
