package org.cofault.ui.views.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.internal.RequestText;
import org.cofault.model.query.Systems;

/**
 * What the user asks of a model, as typed. Blank times and demands are those of the model's analysis block.
 *
 * @param evidence such as {@code pump = 0, valve = 1}
 * @param settings such as {@code pumps = 3, 4; wall = 1}
 */
public record TypedRequest(String times, String demands, String evidence, String settings, Engine engine) {
    public static final TypedRequest DEFAULT = new TypedRequest("", "", "", "", Engine.AUTO);

    private static final String OUTSIDE_BACKQUOTES = "(?=(?:[^`]*+`[^`]*+`)*+[^`]*+$)";
    private static final Pattern COMMA_OUTSIDE_BACKQUOTES = Pattern.compile("," + OUTSIDE_BACKQUOTES);
    private static final Pattern BETWEEN_SETTINGS =
            Pattern.compile("(?:;|,(?=\\s*+(?:`[^`]*+`\\s*+|[^,;=`]*+)=))" + OUTSIDE_BACKQUOTES);

    /** @throws IllegalArgumentException with a message for the user that names the field */
    public Request request() {
        Request request = Request.defaults()
                .withEngine(engine)
                .withTimes(times.isBlank() ? List.of() : field("Times", () -> RequestText.times(times)))
                .withDemands(demands.isBlank() ? List.of() : field("Demands", () -> RequestText.numbers(demands)));
        for (String seen : observations().toList()) {
            Request before = request;
            request = field("Evidence", () -> RequestText.withEvidence(before, seen));
        }
        return sweep().withFixedValues(request);
    }

    /**
     * The values that are set. A semicolon stands between two parameters, or a comma.
     *
     * @throws IllegalArgumentException with a message for the user that names the field
     */
    public Sweep sweep() {
        Sweep sweep = Sweep.none();
        for (String setting : BETWEEN_SETTINGS.split(settings)) {
            Sweep before = sweep;
            sweep = setting.isBlank() ? sweep : field("Set", () -> RequestText.withSetting(before, setting.strip()));
        }
        return sweep;
    }

    /** Whether it asks for several cases. */
    public boolean sweeps() {
        try {
            return sweep().size() > 1;
        } catch (IllegalArgumentException bad) {
            return false;
        }
    }

    /** The parameters that have one value, with its unit. */
    Sweep fixedValues() {
        Sweep fixed = Sweep.none();
        for (Map.Entry<String, List<Sweep.Value>> setting : sweep().values().entrySet()) {
            if (setting.getValue().size() == 1) {
                fixed = fixed.with(setting.getKey(), setting.getValue().get(0).text());
            }
        }
        return fixed;
    }

    /** Replaces what was seen of that subject, and keeps the other evidence. */
    public TypedRequest seeing(String name, BigDecimal level) {
        String quoted = "`" + name + "`";
        Stream<String> others = observations().filter(seen -> {
            String subject =
                    seen.substring(0, Math.max(0, seen.lastIndexOf('='))).strip();
            return !subject.equals(name) && !subject.equals(quoted);
        });
        String added = (name.contains(",") ? quoted : name) + " = " + Systems.text(level);
        return new TypedRequest(
                times,
                demands,
                Stream.concat(others, Stream.of(added)).collect(Collectors.joining(", ")),
                settings,
                engine);
    }

    public TypedRequest withoutEvidence() {
        return new TypedRequest(times, demands, "", settings, engine);
    }

    private Stream<String> observations() {
        return evidence.isBlank()
                ? Stream.empty()
                : COMMA_OUTSIDE_BACKQUOTES.splitAsStream(evidence).map(String::strip);
    }

    private static <T> T field(String name, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException bad) {
            throw new IllegalArgumentException(name + ": " + bad.getMessage(), bad);
        }
    }
}
