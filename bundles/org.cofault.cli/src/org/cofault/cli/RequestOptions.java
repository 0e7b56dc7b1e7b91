package org.cofault.cli;

import java.util.List;
import java.util.function.Supplier;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.internal.RequestText;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The options that shape an analysis. */
final class RequestOptions {
    private static final int MEGABYTE_SHIFT = 20;
    private final CommandSpec spec;
    private final Supplier<List<String>> times;
    private final Supplier<List<String>> demands;
    private final Supplier<List<String>> evidence;
    private final Supplier<List<String>> settings;
    private final Supplier<String> importanceOf;
    private final Supplier<String> sequence;
    private final Supplier<Integer> draws;
    private final Supplier<Boolean> ignoreCcf;
    private final Supplier<String> engine;
    private final Supplier<Integer> intervals;
    private final Supplier<Boolean> strict;
    private final Supplier<Long> samples;
    private final Supplier<Long> seed;
    private final Supplier<Integer> threads;
    private final Supplier<Integer> memory;
    private final Supplier<Boolean> progress;

    RequestOptions(Syntax syntax) {
        spec = syntax.spec();
        times = syntax.list(
                "--time",
                "T,...",
                String.class,
                "Times, each a number, a range such as '0 to 8760 step 730', or inf for the long run.");
        demands = syntax.list("--demand", "D,...", String.class, "Levels that the top must reach.");
        evidence = syntax.list(
                "--evidence",
                "NAME=LEVEL",
                String.class,
                "A part seen at a level. Every measure is then conditional on it. May be repeated.");
        settings = syntax.list(
                "--set",
                "NAME=V,...",
                String.class,
                "Values for a parameter, such as 3, '6 months' or '2 to 8 step 2'. May be repeated. Several"
                        + " values make a sweep over all combinations.");
        importanceOf = syntax.value(
                "--importance-of",
                "M",
                String.class,
                "What importance and ccf-share are about: unreliability, mean-unavailability or"
                        + " failure-frequency. The default is the first, but the second in a report on a model with"
                        + " tests.");
        sequence = syntax.value(
                "--sequence",
                "NAME",
                String.class,
                "A sequence, as INITIATOR.SEQUENCE, or an end state, for importance, diagnosis and cut sets.");
        draws = syntax.value(
                "--uncertainty", "N", Integer.class, "Draw the uncertain data N times, for means and percentiles.");
        ignoreCcf = syntax.flag("--ignore-ccf", "Localise every common cause.");
        engine = syntax.value(
                "--engine",
                "E",
                String.class,
                Engine.AUTO.id(),
                "auto (the default), bn, ugf, markov, quadrature or simulation.");
        intervals = syntax.value(
                "--intervals", "N", Integer.class, "Solve dynamic gates in N equal intervals up to the last time.");
        strict = syntax.flag("--strict", "Treat failures in one interval by the optimistic rule of Li et al.");
        samples = syntax.value("--samples", "N", Long.class, "Trials of a simulation (default: up to a million).");
        seed = syntax.value("--seed", "N", Long.class, "Seed of a simulation, of draws or of a search (default: 1).");
        threads = syntax.value(
                "--threads",
                "N",
                Integer.class,
                "Threads of a simulation, of draws or of a sweep (default: all cores).");
        memory = syntax.value("--memory", "MB", Integer.class, "Memory for the solver (default: half the heap).");
        progress = syntax.flag("--progress", "Show progress even if standard error is not a terminal.");
    }

    boolean showsProgress() {
        return progress.get();
    }

    boolean hasEvidence() {
        return !evidence.get().isEmpty();
    }

    Sweep sweep() {
        Sweep sweep = Sweep.none();
        for (String setting : settings.get()) {
            Sweep before = sweep;
            sweep = parsed("--set", () -> RequestText.withSetting(before, setting));
        }
        return sweep;
    }

    /** For a command that takes no sweep. */
    Sweep oneCase() {
        Sweep sweep = sweep();
        if (sweep.size() > 1) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--set: '" + spec.name() + "' takes one case, so give '"
                            + sweep.swept().get(0) + "' one value. Write decimals with a point.");
        }
        return sweep;
    }

    /** Refuses options that would have no effect on the command. */
    void refuse(String... names) {
        for (String name : names) {
            if (spec.commandLine().getParseResult().hasMatchedOption(name)) {
                throw new ParameterException(spec.commandLine(), name + " does not apply to '" + spec.name() + "'.");
            }
        }
    }

    Request request() {
        return request(false);
    }

    /** A command that searches takes a seed too. */
    Request request(boolean searches) {
        Request request = Request.defaults()
                .withTimes(parsed("--time", () -> times.get().stream()
                        .flatMap(list -> RequestText.times(list).stream())
                        .toList()))
                .withDemands(parsed("--demand", () -> demands.get().stream()
                        .flatMap(list -> RequestText.numbers(list).stream())
                        .toList()))
                .withCommonCausesIgnored(ignoreCcf.get())
                .withStrictIntervals(strict.get())
                .withEngine(parsed("--engine", () -> RequestText.engine(engine.get())));
        if (importanceOf.get() != null) {
            request = request.withImportanceOf(parsed("--importance-of", () -> RequestText.risk(importanceOf.get())));
        }
        for (String seen : evidence.get()) {
            Request before = request;
            request = parsed("--evidence", () -> RequestText.withEvidence(before, seen));
        }
        if (seed.get() != null && request.engine() != Engine.SIMULATION && draws.get() == null && !searches) {
            throw new ParameterException(
                    spec.commandLine(), "--seed applies to --engine simulation and --uncertainty only.");
        }
        request = draws.get() == null ? request : request.withDraws(draws.get() == 0 ? -1 : draws.get());
        request = sequence.get() == null ? request : request.withSequence(sequence.get());
        request = intervals.get() == null ? request : request.withIntervals(intervals.get());
        request = samples.get() == null ? request : request.withSamples(samples.get());
        request = seed.get() == null ? request : request.withSeed(seed.get());
        request = threads.get() == null ? request : request.withThreads(threads.get());
        return memory.get() == null ? request : request.withMemory((long) memory.get() << MEGABYTE_SHIFT);
    }

    <T> T parsed(String option, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException fault) {
            throw new ParameterException(spec.commandLine(), option + ": " + fault.getMessage(), fault);
        }
    }
}
