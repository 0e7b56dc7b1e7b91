package org.cofault.analysis.internal.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.compiled.Coherence;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.Polarity;
import org.cofault.analysis.internal.dynamic.ModuleLaws;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.solver.LimitException;
import org.cofault.solver.repair.PatternLaw;
import org.cofault.solver.time.Estimate;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Lifetime;
import org.cofault.solver.time.Schedule;
import org.cofault.solver.time.TimeIntegral;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.lowering.LoweredPattern;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;

/** Takes means over time of what follows from one compilation. */
public final class Timeline {
    static final String NO_LIMIT =
            "A formula of the time, or a dynamic gate that is solved in intervals, has no value in the long run."
                    + " Ask for a finite time.";

    private static final double TOLERANCE = 1e-10;
    private static final double SURE = 1e-6;
    private static final double SHORTEST_TIME = 1e-290;
    private static final int UNSEEN_ULPS = 128;

    /** Some numbers at one moment. */
    @FunctionalInterface
    public interface Integrand {
        double[] at(Valuation valuation, double time);
    }

    private final AnalysisRun run;
    private final Compilation compilation;
    private final Coherence coherence;
    private final int[] changing;

    public Timeline(AnalysisRun run, Compilation compilation, Coherence coherence) {
        this.run = run;
        this.compilation = compilation;
        this.coherence = coherence;
        changing = compilation.derived().relevant().stream()
                .filter(compilation.derived().model().network()::isVariable)
                .filter(coherence::changes)
                .toArray();
    }

    /** The mean from 0 to a time, which may be 0, infinite or timeless. The first so many set the accuracy. */
    public Estimate[] mean(Valuation valuation, double time, int leading, Integrand integrand) {
        if (Double.isInfinite(time)) {
            return longRun(valuation.inTheLongRun(), leading, integrand);
        }
        if (!(time > 0) || changing.length == 0) {
            return exact(integrand.at(valuation, time));
        }
        return divided(integral(valuation, 0, time, leading, integrand), time);
    }

    Estimate[] integral(Valuation valuation, double from, double to, int leading, Integrand integrand) {
        requireLastingEvidence();
        if (changing.length == 0) {
            return divided(exact(integrand.at(valuation, to)), 1 / (to - from));
        }
        ModuleLaws laws = compilation.laws();
        compilation.evaluate(valuation, to);
        try {
            Estimate[] integrals = panels(valuation)
                    .over(
                            from,
                            to,
                            time -> {
                                run.monitor().report("Taking means over time", (time - from) / (to - from));
                                return integrand.at(valuation, time);
                            },
                            leading,
                            laws.wasApproximate() ? laws.resolution().tolerance() : TOLERANCE);
            if (!laws.wasApproximate()
                    && Arrays.stream(integrals, 0, leading)
                            .anyMatch(own -> own.error() > SURE * Math.abs(own.value()))) {
                run.remarks()
                        .warn(
                                Codes.NOT_SETTLED,
                                "Some means over time are not sure to six digits.",
                                Advice.of("Mind their estimated errors."),
                                run.model());
            }
            return integrals;
        } catch (LimitException limit) {
            throw new NoValue("The mean over time would take too long, because " + limit.getMessage()
                    + ". Ask for a shorter time, or for 'inf' with test intervals that are multiples of each other.");
        }
    }

    /**
     * A bound on the failures before a time that no sample can show. A failure rate may be infinite at its onset, and
     * floating point cannot come close enough to that.
     */
    double unseenFailures(Valuation valuation, double time) {
        Evolution[] evolutions = compilation.evolutions(valuation);
        double unseen = 0;
        for (int variable : changing) {
            if (evolutions[variable] instanceof Evolution.Failure failure
                    && failure.lifetime().onset() < time) {
                Lifetime law = failure.lifetime();
                double step = Math.max(SHORTEST_TIME, UNSEEN_ULPS * Math.ulp(law.onset()));
                unseen += law.rate(law.onset() + step) > law.rate(law.onset() + 2 * step)
                        ? law.failedBy(law.onset() + step)
                        : 0;
            }
        }
        return unseen;
    }

    /** Empty unless a test can make the top miss a demand, which it may do to a negation or a load. */
    Optional<String> whyTestsHarm() {
        Evolution[] evolutions = compilation.evolutions(Valuation.NOMINAL);
        return Arrays.stream(changing)
                .filter(variable -> !evolutions[variable].schedules().isEmpty()
                        && !coherence.polarity().onlyHelps(variable))
                .mapToObj(this::harmOf)
                .findFirst();
    }

    /**
     * Empty unless a test can set off a failed start that makes the top miss a demand. The spare gate itself never
     * falls by that, so the part must be used outside it too.
     */
    Optional<String> whyStartsHarm() {
        SolverModel model = compilation.derived().model();
        Evolution[] evolutions = compilation.evolutions(Valuation.NOMINAL);
        int[] uses = new int[model.network().size()];
        uses[model.top()]++;
        IntStream.range(0, uses.length)
                .flatMap(node -> Arrays.stream(model.network().inputs(node)))
                .forEach(input -> uses[input]++);
        Map<String, Integer> parts = model.nodes(Role.PART);
        return model.patterns().stream()
                .filter(pattern ->
                        pattern.chain().nodes(Role.PART).keySet().stream().anyMatch(name -> uses[parts.get(name)] > 1))
                .map(LoweredPattern::variable)
                .filter(variable -> evolutions[variable] instanceof PatternLaw law
                        && law.stepsAtTests()
                                .anyMatch(step ->
                                        (coherence.polarity().effect(variable, step[0], step[1]) & Polarity.DOWN) != 0))
                .map(this::harmOf)
                .findFirst();
    }

    private String harmOf(int variable) {
        return "A test of '" + compilation.derived().nameOf(variable)
                + "' can itself make the system miss the demand, and only the simulation engine"
                + " counts such failures.";
    }

    private Estimate[] longRun(Valuation settled, int leading, Integrand integrand) {
        requireLastingEvidence();
        Set<Schedule> schedules = panels(settled).schedules();
        if (schedules.isEmpty()) {
            double[] values = integrand.at(settled, 0);
            NoValue.throwIf(Optional.of(NO_LIMIT).filter(why -> Double.isNaN(values[0])));
            return exact(values);
        }
        double period = Schedule.period(schedules).doubleValue();
        NoValue.throwIf(Optional.of(NO_LIMIT)
                .filter(why ->
                        Double.isNaN(compilation.evaluate(settled, period).top()[0])));
        return divided(integral(settled, 0, period, leading, integrand), period);
    }

    private void requireLastingEvidence() {
        BitSet seen = compilation.derived().seen();
        NoValue.throwIf(Arrays.stream(changing)
                .filter(seen::get)
                .mapToObj(variable -> "The evidence depends on '"
                        + compilation.derived().nameOf(variable)
                        + "', which changes with time. It holds at one moment, and so says nothing of a"
                        + " mean over time.")
                .findFirst());
    }

    private TimeIntegral panels(Valuation valuation) {
        Evolution[] evolutions = compilation.evolutions(valuation);
        Set<Evolution> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        return new TimeIntegral(Arrays.stream(changing)
                .mapToObj(variable -> evolutions[variable])
                .filter(distinct::add)
                .toList());
    }

    static Estimate[] exact(double[] values) {
        return Arrays.stream(values).mapToObj(Estimate::exact).toArray(Estimate[]::new);
    }

    static Estimate[] divided(Estimate[] values, double divisor) {
        return Arrays.stream(values).map(value -> value.over(divisor)).toArray(Estimate[]::new);
    }
}
