package org.cofault.dsl.csv;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.Meaning;

/** The headings of a list. Those of numbers are the names of the features of a law. */
final class Columns {
    static final String NAME = "name";
    static final String DESCRIPTION = "description";
    static final String LAW = "law";
    static final String PARAMETERS = "parameters";
    static final String LEVEL = "level";
    static final String FIT = "fit";
    static final String ERROR_FACTOR = "error factor";

    /** Other ways to give an argument of a law: as its inverse, or in a unit of their own. */
    private static final Map<String, String> STAND_INS = Map.of("mttf", "rate", "mttr", "repair", FIT, "rate");

    static final List<String> MEAN_TIMES = List.of("mttf", "mttr");
    static final List<String> RATES = joined(arguments(Meaning.Measurand.RATE::equals), List.of(FIT));
    static final List<String> TIMES = joined(arguments(Meaning.Measurand.TIME::equals), MEAN_TIMES);
    static final List<String> NUMBERS =
            joined(joined(arguments(measurand -> true), MEAN_TIMES), List.of(FIT, LEVEL, "dormancy", ERROR_FACTOR));
    static final List<String> ALL = Stream.concat(Stream.of(NAME, DESCRIPTION, LAW, PARAMETERS), NUMBERS.stream())
            .toList();

    private static final Map<String, String> SYNONYMS = Map.of(
            "component",
            NAME,
            "distribution",
            LAW,
            "parameter",
            PARAMETERS,
            "failure probability",
            "failure",
            "failure rate",
            "rate",
            "lambda",
            "rate",
            "repair rate",
            "repair",
            "mean time to failure",
            "mttf",
            "mean time to repair",
            "mttr",
            "fit rate",
            FIT);

    /** Headings that could mean something else in a list that states its laws. */
    private static final Map<String, String> VAGUE = Map.of(
            "event", NAME,
            "basic event", NAME,
            "component name", NAME,
            "part", NAME,
            "probability", "failure",
            "prob", "failure",
            "probability of failure", "failure",
            "\u03BB", "rate",
            "test interval", "interval");

    private Columns() {}

    private static List<String> arguments(Predicate<Meaning.Measurand> wanted) {
        return LawKind.named().stream()
                .flatMap(kind -> kind.arguments().stream())
                .filter(argument -> wanted.test(argument.meaning().measurand()))
                .map(argument -> argument.feature().getName())
                .distinct()
                .toList();
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The argument of a law that a key gives. */
    static String argument(String key) {
        return STAND_INS.getOrDefault(key, key);
    }

    static boolean isStandIn(String key) {
        return STAND_INS.containsKey(key);
    }

    static boolean isTimeOrRate(String key) {
        return TIMES.contains(key) || RATES.contains(key);
    }

    /** What a key stands for in a list without laws. */
    static String vagueKey(String key) {
        return VAGUE.getOrDefault(key, key);
    }

    /** The usual spelling of a heading or the name of a parameter. */
    static String key(String written) {
        String key = written.toLowerCase(Locale.ROOT).replaceAll("[\\h\\v_]+", " ");
        return key.matches("ef|error-?factor") ? ERROR_FACTOR : SYNONYMS.getOrDefault(key, key);
    }
}
