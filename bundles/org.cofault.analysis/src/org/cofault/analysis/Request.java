package org.cofault.analysis;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/** What to analyse, and how. It is immutable: each {@code with} method returns a changed copy. */
public final class Request {
    private static final Request DEFAULTS = new Request();

    private List<Double> times = List.of();
    private List<BigDecimal> demands = List.of();
    private Set<Measure> measures = Set.of();
    private Map<String, BigDecimal> evidence = Map.of();
    private Map<String, BigDecimal> parameters = Map.of();
    private Optional<Sweep.Case> sweepCase = Optional.empty();
    private Optional<String> sequence = Optional.empty();
    private Optional<Measure> importanceOf = Optional.empty();
    private boolean ignoresCommonCauses;
    private OptionalInt draws = OptionalInt.empty();
    private boolean compares;
    private boolean listsParts = true;
    private Engine engine = Engine.AUTO;
    private OptionalInt intervals = OptionalInt.empty();
    private boolean strict;
    private boolean listsEvents;
    private boolean bounded = true;
    private OptionalLong samples = OptionalLong.empty();
    private long seed = 1;
    private OptionalInt threads = OptionalInt.empty();
    private OptionalLong memory = OptionalLong.empty();

    private Request() {}

    /** The times and demands of the model's analysis block, the default measures and the automatic engine. */
    public static Request defaults() {
        return DEFAULTS;
    }

    /** Replaces the model's times, unless the list is empty. Infinity stands for the long run. */
    public Request withTimes(List<Double> newTimes) {
        return changed(copy -> copy.times = List.copyOf(newTimes));
    }

    /** Replaces the model's demands, unless the list is empty. */
    public Request withDemands(List<BigDecimal> newDemands) {
        return changed(copy -> copy.demands = List.copyOf(newDemands));
    }

    /** With none, the measures are those from {@link Measure#PROBABILITY} to {@link Measure#CONDITIONAL_LEVEL}. */
    public Request withMeasures(Collection<Measure> newMeasures) {
        return changed(copy -> copy.measures = Set.copyOf(newMeasures));
    }

    /** Makes every measure conditional on seeing a part or common-cause event at a level, at each time asked. */
    public Request withEvidence(String name, BigDecimal level) {
        return changed(copy -> copy.evidence = plus(evidence, name, level));
    }

    /** Gives a parameter of the model a precise value, in place of its own value and bounds. */
    public Request withParameter(String name, BigDecimal value) {
        return changed(copy -> copy.parameters = plus(parameters, name, value));
    }

    Request withCase(Sweep.Case chosen) {
        return changed(copy -> {
            copy.sweepCase = Optional.of(chosen);
            chosen.values().forEach((name, value) -> copy.parameters = plus(copy.parameters, name, value.number()));
        });
    }

    /**
     * Chooses what stands for F in importance and in {@link Measure#CCF_SHARE}: {@link Measure#UNRELIABILITY}, which
     * is the default, {@link Measure#MEAN_UNAVAILABILITY} or {@link Measure#FAILURE_FREQUENCY}.
     */
    public Request withImportanceOf(Measure risk) {
        return changed(copy -> copy.importanceOf = Optional.of(risk));
    }

    /**
     * Makes importance, diagnosis, cut sets and {@link Measure#CCF_SHARE} be about a sequence or an end state of the
     * event
     * trees. Its frequency then stands for F, and their results have no demand.
     */
    public Request withSequence(String name) {
        return changed(copy -> copy.sequence = Optional.of(name));
    }

    /** Makes them be about the top again. */
    public Request withoutSequence() {
        return changed(copy -> copy.sequence = Optional.empty());
    }

    /**
     * Gives each result its {@link Result#spread()} over so many draws of the uncertain data. With 0 there are none.
     */
    public Request withDraws(int count) {
        return changed(copy -> {
            copy.draws = count == 0 ? OptionalInt.empty() : OptionalInt.of(count);
            copy.threads = count == 0 && engine != Engine.SIMULATION ? OptionalInt.empty() : threads;
        });
    }

    /** Localises every common cause. */
    public Request withCommonCausesIgnored(boolean ignored) {
        return changed(copy -> copy.ignoresCommonCauses = ignored);
    }

    /** Asks for {@link Results#withoutCommonCauses()} as well. */
    public Request withComparison(boolean wanted) {
        return changed(copy -> copy.compares = wanted);
    }

    /** Whether {@link Measure#PROBABILITY} covers every part, or the top alone. */
    public Request withPartsListed(boolean listed) {
        return changed(copy -> copy.listsParts = listed);
    }

    /** Whether {@link Measure#PROBABILITY} also covers the common-cause events, when it covers the parts. */
    public Request withEventsListed(boolean listed) {
        return changed(copy -> copy.listsEvents = listed);
    }

    /** Whether results get their ranges over the imprecise parameters, which can take long. They do by default. */
    public Request withBounds(boolean wanted) {
        return changed(copy -> copy.bounded = wanted);
    }

    /** Chooses the engine. */
    public Request withEngine(Engine newEngine) {
        return changed(copy -> copy.engine = Objects.requireNonNull(newEngine));
    }

    /** Solves dynamic modules in this many equal intervals up to the last time, and does not refine them. */
    public Request withIntervals(int count) {
        return changed(copy -> copy.intervals = OptionalInt.of(count));
    }

    /**
     * Treats two failures in one interval by the optimistic rule of Li et al. (2013), not by the chance of their
     * order.
     */
    public Request withStrictIntervals(boolean wanted) {
        return changed(copy -> copy.strict = wanted);
    }

    /** The number of trials of a simulation. The default is a million, or fewer for a large model. */
    public Request withSamples(long count) {
        return changed(copy -> copy.samples = OptionalLong.of(count));
    }

    /** The seed of a simulation or of draws. The default is 1. */
    public Request withSeed(long newSeed) {
        return changed(copy -> copy.seed = newSeed);
    }

    /**
     * The threads of a simulation, of draws or of a sweep, which do not change results. The default is one for each
     * core.
     */
    public Request withThreads(int count) {
        return changed(copy -> copy.threads = OptionalInt.of(count));
    }

    /** The bytes that the solver may hold. The default is half of the free Java heap. */
    public Request withMemory(long bytes) {
        return changed(copy -> copy.memory = OptionalLong.of(bytes));
    }

    public List<Double> times() {
        return times;
    }

    public List<BigDecimal> demands() {
        return demands;
    }

    public Set<Measure> measures() {
        return measures;
    }

    public Map<String, BigDecimal> evidence() {
        return evidence;
    }

    public Map<String, BigDecimal> parameters() {
        return parameters;
    }

    /** Which case of a {@link Sweep} with several this is. Its values are among the {@link #parameters()}. */
    public Optional<Sweep.Case> sweepCase() {
        return sweepCase;
    }

    public Measure importanceOf() {
        return importanceOf.orElse(Measure.UNRELIABILITY);
    }

    /** Whether {@link #withImportanceOf} was called. If not, a report picks the measure that fits the model. */
    public boolean choosesImportance() {
        return importanceOf.isPresent();
    }

    public Optional<String> sequence() {
        return sequence;
    }

    public OptionalInt draws() {
        return draws;
    }

    public boolean ignoresCommonCauses() {
        return ignoresCommonCauses;
    }

    public boolean compares() {
        return compares;
    }

    public boolean listsParts() {
        return listsParts;
    }

    public boolean listsEvents() {
        return listsEvents;
    }

    public boolean isBounded() {
        return bounded;
    }

    public Engine engine() {
        return engine;
    }

    public OptionalInt intervals() {
        return intervals;
    }

    public boolean isStrict() {
        return strict;
    }

    public OptionalLong samples() {
        return samples;
    }

    public long seed() {
        return seed;
    }

    public OptionalInt threads() {
        return threads;
    }

    public OptionalLong memory() {
        return memory;
    }

    private static Map<String, BigDecimal> plus(Map<String, BigDecimal> known, String name, BigDecimal number) {
        Map<String, BigDecimal> all = new LinkedHashMap<>(known);
        all.put(name, Objects.requireNonNull(number));
        return Collections.unmodifiableMap(all);
    }

    private Request changed(Consumer<Request> change) {
        Request copy = new Request();
        copy.times = times;
        copy.demands = demands;
        copy.measures = measures;
        copy.evidence = evidence;
        copy.draws = draws;
        copy.sequence = sequence;
        copy.importanceOf = importanceOf;
        copy.parameters = parameters;
        copy.sweepCase = sweepCase;
        copy.ignoresCommonCauses = ignoresCommonCauses;
        copy.compares = compares;
        copy.listsParts = listsParts;
        copy.engine = engine;
        copy.intervals = intervals;
        copy.strict = strict;
        copy.listsEvents = listsEvents;
        copy.bounded = bounded;
        copy.samples = samples;
        copy.seed = seed;
        copy.threads = threads;
        copy.memory = memory;
        change.accept(copy);
        return copy;
    }
}
