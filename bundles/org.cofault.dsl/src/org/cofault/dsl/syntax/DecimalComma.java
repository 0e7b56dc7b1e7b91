package org.cofault.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.cofault.model.io.Codes;

/** Two numbers with a comma and no space between them may have been meant as one. */
public final class DecimalComma {
    private DecimalComma() {}

    /** The arguments of a problem that the comma at this offset may have caused, whatever its code. */
    public static List<String> arguments(int offset) {
        return List.of(Codes.DECIMAL_COMMA, Integer.toString(offset));
    }

    /** The offset of the comma that a problem's arguments blame. */
    public static Optional<Integer> blamedBy(List<String> arguments) {
        return arguments.size() == 2 && arguments.get(0).equals(Codes.DECIMAL_COMMA)
                ? Optional.of(Integer.valueOf(arguments.get(1)))
                : Optional.empty();
    }

    /** What to tell the user; empty if the two cannot be one number. */
    public static Optional<String> advice(String before, String after) {
        if (after.startsWith("-") || before.contains(".") && after.contains(".") || before.matches(".*[eE].*")) {
            return Optional.empty();
        }
        String whole = "'" + before + "," + after + "' looks like a number with a decimal comma";
        boolean grouped = after.matches("\\d{3}(\\..*)?") && !before.matches("-?0.*");
        if (before.contains(".") || after.contains(".")) {
            return Optional.of(whole + " or a thousands separator. Write numbers like 1234.5.");
        }
        return Optional.of(whole + ". Write " + before + "." + after
                + (grouped ? ", or " + before + after + " if the comma marks thousands." : "."));
    }
}
