package org.cofault.dsl.csv;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the heading of a column in the file of a profile says that it holds. */
enum LoadHeading {
    DURATION("durations?|dauer|duree|duracion|weights?|frequency|count|probability|share|fraction"),
    LEVEL("levels?|loads?|demand|power|value|output|capacity|flow|consumption|[kmg]w|(?:netz)?last|leistung|bedarf"
            + "|wert|charge|puissance|carga"),
    /** Words such as 'hours', which may count time or measure it. */
    SPAN("hours|hrs|h|days|weeks|months|minutes|mins?|seconds|stunden|heures"),
    END("end|to|until|ende|bis"),
    STAMP("time|timestamp|stamp|date|datetime|utc|hour|hr|minute|day|week|month|year|t|period|interval|step|index|no"
            + "|start|from|zeit|zeitstempel|uhrzeit|datum|stunde|tag|von|heure"),
    UNKNOWN("");

    private static final Pattern UNIT = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");

    private final Pattern words;

    LoadHeading(String words) {
        this.words = Pattern.compile(words);
    }

    /** The first known word decides, but a 'load duration' is a duration. */
    static LoadHeading of(Cell heading) {
        List<LoadHeading> known = words(heading)
                .map(LoadHeading::ofWord)
                .filter(kind -> kind != UNKNOWN)
                .toList();
        return known.contains(DURATION) ? DURATION : known.isEmpty() ? UNKNOWN : known.get(0);
    }

    /** Whether all its words are known, which tells a heading from a title. */
    static boolean isPlain(Cell heading) {
        return of(heading) != UNKNOWN && words(heading).allMatch(word -> word.equals("in") || ofWord(word) != UNKNOWN);
    }

    /** The unit of time in its brackets or among its words. */
    static Optional<Unit> unit(Cell heading) {
        return Stream.concat(UNIT.matcher(heading.text()).results().map(found -> found.group(1)), words(heading))
                .filter(word -> !word.equals("year"))
                .flatMap(word -> Unit.parse(LoadProfile.TIME, word).stream())
                .findFirst();
    }

    private static LoadHeading ofWord(String word) {
        return Stream.of(values())
                .filter(kind -> kind.words.matcher(word).matches())
                .findFirst()
                .orElse(UNKNOWN);
    }

    private static Stream<String> words(Cell heading) {
        String plain =
                Normalizer.normalize(heading.text(), Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        return Stream.of(UNIT.matcher(plain)
                        .replaceAll(" ")
                        .toLowerCase(Locale.ROOT)
                        .split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty());
    }
}
