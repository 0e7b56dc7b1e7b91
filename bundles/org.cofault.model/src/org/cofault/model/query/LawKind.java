package org.cofault.model.query;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.query.Meaning.Measurand;
import org.cofault.model.query.Meaning.Range;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** All that is known of each law but its formula. Whatever differs by law switches over this, without a default. */
public enum LawKind {
    FIXED(
            Literals.FIXED_LAW,
            History.DRAWN_ONCE,
            "the probability of failure",
            new Argument(Literals.FIXED_LAW__FAILURE, Meaning.PROBABILITY, Effect.WORSE)),
    EXPONENTIAL(
            Literals.EXPONENTIAL_LAW,
            History.FAILS_FOR_GOOD,
            "a failure rate and no repair",
            new Argument(Literals.EXPONENTIAL_LAW__RATE, Meaning.RATE, Effect.WORSE)),
    WEIBULL(
            Literals.WEIBULL_LAW,
            History.FAILS_FOR_GOOD,
            "a time as its scale",
            new Argument(Literals.WEIBULL_LAW__SCALE, time("A scale", Range.POSITIVE), Effect.BETTER),
            new Argument(Literals.WEIBULL_LAW__SHAPE, number("A shape", Range.POSITIVE), Effect.TURNS),
            new Argument(Literals.WEIBULL_LAW__LOCATION, time("A location", Range.NOT_NEGATIVE), Effect.BETTER)),
    LOGNORMAL(
            Literals.LOGNORMAL_LAW,
            History.FAILS_FOR_GOOD,
            "mu and sigma of the logarithm of the lifetime",
            new Argument(Literals.LOGNORMAL_LAW__MU, number("Mu", Range.ANY), Effect.BETTER),
            new Argument(Literals.LOGNORMAL_LAW__SIGMA, number("Sigma", Range.POSITIVE), Effect.TURNS)),
    REPAIRABLE(
            Literals.REPAIRABLE_LAW,
            History.RENEWED,
            "a failure rate and a repair rate",
            new Argument(Literals.REPAIRABLE_LAW__RATE, Meaning.RATE, Effect.WORSE),
            new Argument(Literals.REPAIRABLE_LAW__REPAIR, Meaning.RATE, Effect.BETTER)),
    TESTED(
            Literals.TESTED_LAW,
            History.RENEWED,
            "a failure rate and a time between tests",
            new Argument(Literals.TESTED_LAW__RATE, Meaning.RATE, Effect.WORSE),
            new Argument(Literals.TESTED_LAW__INTERVAL, time("A test interval", Range.POSITIVE), Effect.UNKNOWN),
            new Argument(
                    Literals.TESTED_LAW__FIRST,
                    time("The time of the first test", Range.NOT_NEGATIVE),
                    Effect.UNKNOWN)),
    FORMULA(
            Literals.FORMULA_LAW,
            History.UNKNOWN,
            "a formula of the time",
            new Argument(Literals.FORMULA_LAW__FAILURE, Meaning.PROBABILITY, Effect.UNKNOWN));

    /** What happens to a part over time. */
    public enum History {
        DRAWN_ONCE,
        FAILS_FOR_GOOD,
        RENEWED,
        /** Only the probability of being failed at each time is known, so the part may be one that is repaired. */
        UNKNOWN
    }

    /** What a rise of a number does to the probability that a part works at some time. */
    public enum Effect {
        WORSE,
        BETTER,
        /** One of the two up to some age, and the other from then on. */
        TURNS,
        UNKNOWN
    }

    /** One named number of a law. It is optional unless the metamodel requires it. */
    public record Argument(EReference feature, Meaning meaning, Effect effect) {}

    private static final Map<EClass, LawKind> BY_TYPE =
            Arrays.stream(values()).collect(Collectors.toMap(LawKind::type, kind -> kind));
    private static final Map<EStructuralFeature, Argument> BY_FEATURE = Arrays.stream(values())
            .flatMap(kind -> kind.arguments.stream())
            .collect(Collectors.toMap(Argument::feature, argument -> argument));

    private final EClass type;
    private final History history;
    private final String summary;
    private final List<Argument> arguments;

    LawKind(EClass type, History history, String summary, Argument... arguments) {
        this.type = type;
        this.history = history;
        this.summary = summary;
        this.arguments = List.of(arguments);
    }

    public static LawKind of(Law law) {
        return Objects.requireNonNull(BY_TYPE.get(law.eClass()), law.eClass().getName());
    }

    public static Optional<Argument> argument(EStructuralFeature feature) {
        return Optional.ofNullable(BY_FEATURE.get(feature));
    }

    /** Those that the language and component lists can name. */
    public static List<LawKind> named() {
        return Arrays.stream(values()).filter(kind -> kind != FORMULA).toList();
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public EClass type() {
        return type;
    }

    public History history() {
        return history;
    }

    /** What its numbers are, as part of a sentence. */
    public String summary() {
        return summary;
    }

    public List<Argument> arguments() {
        return arguments;
    }

    /** Whether a part can come back from a failure. */
    public boolean recovers() {
        return switch (history) {
            case DRAWN_ONCE, FAILS_FOR_GOOD -> false;
            case RENEWED, UNKNOWN -> true;
        };
    }

    private static Meaning time(String noun, Range range) {
        return new Meaning(noun, range, Measurand.TIME);
    }

    private static Meaning number(String noun, Range range) {
        return new Meaning(noun, range, Measurand.NUMBER);
    }
}
