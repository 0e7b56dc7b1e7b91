package org.cofault.ui.internal.wizards;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The text of a new model: small, sound, and ready to analyse. */
final class StarterModel {
    private static final String TEXT = """
            // The numbers are placeholders. Replace them with your own data.
            system %s

            type Pump exponential(rate = 1e-4)

            component pumpA : Pump
            component pumpB : Pump
            component valve fixed(failure = 0.001)

            block pumps = parallel(pumpA, pumpB)
            block supply = series(pumps, valve)
            top supply

            ccf wear of pumpA, pumpB : beta(0.1)

            analysis {
              time 100, 500, 1000, 2000
            }
            """;

    private StarterModel() {}

    /** The system's name is the words of the given one, each with a capital, so it cannot be a keyword. */
    static byte[] named(String fileName) {
        String name = Arrays.stream(fileName.split("[^\\p{L}\\p{N}_]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toString(Character.toUpperCase(word.codePointAt(0)))
                        + word.substring(word.offsetByCodePoints(0, 1)))
                .collect(Collectors.joining());
        String written = name.isEmpty() ? "Model" : name.matches("[A-Z]\\w*") ? name : "`" + name + "`";
        return TEXT.formatted(written).getBytes(StandardCharsets.UTF_8);
    }
}
