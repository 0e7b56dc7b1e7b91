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
    static final List<String> RATES = arguments(Meaning.Measurand.RATE::equals);
    static final List<String> TIMES = arguments(Meaning.Measurand.TIME::equals);
    static final List<String> NUMBERS = Stream.concat(
                    arguments(measurand -> true).stream(), Stream.of(LEVEL, "dormancy"))
            .toList();
    static final List<String> ALL = Stream.concat(Stream.of(NAME, DESCRIPTION, LAW, PARAMETERS), NUMBERS.stream())
            .toList();

    private static final Map<String, String> SYNONYMS = Map.of(
            "component", NAME,
            "distribution", LAW,
            "parameter", PARAMETERS,
            "failure probability", "failure",
            "failure rate", "rate",
            "lambda", "rate",
            "repair rate", "repair");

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

    /** What a key stands for in a list without laws. */
    static String vagueKey(String key) {
        return VAGUE.getOrDefault(key, key);
    }

    /** The usual spelling of a heading or the name of a parameter. */
    static String key(String written) {
        String key = written.toLowerCase(Locale.ROOT).replaceAll("[\\h\\v_]+", " ");
        return SYNONYMS.getOrDefault(key, key);
    }
}
