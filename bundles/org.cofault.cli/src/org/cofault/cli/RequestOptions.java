package org.cofault.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.internal.RequestText;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that shape an analysis. */
final class RequestOptions {
    private static final int MEGABYTE_SHIFT = 20;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--time",
            paramLabel = "T,...",
            description = "Times, each a number, a range such as '0 to 8760 step 730', or inf for the long run.")
    private List<String> times = new ArrayList<>();

    @Option(names = "--demand", paramLabel = "D,...", description = "Levels that the top must reach.")
    private List<String> demands = new ArrayList<>();

    @Option(
            names = "--evidence",
            paramLabel = "NAME=LEVEL",
            description = "A part seen at a level. Every measure is then conditional on it. May be repeated.")
    private List<String> evidence = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=V,...",
            description = "Values for a parameter, such as 3, '6 months' or '2 to 8 step 2'. May be repeated. Several"
                    + " values make a sweep over all combinations.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--importance-of",
            paramLabel = "M",
            description = "What importance and ccf-share are about: unreliability, mean-unavailability or"
                    + " failure-frequency. The default is the first, but the second in a report on a model with tests.")
    private String importanceOf;

    @Option(
            names = "--sequence",
            paramLabel = "NAME",
            description = "A sequence, as INITIATOR.SEQUENCE, or an end state, for importance, diagnosis and cut sets.")
    private String sequence;

    @Option(
            names = "--uncertainty",
            paramLabel = "N",
            description = "Draw the uncertain data N times, for means and percentiles.")
    private Integer draws;

    @Option(names = "--ignore-ccf", description = "Localise every common cause.")
    private boolean ignoreCcf;

    @Option(names = "--engine", paramLabel = "E", description = "auto (the default), bn, ugf, markov or simulation.")
    private String engine = Engine.AUTO.id();

    @Option(
            names = "--intervals",
            paramLabel = "N",
            description = "Solve dynamic gates in N equal intervals up to the last time.")
    private Integer intervals;

    @Option(names = "--strict", description = "Treat failures in one interval by the optimistic rule of Li et al.")
    private boolean strict;

    @Option(names = "--samples", paramLabel = "N", description = "Trials of a simulation (default: up to a million).")
    private Long samples;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Seed of a simulation, of draws or of a search (default: 1).")
    private Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads of a simulation or of draws (default: all cores).")
    private Integer threads;

    @Option(names = "--memory", paramLabel = "MB", description = "Memory for the solver (default: half the heap).")
    private Integer memory;

    @Option(names = "--progress", description = "Show progress even if standard error is not a terminal.")
    private boolean progress;

    boolean showsProgress() {
        return progress;
    }

    boolean hasEvidence() {
        return !evidence.isEmpty();
    }

    Sweep sweep() {
        Sweep sweep = Sweep.none();
        for (String setting : settings) {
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
                .withTimes(parsed("--time", () -> times.stream()
                        .flatMap(list -> RequestText.times(list).stream())
                        .toList()))
                .withDemands(parsed("--demand", () -> demands.stream()
                        .flatMap(list -> RequestText.numbers(list).stream())
                        .toList()))
                .withCommonCausesIgnored(ignoreCcf)
                .withStrictIntervals(strict)
                .withEngine(parsed("--engine", () -> RequestText.engine(engine)));
        if (importanceOf != null) {
            request = request.withImportanceOf(parsed("--importance-of", () -> RequestText.risk(importanceOf)));
        }
        for (String seen : evidence) {
            Request before = request;
            request = parsed("--evidence", () -> RequestText.withEvidence(before, seen));
        }
        if (seed != null && request.engine() != Engine.SIMULATION && draws == null && !searches) {
            throw new ParameterException(
                    spec.commandLine(), "--seed applies to --engine simulation and --uncertainty only.");
        }
        request = draws == null ? request : request.withDraws(draws == 0 ? -1 : draws);
        request = sequence == null ? request : request.withSequence(sequence);
        request = intervals == null ? request : request.withIntervals(intervals);
        request = samples == null ? request : request.withSamples(samples);
        request = seed == null ? request : request.withSeed(seed);
        request = threads == null ? request : request.withThreads(threads);
        return memory == null ? request : request.withMemory((long) memory << MEGABYTE_SHIFT);
    }

    <T> T parsed(String option, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException fault) {
            throw new ParameterException(spec.commandLine(), option + ": " + fault.getMessage(), fault);
        }
    }
}
