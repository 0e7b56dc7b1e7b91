package org.cofault.report.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.query.EventPath;
import org.eclipse.emf.ecore.EObject;

/** The outcomes of the event trees at the time of the mission, and the words for how often they come about. */
public final class Sequences {
    public static final int HOURS_A_YEAR = 8760;
    private static final int MOST_END_STATES = 3;

    private final Results results;
    private final OptionalDouble time;

    public Sequences(Results results) {
        this.results = results;
        time = Mission.of(results).time();
    }

    public boolean isEmpty() {
        return results.all().stream().noneMatch(result -> result.measure().family() == Measure.Family.SEQUENCES);
    }

    /** The highest first, and those without a value last. */
    public List<Result> ranked(Measure measure, Result.Kind kind) {
        return results.of(measure).stream()
                .filter(result ->
                        result.subject().kind() == kind && result.time().equals(time))
                .sorted(highestFirst())
                .toList();
    }

    static Comparator<Result> highestFirst() {
        return Comparator.comparingDouble(result -> -result.value().orElse(Double.NEGATIVE_INFINITY));
    }

    public Optional<Result> find(Measure measure, String name) {
        return results.of(measure).stream()
                .filter(result -> result.subject().kind() != Result.Kind.SYSTEM)
                .filter(result ->
                        result.subject().name().equals(name) && result.time().equals(time))
                .findFirst();
    }

    /**
     * What the answer gives: the outcome that the request names, the expected consequence, and the most frequent end
     * states or else the most frequent sequence.
     */
    public List<Result> headline() {
        return headline(results.request().sequence());
    }

    /** The same with another outcome first. */
    List<Result> headline(Optional<String> first) {
        List<Result> states = ranked(Measure.FREQUENCY, Result.Kind.END_STATE);
        return Stream.of(
                        first.flatMap(name -> find(Measure.FREQUENCY, name)).stream(),
                        ranked(Measure.EXPECTED_CONSEQUENCE, Result.Kind.SYSTEM).stream(),
                        states.stream().filter(Sequences::mayHappen).limit(MOST_END_STATES),
                        ranked(Measure.FREQUENCY, Result.Kind.SEQUENCE).stream()
                                .filter(result -> states.isEmpty() && mayHappen(result))
                                .limit(1))
                .flatMap(own -> own)
                .filter(result -> result.value().isPresent())
                .distinct()
                .toList();
    }

    /**
     * The end state or sequence with the highest expected consequence. Failing that, it is the most frequent one that
     * needs a failure, and then the most frequent of all.
     */
    public Optional<String> riskiest(SystemInstance model) {
        Set<String> harmless = EventPath.allOf(model).stream()
                .filter(path -> path.steps().stream().noneMatch(Sequences::isFailure))
                .flatMap(path -> Stream.of(path.sequence(), path.end().getEndState()))
                .collect(Collectors.toSet());
        return outcomes(Measure.EXPECTED_CONSEQUENCE)
                .findFirst()
                .or(() -> outcomes(Measure.FREQUENCY)
                        .filter(name -> !harmless.contains(name))
                        .findFirst())
                .or(() -> outcomes(Measure.FREQUENCY).findFirst());
    }

    /** Such as "the frequency of the end state damage". */
    static String name(Result result) {
        String owner =
                switch (result.subject().kind()) {
                    case SEQUENCE -> " of the sequence " + result.subject().name();
                    case END_STATE -> " of the end state " + result.subject().name();
                    default -> "";
                };
        return "the " + result.measure().title(false).toLowerCase(Locale.ROOT) + owner;
    }

    /** Whether it is not known to be 0. */
    public static boolean mayHappen(Result result) {
        return result.value().orElse(1) != 0
                || result.range().filter(range -> range.upper() != 0).isPresent()
                || result.spread().filter(spread -> spread.mean() != 0).isPresent();
    }

    /** End states before sequences. */
    private Stream<String> outcomes(Measure measure) {
        return Stream.of(Result.Kind.END_STATE, Result.Kind.SEQUENCE)
                .flatMap(kind -> ranked(measure, kind).stream())
                .filter(result -> result.value().orElse(0) > 0)
                .map(result -> result.subject().name());
    }

    private static boolean isFailure(EObject step) {
        if (!(step instanceof Branch branch)) {
            return step instanceof Given given && given.isFailed();
        }
        return switch (branch.getKind()) {
            case WORKS, CASE -> false;
            case FAILS -> true;
            case RANGE -> branch.getBelow() != null;
            case LEVEL ->
                ((Fork) branch.eContainer())
                        .getBranches().stream()
                                .anyMatch(other -> other.getLevel() != null
                                        && other.getLevel().compareTo(branch.getLevel()) > 0);
        };
    }
}
