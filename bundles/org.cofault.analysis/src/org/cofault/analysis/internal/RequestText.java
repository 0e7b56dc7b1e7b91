package org.cofault.analysis.internal;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.model.io.Limits;
import org.cofault.model.query.TimeRanges;

/** Reads the parts of a request as users type them. Bad text gives an IllegalArgumentException for the user. */
public final class RequestText {
    private static final Pattern RANGE = Pattern.compile("(\\S+)\\s+to\\s+(\\S+)\\s+step\\s+(\\S+)");

    private RequestText() {}

    public static List<Double> times(String list) {
        List<Double> times = new ArrayList<>();
        for (String item : items(list)) {
            Matcher range = RANGE.matcher(item);
            times.addAll(
                    range.matches()
                            ? range(number(range.group(1)), number(range.group(2)), number(range.group(3)))
                            : List.of(
                                    item.equalsIgnoreCase("inf")
                                            ? Double.POSITIVE_INFINITY
                                            : number(item).doubleValue()));
        }
        return times;
    }

    public static List<BigDecimal> numbers(String list) {
        return items(list).stream().map(RequestText::number).toList();
    }

    public static Set<Measure> measures(String list, Request request) {
        Map<String, Set<Measure>> known = new LinkedHashMap<>();
        Arrays.stream(Measure.values()).forEach(measure -> known.put(measure.id(), Set.of(measure)));
        known.put("importance", Measure.IMPORTANCE);
        known.put("repair", Measure.with(Trait.OF_REPAIR));
        known.put("diagnosis", Measure.with(Trait.DIAGNOSIS));
        known.put("all", new HashSet<>(Measure.with(Trait.IN_ALL)));
        known.get("all").removeIf(measure -> request.engine() == Engine.SIMULATION && !measure.is(Trait.SIMULATED));
        if (request.sequence().isPresent()) {
            known.get("all").removeIf(measure -> !AnalysisPlan.fitsSequence(measure));
            known.get("all").add(Measure.FREQUENCY);
        }

        return items(list).stream().flatMap(item -> pick(item, known).stream()).collect(Collectors.toSet());
    }

    /** A measure that can stand for F in importance. */
    public static Measure risk(String name) {
        Map<String, Measure> known = new LinkedHashMap<>();
        Measure.with(Trait.RISK).forEach(measure -> known.put(measure.id(), measure));
        return pick(name, known);
    }

    public static Engine engine(String name) {
        Map<String, Engine> known = new LinkedHashMap<>();
        Arrays.stream(Engine.values()).forEach(engine -> known.put(engine.id(), engine));
        return pick(name, known);
    }

    /** Adds {@code NAME=V,...}, where the name may stand in backquotes. */
    public static Sweep withSetting(Sweep sweep, String setting) {
        return sweep.with(name(setting, "NAME=VALUE"), setting.substring(setting.lastIndexOf('=') + 1));
    }

    /** Adds {@code NAME=LEVEL}, where the name may stand in backquotes. */
    public static Request withEvidence(Request request, String seen) {
        String name = name(seen, "NAME=LEVEL");
        BigDecimal level = number(seen.substring(seen.lastIndexOf('=') + 1).strip());
        if (request.evidence().getOrDefault(name, level).compareTo(level) != 0) {
            throw new IllegalArgumentException("'" + name + "' cannot be at two levels at once.");
        }
        return request.withEvidence(name, level);
    }

    private static String name(String pair, String form) {
        int equals = pair.lastIndexOf('=');
        if (equals <= 0) {
            throw new IllegalArgumentException("'" + pair + "' is not of the form " + form + ".");
        }
        return Normalizer.normalize(pair.substring(0, equals).strip(), Normalizer.Form.NFC)
                .replaceFirst("^`(.*)`$", "$1");
    }

    private static <T> T pick(String name, Map<String, T> known) {
        T found = known.get(name.toLowerCase(Locale.ROOT));
        if (found == null) {
            throw new IllegalArgumentException(
                    "'" + name + "' is unknown. Choose from " + String.join(", ", known.keySet()) + ".");
        }
        return found;
    }

    private static List<Double> range(BigDecimal start, BigDecimal end, BigDecimal step) {
        if (step.signum() <= 0 || end.compareTo(start) < 0) {
            throw new IllegalArgumentException("A range needs a step above 0 and an end that is not before its start.");
        }
        if (end.subtract(start).compareTo(step.multiply(BigDecimal.valueOf(Limits.TIMES))) > 0) {
            throw new IllegalArgumentException("A range may have at most " + Limits.TIMES + " times.");
        }
        return TimeRanges.expand(start, end, step);
    }

    private static List<String> items(String list) {
        return Arrays.stream(list.split(",", -1)).map(String::strip).toList();
    }

    private static BigDecimal number(String text) {
        BigDecimal number;
        try {
            number = new BigDecimal(text);
        } catch (NumberFormatException notANumber) {
            String hint = text.matches("\\d+,\\d+") ? " Write a decimal point, not a decimal comma." : "";
            throw new IllegalArgumentException("'" + text + "' is not a number." + hint, notANumber);
        }
        if (!Limits.isUsable(number)) {
            throw new IllegalArgumentException("'" + text + "' is too large, too small or too long.");
        }
        return number;
    }
}
