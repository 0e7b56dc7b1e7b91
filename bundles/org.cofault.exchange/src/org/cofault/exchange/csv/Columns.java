package org.cofault.exchange.csv;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The headings of a list. Those of numbers are the names of the features of a law. */
final class Columns {
    static final String NAME = "name";
    static final String DESCRIPTION = "description";
    static final String LAW = "law";
    static final String PARAMETERS = "parameters";
    static final String LEVEL = "level";
    static final List<String> RATES = List.of("rate", "repair");
    static final List<String> TIMES = List.of("scale", "interval", "first");
    static final List<String> NUMBERS = List.of(
            "failure", "rate", "repair", "scale", "shape", "mu", "sigma", "interval", "first", LEVEL, "dormancy");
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
